#include "protocols/core/record_reader.h"

#include "protocols/core/table.h"

#include <algorithm>

namespace fieldwatch {

namespace {

/// Undoes what spreadsheets, other systems and csvRow() add to a cell.
QString cleanCell(QString cell)
{
    cell.removeIf(
        [](QChar c) { return c == QChar(0x200B) || (c.category() == QChar::Other_Control && !c.isSpace()); });
    cell = cell.normalized(QString::NormalizationForm_C).trimmed();
    if (cell.size() >= 3 && cell.startsWith(u"=\"") && cell.endsWith('"'))
        return cell.sliced(2, cell.size() - 3).trimmed();
    if (cell.size() >= 2 && cell.front() == '\'' && QStringView(u"=+-@").contains(cell[1]))
        cell.remove(0, 1);
    return cell;
}

} // namespace

std::optional<TableRecord> RecordReader::next()
{
    while (m_at < m_text.size()) {
        TableRecord record{.line = m_line};
        do {
            const QString cell = cleanCell(readCell(record));
            ++record.width;
            if (!cell.isEmpty() && record.cells.size() <= mostTableColumns) {
                record.cells.resize(std::min(record.width - 1, mostTableColumns));
                record.cells << cell;
            }
        } while (m_at++ < m_text.size() && m_text[m_at - 1] == m_separator);
        ++m_line;
        if (!record.cells.isEmpty())
            return record;
    }
    return std::nullopt;
}

bool RecordReader::atCellEnd(qsizetype at) const
{
    return at >= m_text.size() || m_text[at] == m_separator || m_text[at] == '\n';
}

qsizetype RecordReader::pastBlanks(qsizetype at) const
{
    while (!atCellEnd(at) && m_text[at].isSpace())
        ++at;
    return at;
}

QString RecordReader::readCell(TableRecord& record)
{
    const qsizetype start = m_at = pastBlanks(m_at);
    if (start < m_text.size() && m_text[start] == '"') {
        qsizetype close = m_text.indexOf('"', start + 1);
        while (close >= 0 && close + 1 < m_text.size() && m_text[close + 1] == '"')
            close = m_text.indexOf('"', close + 2);
        const QStringView inside = m_text.sliced(start + 1, (close < 0 ? m_text.size() : close) - start - 1);
        if (close >= 0 && atCellEnd(pastBlanks(close + 1))) {
            m_at = pastBlanks(close + 1);
            m_line += int(inside.count('\n'));
            return inside.toString().replace("\"\"", "\"");
        }
        // A cell such as `"A" wing` is plain text.
        record.unclosedQuote |= close < 0 || inside.contains('\n');
    }
    while (!atCellEnd(m_at))
        ++m_at;
    return m_text.sliced(start, m_at - start).toString();
}

} // namespace fieldwatch
