#pragma once

#include "protocols/core/enum_keys.h"

#include <QStringList>

namespace fieldwatch {

/// Starts a CSV file. Without it Excel does not read the text as UTF-8.
inline constexpr char csvByteOrderMark[] = "\xEF\xBB\xBF";

/// One line in UTF-8, ending in CRLF. A cell that a spreadsheet would run as a formula gets a leading
/// apostrophe.
QByteArray csvRow(const QStringList& cells);

/// A spreadsheet expects semicolons wherever the comma is the decimal mark.
enum class CsvSeparator : std::uint8_t { Comma, Semicolon, Tab };

inline constexpr EnumKeys<CsvSeparator, 3> csvSeparatorKeys{{"comma", "semicolon", "tab"}};

/// Whole rows from csvRow(), with that separator. It has quoted every cell that holds any of the three.
QByteArray withSeparator(QByteArray rows, CsvSeparator separator);

/// With a leading apostrophe if a spreadsheet would turn it into a date, as it does the address 1/42.
QString keptFromDate(const QString& cell);

} // namespace fieldwatch
