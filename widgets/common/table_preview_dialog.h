#pragma once

#include "protocols/core/table_preview.h"

class QDialog;
class QWidget;

namespace fieldwatch {

/// Shows how a file was understood, its rows as they will be used, and its problems, without blocking the
/// caller. `import` runs if the user agrees, which is possible only for a table without problems.
QDialog* askToImport(QWidget* parent, const QString& title, const Attachment& file, const TableKind& kind,
                     const std::function<void()>& import);

} // namespace fieldwatch
