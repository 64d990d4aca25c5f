#include "protocols/core/link_setup.h"

#include "protocols/core/core_text.h"
#include "protocols/core/enum_keys.h"

namespace fieldwatch {

namespace {

constexpr EnumKeys<Role, 3> roleKeys{{"listen", "master", "simulator"}};
constexpr EnumKeys<Parity, 4> parityKeys{{"none", "even", "odd", "ninth-bit"}};
constexpr EnumKeys<Parity, 4> characterFormats{{"8N", "8E", "8O", "9N"}};

} // namespace

QString keyOf(Role role)
{
    return roleKeys.key(role);
}

QString keyOf(Parity parity)
{
    return parityKeys.key(parity);
}

std::optional<Role> roleFromKey(QStringView key)
{
    return roleKeys.find(key);
}

std::optional<Parity> parityFromKey(QStringView key)
{
    return parityKeys.find(key);
}

QString describe(Role role)
{
    switch (role) {
    case Role::Listen: return CoreText::tr("Listen only");
    case Role::Master: return CoreText::tr("Master");
    case Role::Simulator: return CoreText::tr("Simulator");
    }
    return {};
}

QString describe(const LineSettings& line)
{
    return QString::number(line.baud) + ' ' + characterFormats.key(line.parity) +
           QString::number(line.stopBits);
}

} // namespace fieldwatch
