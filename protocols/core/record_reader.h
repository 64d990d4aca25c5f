#pragma once

#include <QStringList>

#include <optional>

namespace fieldwatch {

struct TableRecord {
    int line = 0;
    /// Without the empty cells at the end.
    QStringList cells;
    /// With them.
    qsizetype width = 0;
    bool unclosedQuote = false;
};

/// Cuts text into records as RFC 4180 does, but allows blanks around quoted cells.
class RecordReader {
public:
    RecordReader(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    /// The next record that is not empty.
    std::optional<TableRecord> next();
    QStringView unread() const { return m_text.mid(m_at); }

private:
    bool atCellEnd(qsizetype at) const;
    qsizetype pastBlanks(qsizetype at) const;
    QString readCell(TableRecord& record);

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_line = 1;
};

} // namespace fieldwatch
