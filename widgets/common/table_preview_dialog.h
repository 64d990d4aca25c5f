#pragma once

#include "protocols/core/table_preview.h"

class QDialog;
class QWidget;

namespace fieldwatch {

/// Shows how a file was understood, its rows as they will be used, and its problems, without blocking the
/// caller. `import` runs if the user agrees, which is possible only for a table without problems.
/// It is given `file`, or its UTF-8 copy if the user named the file's code page.
QDialog* askToImport(QWidget* parent, const QString& title, const Attachment& file, const TableKind& kind,
                     const std::function<void(const Attachment&)>& import);

} // namespace fieldwatch
