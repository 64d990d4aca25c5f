#include "protocols/core/protocol.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"

#include <QJsonObject>

#include <algorithm>

namespace fieldwatch {

std::shared_ptr<const Engine> Protocol::configure(const LinkSetup& setup) const
{
    QStringList offered;
    for (const Role role : roles())
        offered << keyOf(role);
    if (!offered.contains(keyOf(setup.role)))
        throw UsageError(CoreText::tr("%1 has no role \"%2\". Use one of: %3.")
                             .arg(id(), keyOf(setup.role), offered.join(", ")));
    if (setup.line.baud <= 0)
        throw UsageError(CoreText::tr("The baud rate must be above 0."));
    LinkSetup complete = setup;
    complete.settings = setup.settings.validated(settings());
    return makeEngine(complete);
}

LinkSetup Protocol::defaultSetup(Role role) const
{
    return {.name = id(), .protocol = id(), .role = role, .line = defaultLine()};
}

QJsonObject Protocol::inspect(const Attachment& file) const
{
    throw Error(CoreText::tr("%1: %2 has no files of its own to inspect.").arg(file.name, id()));
}

} // namespace fieldwatch
