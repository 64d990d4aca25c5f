#pragma once

#include "protocols/core/link_setup.h"
#include "protocols/core/table.h"
#include "protocols/core/text_file.h"

#include <functional>

namespace fieldwatch {

/// One kind of table, such as a point list, as its protocol reads it.
struct TableKind {
    std::vector<TableColumn> columns;
    /// Of the cells that `use` gives.
    QStringList titles;
    /// A row as it will be used. Throws the row's Error.
    std::function<QStringList(const TableRow&)> use;
    /// No two rows may give the same first cell.
    bool firstIsUnique = false;
    /// Reads the whole file as the link will. Throws an Error.
    std::function<void(const Attachment&)> check;
};

/// Implemented by a Protocol that has tables among its settings.
class TableSource {
public:
    virtual ~TableSource() = default;

    /// Nothing if `key` names no table. `setup` has the link's other settings, validated, with their files.
    virtual std::optional<TableKind> table(const QString& key, const LinkSetup& setup) const = 0;
};

/// What a file was understood as. It holds as much as was found before reading had to stop.
struct TablePreview {
    struct Column {
        QString written;
        /// Empty for a column that is ignored.
        QString usedAs;
    };
    struct Row {
        int line = 0;
        /// Empty for a faulty row.
        QStringList cells;
    };

    std::optional<TextEncoding> encoding;
    std::optional<QChar> separator;
    std::optional<int> headerLine;
    std::vector<Column> columns;
    std::vector<Row> rows;
    /// Each names the row and the cause. The table can be imported only if there is none.
    QStringList problems;
};

/// Unlike a protocol's reader, it goes on after a faulty row, so that all can be corrected at once.
TablePreview previewTable(const Attachment& file, const TableKind& kind);

} // namespace fieldwatch
