#include "widgets/common/row_table.h"

#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"

#include <QHeaderView>
#include <QPainter>
#include <QPixmapCache>
#include <QScrollBar>

#include <set>

namespace fieldwatch {

namespace {

QPixmap lampPixmap(Tone tone, const QWidget& widget)
{
    const Theme theme = Theme::current();
    const double ratio = widget.devicePixelRatioF();
    const int size = em(&widget) * 7 / 8;
    const QString key = QString("lamp/%1/%2/%3/%4").arg(int(tone)).arg(int(theme.kind)).arg(size).arg(ratio);
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        pixmap = QPixmap(QSize(size, size) * ratio);
        pixmap.setDevicePixelRatio(ratio);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paintLamp(painter, QRectF(0, 0, size, size), tone, theme);
        painter.end();
        QPixmapCache::insert(key, pixmap);
    }
    return pixmap;
}

QFontMetrics metricsOf(const Cell& cell, const QWidget& table)
{
    QFont font = table.font();
    font.setBold(cell.bold);
    return QFontMetrics(font);
}

/// Stretched columns share the spare room. Where there is too little to read them, the table scrolls instead.
void shareSpareRoom(QTableView& table, const std::vector<int>& stretched)
{
    QHeaderView& header = *table.horizontalHeader();
    const int least = em(&table) * 5;
    int spare = table.viewport()->width() - header.length();
    for (const int column : stretched)
        spare += header.sectionSize(column) - least;
    const auto mode = spare < 0 ? QHeaderView::Fixed : QHeaderView::Stretch;
    for (const int column : stretched) {
        if (header.sectionResizeMode(column) == mode)
            continue;
        header.setSectionResizeMode(column, mode);
        if (mode == QHeaderView::Fixed)
            header.resizeSection(column, least);
    }
}

} // namespace

TableView::TableView(QWidget* parent) : QTableView(parent)
{
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(std::max(em(this) * 3 / 2, fontMetrics().height() + 4));
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

void TableView::setEmptyText(const QString& text)
{
    if (std::exchange(m_emptyText, text) != text)
        viewport()->update();
}

void TableView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (model() && model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(Theme::current().muted);
    painter.drawText(viewport()->rect().adjusted(em(this), 0, -em(this), 0),
                     Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
}

class RowTable::Model final : public QAbstractTableModel {
public:
    Model(std::vector<Column> columns, RowTable* table)
        : QAbstractTableModel(table), m_table(*table), m_columns(std::move(columns))
    {
    }

    const std::vector<RowId>& ids() const { return m_ids; }
    Cell cellAt(int row, int column) const { return m_cells(std::size_t(row), std::size_t(column)); }

    // Rows are added or removed at the end, never reset, so the view keeps its scroll position.
    void replace(std::vector<RowId> newIds, CellSource cells)
    {
        const int before = int(m_ids.size());
        const int after = int(newIds.size());
        if (after > before)
            beginInsertRows({}, before, after - 1);
        else if (after < before)
            beginRemoveRows({}, after, before - 1);
        m_ids = std::move(newIds);
        m_cells = std::move(cells);
        if (after > before)
            endInsertRows();
        else if (after < before)
            endRemoveRows();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : int(m_ids.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : int(m_columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal)
            return {};
        const Column& column = m_columns.at(std::size_t(section));
        if (role == Qt::TextAlignmentRole)
            return int(column.alignment | Qt::AlignVCenter);
        return role == Qt::DisplayRole ? column.title : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || std::size_t(index.row()) >= m_ids.size())
            return {};
        const Column& column = m_columns.at(std::size_t(index.column()));
        const auto cell = [&] { return cellAt(index.row(), index.column()); };
        switch (role) {
        case Qt::DisplayRole: return cell().text;
        case Qt::TextAlignmentRole: return int(column.alignment | Qt::AlignVCenter);
        case Qt::ToolTipRole: {
            const Cell shown = cell();
            return plainToolTip(shown.toolTip.isEmpty() ? shown.text : shown.toolTip);
        }
        case Qt::ForegroundRole: {
            const Cell shown = cell();
            return Theme::current().color(shown.lamp ? Tone::Neutral : shown.tone);
        }
        case Qt::DecorationRole: {
            const Cell shown = cell();
            return shown.lamp ? lampPixmap(shown.tone, m_table) : QVariant();
        }
        case Qt::FontRole: {
            QFont font = column.monospace ? monospaceFont(m_table.font()) : m_table.font();
            font.setBold(cell().bold);
            return font;
        }
        default: return {};
        }
    }

private:
    const RowTable& m_table;
    std::vector<Column> m_columns;
    std::vector<RowId> m_ids;
    CellSource m_cells;
};

RowTable::RowTable(const std::vector<Column>& columns, QWidget* parent)
    : TableView(parent), m_model(new Model(columns, this))
{
    setModel(m_model);
    std::vector<int> stretched;
    for (int index = 0; index < int(columns.size()); ++index) {
        const Column& column = columns[std::size_t(index)];
        const QFontMetrics metrics(column.monospace ? monospaceFont(font()) : font());
        const int titleWidth =
            QFontMetrics(scaledFont(font(), 1, QFont::Bold)).horizontalAdvance(column.title);
        setColumnWidth(index,
                       std::max(metrics.horizontalAdvance(column.sample), titleWidth) + em(this) * 9 / 8);
        if (column.sample.isEmpty()) {
            horizontalHeader()->setSectionResizeMode(index, QHeaderView::Stretch);
            stretched.push_back(index);
        }
    }
    horizontalHeader()->setStretchLastSection(stretched.empty());
    connect(horizontalHeader(), &QHeaderView::geometriesChanged, this,
            [this, stretched] { shareSpareRoom(*this, stretched); });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_refreshing)
            emit selectedIdsChanged();
    });
    connect(this, &QTableView::activated, this, [this](const QModelIndex& index) {
        emit idActivated(m_model->ids().at(std::size_t(index.row())));
    });
}

