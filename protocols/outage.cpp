#include "protocols/outage.h"

#include "protocols/fire/field_state.h"

namespace fieldwatch {

bool hidesTheField(const Alarm& alarm)
{
    const ConditionKey& key = alarm.key;
    const bool whole = key.source == u"link" || fire::parsePanel(key.source);
    return alarm.present && whole && (key.kind == fire::kinds::silent || key.kind == fire::kinds::stopped);
}

} // namespace fieldwatch
