#include "protocols/core/table.h"

#include "protocols/core/bytes.h"
#include "protocols/core/core_text.h"
#include "protocols/core/record_reader.h"
#include "protocols/core/table_preview.h"
#include "protocols/core/text_file.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace fieldwatch {

struct TableRow::Header {
    struct Column {
        QString name;
        /// As the file spells it, for messages.
        QString written;
        qsizetype position = 0;
        bool required = false;
    };

    const Column* find(const QString& name) const
    {
        const auto found = std::ranges::find(columns, name, &Column::name);
        return found == columns.end() ? nullptr : &*found;
    }

    QString fileName;
    QChar separator;
    std::vector<Column> columns;
    QStringList cells;
    /// Some number in the file has that mark where it cannot part thousands.
    bool decimalCommas = false;
    bool decimalPoints = false;
};

namespace {

/// How many rows of titles and notes may stand above the header.
constexpr int mostTitleRows = 50;

Error tableError(const QString& fileName, int line, const QString& cause)
{
    return Error(CoreText::tr("%1, row %2: %3").arg(fileName, QString::number(line), cause));
}

bool headerNames(const QString& cell, const TableColumn& column)
{
    const QString key = tableKey(cell.startsWith('#') ? cell.sliced(1) : cell);
    return key == tableKey(column.name) ||
           std::ranges::any_of(column.otherNames, [&](const QString& name) { return key == tableKey(name); });
}

struct HeaderCandidate {
    RecordReader rest;
    QChar separator;
    TableRecord record;
    std::ptrdiff_t matches = 0;
};

/// The header is the first record that names the most columns, under whichever separator.
std::optional<HeaderCandidate> findHeader(const QString& text, const std::vector<TableColumn>& columns)
{
    std::optional<HeaderCandidate> best;
    for (const QChar separator : QStringView(u",;\t|")) {
        RecordReader reader(text, separator);
        for (int row = 0; row <= mostTitleRows; ++row) {
            const auto record = reader.next();
            if (!record)
                break;
            const auto matches = std::ranges::count_if(columns, [&](const TableColumn& column) {
                return std::ranges::any_of(record->cells,
                                           [&](const QString& cell) { return headerNames(cell, column); });
            });
            if (matches > (best ? best->matches : 0))
                best = HeaderCandidate{reader, separator, *record, matches};
            if (matches == std::ssize(columns))
                return best;
        }
    }
    return best;
}

QString columnTitle(const TableColumn& column)
{
    return column.otherNames.isEmpty() ? column.name
                                       : QString("%1 (%2)").arg(column.name, column.otherNames.front());
}

TableRow::Header mapColumns(const HeaderCandidate& found, const QString& fileName,
                            const std::vector<TableColumn>& columns)
{
    TableRow::Header header{fileName, found.separator, {}, found.record.cells};
    if (found.separator != ',') {
        const auto hasDecimal = [rest = found.rest.unread().toString()](const QString& mark) {
            const QString number = R"((?:0M\d+|\d+M(?:\d{1,2}|\d{4,})))";
            return rest.contains(QRegularExpression(
                R"((?m)(?:^|[;\t|]) *[-+]?)" + QString(number).replace('M', mark) + R"( *(?:[;\t|]|$))"));
        };
        header.decimalCommas = hasDecimal(",");
        header.decimalPoints = hasDecimal("\\.");
    }
    QStringList missing;
    for (const TableColumn& column : columns) {
        for (qsizetype position = 0; position < header.cells.size(); ++position) {
            if (!headerNames(header.cells[position], column))
                continue;
            if (header.find(column.name)) {
                throw tableError(
                    fileName, found.record.line,
                    CoreText::tr("the header has the column %1 twice. Remove one.").arg(columnTitle(column)));
            }
            header.columns.push_back({column.name, header.cells[position], position, column.required});
        }
        if (column.required && !header.find(column.name))
            missing << columnTitle(column);
    }
    if (!missing.isEmpty()) {
        throw tableError(fileName, found.record.line,
                         CoreText::tr("the header lacks these columns: %1.").arg(missing.join(", ")));
    }
    return header;
}

void refuseNonTables(const QByteArray& content, const QString& fileName)
{
    if (content.startsWith("PK\x03\x04") || content.startsWith("\xD0\xCF\x11\xE0")) {
        throw Error(
            CoreText::tr("%1 is a spreadsheet workbook. In Excel choose File > Save As > \"CSV UTF-8\", "
                         "and use that file.")
                .arg(fileName));
    }
    if (content.size() > largestTableBytes) {
        throw Error(CoreText::tr("%1 is too large for a table: the limit is %2 MB.")
                        .arg(fileName, QString::number(largestTableBytes >> 20)));
    }
}

void checkRecord(const TableRecord& record, const TableRow& row, const TableRow::Header& header,
                 qsizetype width)
{
    if (record.unclosedQuote)
        throw row.error(CoreText::tr("a quotation mark is not closed."));
    if (record.cells.size() > std::min(width, mostTableColumns)) {
        throw row.error(CoreText::tr("there are more cells than the header has. Put quotation marks around a "
                                     "cell that contains the separator."));
    }
    for (const auto& column : header.columns) {
        if (column.required && row.text(column.name).isEmpty())
            throw row.error(column.name, CoreText::tr("the cell is empty."));
    }
}

/// Full-width digits and a typographic minus as ASCII, without the apostrophe that makes a number text.
QString plainNumber(const QString& cell)
{
    QString text = cell.normalized(QString::NormalizationForm_KC).replace(QChar(0x2212), '-');
    return text.startsWith('\'') ? text.sliced(1) : text;
}

HeaderCandidate requireHeader(const QString& text, const QString& fileName,
                              const std::vector<TableColumn>& columns)
{
    if (const auto found = findHeader(text, columns))
        return *found;
    QStringList titles;
    for (const TableColumn& column : columns)
        titles << columnTitle(column);
    throw Error(CoreText::tr("%1 has no header row. Above the data, name the columns, separated by commas, "
                             "semicolons or tabs: %2.")
                    .arg(fileName, titles.join(", ")));
}

/// Passes over comments and repeats of the header.
std::optional<TableRecord> nextDataRecord(HeaderCandidate& header)
{
    while (auto record = header.rest.next()) {
        // A name such as "#2 pump" may start a full row; a comment does not fill one.
        const bool comment = record->cells.front().startsWith('#') &&
                             (record->cells.size() == 1 || record->cells.front().startsWith(u"# ") ||
                              record->width < header.record.cells.size());
        if (!comment && record->cells != header.record.cells)
            return record;
    }
    return std::nullopt;
}

/// Throws an Error where it cannot go on.
void fillPreview(TablePreview& preview, const Attachment& file, const TableKind& kind)
{
    constexpr qsizetype mostProblems = 200;
    refuseNonTables(file.content, file.name);
    const DecodedText decoded = decodeTextFile(file.content, file.name);
    preview.encoding = decoded.encoding;
    HeaderCandidate found = requireHeader(decoded.text, file.name, kind.columns);
    preview.separator = found.separator;
    preview.headerLine = found.record.line;
    for (const QString& cell : std::as_const(found.record.cells)) {
        const auto column = std::ranges::find_if(
            kind.columns, [&cell](const TableColumn& each) { return headerNames(cell, each); });
        if (!cell.isEmpty())
            preview.columns.push_back({cell, column == kind.columns.end() ? QString() : column->name});
    }
    const auto header = std::make_shared<const TableRow::Header>(mapColumns(found, file.name, kind.columns));
    std::map<QString, int> firstLines;
    while (const auto record = nextDataRecord(found)) {
        if (preview.rows.size() > mostTableRows)
            break;
        const TableRow row(header, record->line, record->cells);
        TablePreview::Row& shown = preview.rows.emplace_back(TablePreview::Row{row.line()});
        try {
            checkRecord(*record, row, *header, found.record.width);
            const QStringList cells = kind.use(row);
            if (const auto [first, isNew] = firstLines.emplace(cells.front(), row.line());
                kind.firstIsUnique && !isNew)
                throw row.duplicate(cells.front(), first->second);
            shown.cells = cells;
        } catch (const Error& error) {
            if (preview.problems.size() < mostProblems)
                preview.problems << error.message();
        }
    }
    if (preview.rows.empty())
        throw Error(CoreText::tr("%1 has no rows below its header.").arg(file.name));
    if (preview.problems.isEmpty())
        kind.check(file);
}

} // namespace

