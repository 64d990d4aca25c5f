#include "protocols/core/csv.h"

#include <QRegularExpression>

#include <algorithm>

namespace fieldwatch {

namespace {

QString csvCell(QString cell)
{
    const QString trimmed = cell.trimmed();
    bool number = false;
    trimmed.toDouble(&number);
    if (!trimmed.isEmpty() && !number && QStringView(u"=+-@").contains(trimmed.front()))
        cell.prepend('\'');
    const auto special = [](QChar character) { return QStringView(u",;\t\"\r\n").contains(character); };
    return std::ranges::any_of(cell, special) ? '"' + cell.replace('"', "\"\"") + '"' : cell;
}

} // namespace

QByteArray csvRow(const QStringList& cells)
{
    QStringList written;
    for (const QString& cell : cells)
        written << csvCell(cell);
    return written.join(',').toUtf8() + "\r\n";
}

QByteArray withSeparator(QByteArray rows, CsvSeparator separator)
{
    if (separator == CsvSeparator::Comma)
        return rows;
    bool quoted = false;
    for (char& character : rows) {
        if (character == '"')
            quoted = !quoted;
        else if (character == ',' && !quoted)
            character = separator == CsvSeparator::Semicolon ? ';' : '\t';
    }
    return rows;
}

QString keptFromDate(const QString& cell)
{
    static const QRegularExpression dateLike(R"(^\s*\d{1,4}([/-]\d{1,4}){1,2}\s*$)");
    return dateLike.match(cell).hasMatch() ? '\'' + cell : cell;
}

} // namespace fieldwatch
