#include "protocols/core/frame.h"

#include "protocols/core/core_text.h"
#include "protocols/core/enum_keys.h"

namespace fieldwatch {

namespace {

constexpr EnumKeys<Rejection, 9> rejectionKeys{{"none", "noise", "bad-length", "bad-check", "bad-end",
                                                "bad-content", "bad-symbol", "truncated", "collision"}};

} // namespace

QString keyOf(Rejection rejection)
{
    return rejectionKeys.key(rejection);
}

std::optional<Rejection> rejectionFromKey(QStringView key)
{
    return rejectionKeys.find(key);
}

QString describe(Rejection rejection)
{
    switch (rejection) {
    case Rejection::None: break;
    case Rejection::Noise: return CoreText::tr("No start delimiter");
    case Rejection::BadLength: return CoreText::tr("Impossible length");
    case Rejection::BadCheck: return CoreText::tr("Wrong checksum");
    case Rejection::BadEnd: return CoreText::tr("Wrong end delimiter");
    case Rejection::BadContent: return CoreText::tr("Impossible content");
    case Rejection::BadSymbol: return CoreText::tr("Damaged character");
    case Rejection::Truncated: return CoreText::tr("Frame cut short");
    case Rejection::Collision: return CoreText::tr("Collision: the echo differs from what was sent");
    }
    return {};
}

} // namespace fieldwatch
