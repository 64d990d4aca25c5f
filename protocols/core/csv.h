#pragma once

#include <QStringList>

namespace fieldwatch {

/// Starts a CSV file. Without it Excel does not read the text as UTF-8.
inline constexpr char csvByteOrderMark[] = "\xEF\xBB\xBF";

/// One line in UTF-8, ending in CRLF. A cell that a spreadsheet would run as a formula gets a leading
/// apostrophe.
QByteArray csvRow(const QStringList& cells);

/// With a leading apostrophe if a spreadsheet would turn it into a date, as it does the address 1/42.
QString keptFromDate(const QString& cell);

} // namespace fieldwatch