void RowTable::setRows(std::vector<Row> rows)
{
    if (m_rows && *m_rows == rows)
        return;
    std::vector<RowId> ids;
    ids.reserve(rows.size());
    for (const Row& row : rows)
        ids.push_back(row.id);
    const auto kept = std::make_shared<const std::vector<Row>>(std::move(rows));
    setRows(std::move(ids), [kept](std::size_t row, std::size_t column) {
        const std::vector<Cell>& cells = (*kept)[row].cells;
        return column < cells.size() ? cells[column] : Cell();
    });
    m_rows = kept;
}

void RowTable::setRows(std::vector<RowId> ids, CellSource cells)
{
    m_rows.reset();
    const std::vector<RowId> before = selectedIds();
    const bool moved = ids != m_model->ids();
    m_refreshing = true;
    m_model->replace(std::move(ids), std::move(cells));
    if (moved) {
        const std::set<RowId> wanted(before.begin(), before.end());
        QItemSelection selection;
        for (int row = 0; row < rowCount() && !wanted.empty(); ++row) {
            if (!wanted.contains(m_model->ids()[std::size_t(row)]))
                continue;
            const bool joins = !selection.isEmpty() && selection.last().bottom() == row - 1;
            const QModelIndex top =
                joins ? QModelIndex(selection.takeLast().topLeft()) : m_model->index(row, 0);
            selection.select(top, m_model->index(row, model()->columnCount() - 1));
        }
        selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
        if (!selection.isEmpty()) {
            setAutoScroll(false);
            selectionModel()->setCurrentIndex(selection.first().topLeft(), QItemSelectionModel::NoUpdate);
            setAutoScroll(true);
        }
    }
    m_refreshing = false;
    widenColumns();
    fitRows();
    viewport()->update();
    if (moved && selectedIds().size() != before.size())
        emit selectedIdsChanged();
}

void RowTable::setGrowingColumns(std::initializer_list<int> columns)
{
    for (const int column : columns)
        m_growing[column] = 0;
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &RowTable::widenColumns,
            Qt::UniqueConnection);
}

void RowTable::widenColumns()
{
    constexpr int tallestScreen = 100;
    const int first = std::max(0, rowAt(0));
    for (auto& [column, longest] : m_growing) {
        for (int row = first; row < std::min(rowCount(), first + tallestScreen); ++row) {
            const QString text = textAt(row, column);
            // Measuring is dear. In UTF-8, a wide Korean letter also counts for more.
            if (const qsizetype length = text.toUtf8().size(); length > longest) {
                longest = length;
                const Cell cell = m_model->cellAt(row, column);
                const int needed =
                    metricsOf(cell, *this).horizontalAdvance(text) + em(this) * (cell.lamp ? 5 : 3) / 2;
                setColumnWidth(column, std::max(columnWidth(column), std::min(needed, em(this) * 14)));
            }
        }
    }
}

void RowTable::setWrappingColumn(int column)
{
    m_wrapping = column;
    setWordWrap(true);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &RowTable::fitRows);
    // Queued, since taller rows may bring the scroll bar, which resizes the columns again.
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &RowTable::fitRows, Qt::QueuedConnection);
    connect(verticalHeader(), &QHeaderView::geometriesChanged, this, &RowTable::fitRows,
            Qt::QueuedConnection);
}

// Only the rows in view are measured, however many there are.
void RowTable::fitRows()
{
    if (!m_wrapping)
        return;
    constexpr int mostLines = 6;
    const int oneLine = verticalHeader()->defaultSectionSize();
    const QRect room(0, 0, columnWidth(*m_wrapping) - em(this), 0);
    for (int row = std::max(0, rowAt(0)); row < rowCount() && rowViewportPosition(row) < viewport()->height();
         ++row) {
        const Cell cell = m_model->cellAt(row, *m_wrapping);
        const QFontMetrics metrics = metricsOf(cell, *this);
        int wanted = oneLine;
        if (metrics.horizontalAdvance(cell.text) > room.width()) {
            const int text = metrics.boundingRect(room, Qt::TextWordWrap, cell.text).height();
            wanted = std::max(oneLine, std::min(text, mostLines * metrics.lineSpacing()) + em(this) / 2);
        }
        setRowHeight(row, wanted);
    }
}

std::optional<RowId> RowTable::currentId() const
{
    const std::vector<RowId> ids = selectedIds();
    return ids.empty() ? std::nullopt : std::optional(ids.front());
}

std::vector<RowId> RowTable::selectedIds() const
{
    std::vector<RowId> ids;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom() && row < rowCount(); ++row)
            ids.push_back(m_model->ids()[std::size_t(row)]);
    }
    return ids;
}

void RowTable::selectId(RowId id)
{
    const auto found = std::ranges::find(m_model->ids(), id);
    if (found != m_model->ids().end())
        setCurrentIndex(m_model->index(int(found - m_model->ids().begin()), 0));
}

} // namespace fieldwatch