TablePreview previewTable(const Attachment& file, const TableKind& kind)
{
    TablePreview preview;
    try {
        fillPreview(preview, file, kind);
    } catch (const Error& error) {
        preview.problems << error.message();
    }
    return preview;
}

QString tableKey(const QString& text)
{
    QString key = text.normalized(QString::NormalizationForm_KC).toCaseFolded();
    key.removeIf([](QChar c) { return c.isSpace() || c == '_' || c.category() == QChar::Punctuation_Dash; });
    return key;
}

Table readTable(const QByteArray& content, const QString& fileName, const std::vector<TableColumn>& columns)
{
    refuseNonTables(content, fileName);
    const QString text = decodeText(content, fileName);
    HeaderCandidate found = requireHeader(text, fileName, columns);
    const auto header = std::make_shared<const TableRow::Header>(mapColumns(found, fileName, columns));

    Table table;
    for (const auto& column : header->columns)
        table.columns << column.name;
    for (qsizetype position = 0; position < header->cells.size(); ++position) {
        const auto used = std::ranges::count(header->columns, position, &TableRow::Header::Column::position);
        if (used == 0 && !header->cells[position].isEmpty())
            table.ignoredColumns << header->cells[position];
    }
    while (const auto record = nextDataRecord(found)) {
        const TableRow& row = table.rows.emplace_back(header, record->line, record->cells);
        checkRecord(*record, row, *header, found.record.width);
        if (table.rows.size() > mostTableRows)
            throw row.error(CoreText::tr("a table may have at most %1 rows.").arg(mostTableRows));
    }
    return table;
}

