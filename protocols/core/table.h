#pragma once

#include "protocols/core/error.h"

#include <QStringList>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace fieldwatch {

inline constexpr qsizetype largestTableBytes = 16 * 1024 * 1024;
inline constexpr std::size_t mostTableRows = 100'000;
inline constexpr qsizetype mostTableColumns = 256;

struct TableColumn {
    /// The English header, by which a row's cells are asked for.
    QString name;
    /// The Korean header, and any other that people use.
    QStringList otherNames;
    /// The header must have this column, and every row must fill it.
    bool required = false;
};

/// One of the words that a cell may hold. The first spelling is the one that messages list.
template <class T>
struct TableChoice {
    T value;
    QStringList spellings;
};

/// A row below the header. Getters return nothing for an empty cell or an absent column, so never for a
/// required one, and throw an Error that names file, row, column and cause.
class TableRow {
public:
    struct Header;
    TableRow(std::shared_ptr<const Header> header, int line, QStringList cells);

    /// The line of the file on which the row starts, from 1.
    int line() const { return m_line; }
    /// Without the blanks around it.
    QString text(const QString& column) const;
    /// Decimal or "0x" hex; also "7.0", as spreadsheets write it.
    std::optional<std::int64_t> integer(const QString& column, std::int64_t least, std::int64_t most) const;
    /// With a decimal point or comma. "1,234" could mean two things and is refused.
    std::optional<double> number(const QString& column) const;

    /// Spellings match as headers do.
    template <class T>
    std::optional<T> choice(const QString& column, const std::vector<TableChoice<T>>& choices) const
    {
        std::vector<QStringList> spellings;
        spellings.reserve(choices.size());
        for (const TableChoice<T>& one : choices)
            spellings.push_back(one.spellings);
        const auto index = choiceIndex(column, spellings);
        return index ? std::optional<T>(choices[*index].value) : std::nullopt;
    }

    /// For the caller's own checks: `throw row.error(...)`. A cause is a sentence without a capital.
    Error error(const QString& column, const QString& cause) const;
    Error error(const QString& cause) const;
    /// `what` was already listed on an earlier line.
    Error duplicate(const QString& what, int firstLine) const;

private:
    std::optional<std::size_t> choiceIndex(const QString& column,
                                           const std::vector<QStringList>& choices) const;

    std::shared_ptr<const Header> m_header;
    int m_line;
    QStringList m_cells;
};

struct Table {
    std::vector<TableRow> rows;
    /// The names of the asked-for columns that the file has.
    QStringList columns;
    /// The file's other headers.
    QStringList ignoredColumns;
};

/// Reads a table as spreadsheets and people save it: in any encoding of decodeText(), separated by comma,
/// semicolon or tab, with titles above the header, empty rows, '#' comments, and columns in any order.
Table readTable(const QByteArray& content, const QString& fileName, const std::vector<TableColumn>& columns);

/// The form in which headers and choices are compared: without case, blanks, hyphens or underscores.
QString tableKey(const QString& text);

} // namespace fieldwatch
