#pragma once

#include "protocols/core/csv.h"

#include <optional>

class QWidget;

namespace fieldwatch {

struct CsvTarget {
    QString path;
    CsvSeparator separator = CsvSeparator::Comma;
};

/// A file dialog that offers the separators as its file types. Empty if the user cancels.
std::optional<CsvTarget> askForCsvTarget(QWidget* parent, const QString& title, const QString& suggestedName);

/// As saveFileAs(), for rows from csvRow().
bool saveCsvAs(QWidget* parent, const QString& title, const QString& suggestedName, const QByteArray& rows);

} // namespace fieldwatch
