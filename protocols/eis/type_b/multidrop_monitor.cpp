#include "protocols/eis/type_b/multidrop_monitor.h"

#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

namespace {

QString pointPrefix(const MultidropMonitor::Key& key)
{
    return QString("message/%1/%2/%3/")
        .arg(toHexNumber(key[0], 2), toHexNumber(key[1], 2), toHexNumber(key[2], 2));
}

} // namespace

void MultidropMonitor::onFrame(const Frame& frame, ConditionSink& conditions)
{
    if (m_guard.doubts(frame))
        return;
    const auto parsed = frame.ok() ? MultidropFrame::parse(frame.bytes, m_flag) : std::nullopt;
    if (!parsed)
        return;
    if (frame.timed)
        m_silenceDue = frame.time + m_patience;
    setSilent(false, frame.time, frame.number, conditions);
    const Key key{parsed->source, parsed->destination, parsed->type};
    if (m_conversations.size() >= mostConversations && !m_conversations.contains(key))
        return;
    Conversation& conversation = m_conversations[key];
    if (conversation.frames++ == 0 || conversation.last.data != parsed->data) {
        conversation.changedAt = frame.timed ? Stamp(frame.time) : std::nullopt;
        conversation.frame = frame.number;
    }
    conversation.last = *parsed;
}

void MultidropMonitor::advance(Time now, ConditionSink& conditions)
{
    if (m_silenceDue <= now && m_silenceDue != never)
        setSilent(true, std::exchange(m_silenceDue, never), 0, conditions);
}

void MultidropMonitor::setSilent(bool silent, Time time, FrameNumber frame, ConditionSink& conditions)
{
    if (std::exchange(m_silent, silent) != silent)
        conditions.onCondition({time,
                                {Category::Communication, "link", "silent"},
                                silent ? Change::Raised : Change::Cleared,
                                Priority::High,
                                EisText::tr("No frame is heard on the line"),
                                frame});
}

std::vector<Point> MultidropMonitor::points() const
{
    std::vector<Point> points;
    for (const auto& [key, conversation] : m_conversations) {
        const QString name = pointPrefix(key);
        points.push_back({name + "frames", conversation.frames});
        points.push_back({name + "data", toHex(conversation.last.data)});
    }
    return points;
}

Value MultidropMonitor::point(const QString& name) const
{
    const QStringList parts = name.split('/');
    const auto byteAt = [&parts](int index) {
        return std::uint8_t(parseInteger(parts.value(index)).value_or(0));
    };
    const auto found = m_conversations.find({byteAt(1), byteAt(2), byteAt(3)});
    if (found == m_conversations.end())
        return {};
    if (name == pointPrefix(found->first) + "frames")
        return found->second.frames;
    return name == pointPrefix(found->first) + "data" ? Value(toHex(found->second.last.data)) : Value();
}

QString MultidropMonitor::headline() const
{
    return m_conversations.empty() ? QString()
                                   : EisText::tr("Kinds of message: %1").arg(m_conversations.size());
}

Presence MultidropMonitor::presence(const ConditionKey& /*key*/) const
{
    if (m_silent)
        return Presence::Present;
    return m_conversations.empty() ? Presence::Unknown : Presence::Absent;
}

} // namespace fieldwatch::eis
