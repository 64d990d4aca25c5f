#pragma once

#include <QString>

#include <optional>

namespace fieldwatch::remote {

enum class Channel : std::uint8_t {
    Status,
    Events,
    /// Events that a control room asked for again.
    History,
    Summary,
    Alarms,
    /// The only one that a station reads.
    Requests,
    // These three are per link.
    Points,
    Setup,
    Frames,
};

/// `fieldwatch/STATION/CHANNEL[/LINK]`
struct Topic {
    QString station;
    Channel channel = Channel::Status;
    QString link;

    bool operator==(const Topic&) const = default;
};

/// Names stay text: what MQTT would read as a separator or wildcard is percent-encoded.
QByteArray topicText(const Topic& topic);
/// Nothing unless topicText() would write it just so.
std::optional<Topic> parseTopic(const QByteArray& text);
/// The filter for that channel of all stations.
QByteArray everyStation(Channel channel);

/// What a remote link is called in a control room's alarms and journal: "[station] link". The station as a
/// whole has an empty `link`. No station can choose names that give another's label.
QString labelOf(const QString& station, const QString& link = {});
bool isLabelOf(const QString& station, const QString& label);

} // namespace fieldwatch::remote
