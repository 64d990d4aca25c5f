#pragma once

#include "protocols/core/frame.h"

#include <functional>

class QIODevice;

namespace fieldwatch {

/// The bytes of one line of a terminal's log.
struct HexLine {
    Bytes bytes;
    Stamp time;
    Direction direction = Direction::Inbound;
};

/// Reads the lines of one log in turn. A line without a time or direction of its own continues the one
/// before.
class HexLineParser {
public:
    /// `head` is how the log begins. It tells whether "->" is a direction or only decoration.
    explicit HexLineParser(QStringView head = {});

    /// No bytes for a blank line, a comment or a heading. Throws an Error that quotes what is not hex.
    const HexLine& parse(QStringView line);
    /// A line had a date whose order of day and month cannot be told.
    bool ignoredDate() const { return m_ignoredDate; }

private:
    QStringView takeTime(QStringView line);
    QStringView takeDirection(QStringView line);
    QStringView takeDumpColumns(QStringView line);
    void setTimeOfDay(Duration sinceMidnight);
    void readBytes(QStringView line);

    HexLine m_line;
    /// Added to times of day, and moved on at midnight.
    Duration m_days;
    bool m_arrowsBothWays;
    /// What the next offset column of a dump would say.
    std::size_t m_dumped = 0;
    bool m_inDump = false;
    bool m_ignoredDate = false;
    /// The line that a dump's "*" repeats until the next offset.
    Bytes m_repeated;
};

/// Text rather than raw bytes.
bool isText(ByteView head);

/// Lines that are not hex are passed to `warn` and skipped. Throws an Error if no line is hex.
void readHexLog(QIODevice& file, const QString& name, const std::function<void(const HexLine&)>& take,
                const std::function<void(const QString&)>& warn);

} // namespace fieldwatch
