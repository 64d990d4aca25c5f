#pragma once

#include "protocols/core/error.h"

#include <QStringDecoder>

#include <optional>
#include <string_view>

class QIODevice;

namespace fieldwatch::mvb {

/// The lines of a text file of any size, with any line ending, and in UTF-16 where a mark says so.
class TextLines {
public:
    static constexpr qsizetype longestLine = 1 << 20;

    explicit TextLines(QIODevice& file);

    /// The next line that is not blank, trimmed. It lasts until the next call.
    std::optional<std::string_view> next();
    /// An error in the line that next() gave last.
    Error error(const QString& cause) const;

private:
    bool refill();

    QIODevice& m_file;
    std::optional<QStringDecoder> m_decoder;
    QByteArray m_buffer;
    qsizetype m_position = 0;
    qint64 m_number = 0;
    bool m_afterReturn = false;
};

/// For messages: the start of a piece of a file.
QString excerpt(std::string_view text);

} // namespace fieldwatch::mvb
