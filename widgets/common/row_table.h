#pragma once

#include "widgets/common/theme.h"

#include <QTableView>

#include <functional>
#include <map>

namespace fieldwatch {

/// The look that all tables share. While it has no rows it says why.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    void setEmptyText(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_emptyText;
};

struct Column {
    QString title;
    /// A typical widest text, which sets the width. Empty: the column takes a share of the spare room.
    QString sample;
    Qt::Alignment alignment = Qt::AlignLeft;
    bool monospace = false;
};

struct Cell {
    QString text;
    Tone tone = Tone::Neutral;
    /// Draws a lamp of that tone before the text, instead of colouring the text.
    bool lamp = false;
    bool bold = false;
    /// Plain text. By default the cell's own.
    QString toolTip;

    bool operator==(const Cell&) const = default;
};

using RowId = std::int64_t;

struct Row {
    RowId id = 0;
    std::vector<Cell> cells;

    bool operator==(const Row&) const = default;
};

/// A read-only table that is handed all its rows at each refresh. Selection and scrolling survive, by row id.
class RowTable : public TableView {
    Q_OBJECT

public:
    using CellSource = std::function<Cell(std::size_t row, std::size_t column)>;

    explicit RowTable(const std::vector<Column>& columns, QWidget* parent = nullptr);

    /// Repaints nothing if the rows are as before.
    void setRows(std::vector<Row> rows);
    /// For thousands of rows: only visible cells are made. `cells` must own what it reads.
    void setRows(std::vector<RowId> ids, CellSource cells);

    /// These columns start at their samples' widths and widen to the texts they are given, which leaves the
    /// most room for the others.
    void setGrowingColumns(std::initializer_list<int> columns);
    /// A row gets taller rather than cut this column's text short, up to six lines.
    void setWrappingColumn(int column);

    std::optional<RowId> currentId() const;
    std::vector<RowId> selectedIds() const;
    void selectId(RowId id);
    int rowCount() const { return model()->rowCount(); }
    QString textAt(int row, int column) const { return model()->index(row, column).data().toString(); }

signals:
    /// Not emitted when a refresh merely moves the selected row.
    void selectedIdsChanged();
    /// Double click or Enter.
    void idActivated(fieldwatch::RowId id);

private:
    class Model;

    void widenColumns();
    void fitRows();

    Model* m_model;
    /// For each growing column, the length of the longest text that has been measured.
    std::map<int, qsizetype> m_growing;
    std::optional<int> m_wrapping;
    std::shared_ptr<const std::vector<Row>> m_rows;
    bool m_refreshing = false;
};

} // namespace fieldwatch