TableRow::TableRow(std::shared_ptr<const Header> header, int line, QStringList cells)
    : m_header(std::move(header)), m_line(line), m_cells(std::move(cells))
{
}

QString TableRow::text(const QString& column) const
{
    const Header::Column* found = m_header->find(column);
    return found ? m_cells.value(found->position) : QString();
}

std::optional<std::int64_t> TableRow::integer(const QString& column, std::int64_t least,
                                              std::int64_t most) const
{
    const QString cell = text(column);
    if (cell.isEmpty())
        return std::nullopt;
    // Not three zeros: "1.000" may be a thousand.
    static const QRegularExpression zeroFraction("[.,]00?$");
    auto value = parseInteger(plainNumber(cell).remove(zeroFraction));
    if (!value && cell.contains(u"E+", Qt::CaseInsensitive)) {
        const double real = number(column).value_or(0);
        if (real == std::trunc(real) && std::abs(real) < 1e15)
            value = std::int64_t(real);
    }
    if (!value)
        throw error(column, CoreText::tr("\"%1\" is not a whole number.").arg(cell));
    if (*value < least || *value > most) {
        throw error(column, CoreText::tr("%1 is out of range: it must be from %2 to %3.")
                                .arg(cell, QString::number(least), QString::number(most)));
    }
    return value;
}

std::optional<double> TableRow::number(const QString& column) const
{
    const QString cell = text(column);
    if (cell.isEmpty())
        return std::nullopt;
    QString plain = plainNumber(cell);
    // Where commas do not separate the cells, they are the decimal mark of whoever saved the file.
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2},\d{3}$)");
    if ((m_header->separator != ';' || m_header->decimalPoints) && grouped.match(plain).hasMatch()) {
        throw error(column,
                    CoreText::tr("\"%1\" could have a decimal comma or a thousands separator. Write it "
                                 "with a decimal point and no separator.")
                        .arg(cell));
    }
    static const QRegularExpression groupedByPoint(R"(^[-+]?[1-9]\d{0,2}\.\d{3}$)");
    if (m_header->decimalCommas && groupedByPoint.match(plain).hasMatch()) {
        throw error(
            column,
            CoreText::tr(
                "\"%1\" could have a thousands separator, since other numbers have a decimal comma. Write it without the point, or with a comma.")
                .arg(cell));
    }
    bool ok = false;
    const double value = plain.replace(',', '.').toDouble(&ok);
    if (!ok || !std::isfinite(value))
        throw error(column, CoreText::tr("\"%1\" is not a number.").arg(cell));
    return value;
}

std::optional<std::size_t> TableRow::choiceIndex(const QString& column,
                                                 const std::vector<QStringList>& choices) const
{
    const QString cell = text(column);
    if (cell.isEmpty())
        return std::nullopt;
    const QString key = tableKey(cell);
    QStringList known;
    for (std::size_t index = 0; index < choices.size(); ++index) {
        if (std::ranges::any_of(choices[index], [&](const QString& word) { return tableKey(word) == key; }))
            return index;
        known << choices[index].value(0);
    }
    throw error(column, CoreText::tr("\"%1\" is not known. Use one of: %2.").arg(cell, known.join(", ")));
}

Error TableRow::error(const QString& column, const QString& cause) const
{
    const Header::Column* found = m_header->find(column);
    return Error(
        CoreText::tr("%1, row %2, column \"%3\": %4")
            .arg(m_header->fileName, QString::number(m_line), found ? found->written : column, cause));
}

Error TableRow::error(const QString& cause) const
{
    return tableError(m_header->fileName, m_line, cause);
}

Error TableRow::duplicate(const QString& what, int firstLine) const
{
    return error(CoreText::tr("%1 is already in row %2.").arg(what, QString::number(firstLine)));
}

} // namespace fieldwatch
