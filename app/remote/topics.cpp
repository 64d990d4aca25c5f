#include "app/remote/topics.h"

#include "app/site/broker_config.h"
#include "protocols/core/enum_keys.h"

namespace fieldwatch::remote {

namespace {

constexpr EnumKeys<Channel, 9> channelKeys{
    {"status", "events", "history", "summary", "alarms", "requests", "points", "setup", "frames"}};

QByteArray topicLevel(const QString& name)
{
    QByteArray level;
    for (const char32_t letter : name.toUcs4()) {
        const QByteArray utf8 = QString::fromUcs4(&letter, 1).toUtf8();
        const bool plain = QChar::isPrint(letter) && !QByteArray("/+#%").contains(utf8);
        level += plain ? utf8 : '%' + utf8.toHex('%').toUpper();
    }
    return level;
}

QString nameOfLevel(const QByteArray& level)
{
    return QString::fromUtf8(QByteArray::fromPercentEncoding(level));
}

} // namespace

QByteArray topicText(const Topic& topic)
{
    return "fieldwatch/" + topicLevel(topic.station) + '/' + channelKeys.key(topic.channel).toLatin1() +
           (topic.channel >= Channel::Points ? '/' + topicLevel(topic.link) : QByteArray());
}

std::optional<Topic> parseTopic(const QByteArray& text)
{
    const QList<QByteArray> levels = text.split('/');
    const auto channel = channelKeys.find(QString::fromLatin1(levels.value(2)));
    if (!channel)
        return std::nullopt;
    const Topic topic{nameOfLevel(levels[1]), *channel, nameOfLevel(levels.value(3))};
    return isStationName(topic.station) && topicText(topic) == text ? std::optional(topic) : std::nullopt;
}

QByteArray everyStation(Channel channel)
{
    return "fieldwatch/+/" + channelKeys.key(channel).toLatin1();
}

QString labelOf(const QString& station, const QString& link)
{
    return '[' + QString(station).replace(']', "]]") + ']' + (link.isEmpty() ? QString() : ' ' + link);
}

bool isLabelOf(const QString& station, const QString& label)
{
    const QString whole = labelOf(station);
    return label.startsWith(whole) && (label.size() == whole.size() || label[whole.size()] == ' ');
}

} // namespace fieldwatch::remote
