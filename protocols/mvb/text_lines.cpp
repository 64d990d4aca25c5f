#include "protocols/mvb/text_lines.h"

#include "protocols/mvb/mvb_text.h"

#include <QIODevice>

#include <algorithm>
#include <utility>

namespace fieldwatch::mvb {

TextLines::TextLines(QIODevice& file) : m_file(file)
{
    const auto encoding = QStringConverter::encodingForData(file.peek(4));
    if (encoding == QStringConverter::Utf8)
        file.skip(3);
    else if (encoding)
        m_decoder.emplace(*encoding);
}

bool TextLines::refill()
{
    m_buffer.remove(0, std::exchange(m_position, 0));
    if (m_buffer.size() > longestLine) {
        ++m_number;
        throw error(MvbText::tr("The line is longer than 1 MB, so this is not a capture in text form."));
    }
    const QByteArray more = m_file.read(1 << 16);
    if (more.isEmpty() && !m_file.atEnd())
        throw error(m_file.errorString());
    m_buffer += m_decoder ? QString((*m_decoder)(more)).toUtf8() : more;
    return !more.isEmpty();
}

std::optional<std::string_view> TextLines::next()
{
    for (bool more = true;;) {
        const char* const start = m_buffer.constData() + m_position;
        const char* const limit = m_buffer.constData() + m_buffer.size();
        const char* const end =
            std::find_if(start, limit, [](char byte) { return byte == '\n' || byte == '\r'; });
        if (end == limit && more) {
            more = refill();
            continue;
        }
        if (start == limit)
            return std::nullopt;
        m_position += end - start + (end == limit ? 0 : 1);
        const bool secondHalfOfCrLf = m_afterReturn && start == end && *end == '\n';
        m_afterReturn = end != limit && *end == '\r';
        m_number += secondHalfOfCrLf ? 0 : 1;
        const QByteArrayView line = QByteArrayView(start, end).trimmed();
        if (!line.isEmpty())
            return std::string_view(line.data(), std::size_t(line.size()));
    }
}

Error TextLines::error(const QString& cause) const
{
    return Error(MvbText::tr("Line %1: %2").arg(QString::number(m_number), cause));
}

QString excerpt(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(std::min<std::size_t>(text.size(), 60)));
}

} // namespace fieldwatch::mvb
