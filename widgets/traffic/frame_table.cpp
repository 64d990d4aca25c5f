#include "widgets/traffic/frame_table.h"

#include "widgets/common/figures.h"
#include "widgets/common/moments.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

#include <cmath>

namespace fieldwatch {

namespace {

/// Beyond this many rows, one step of the scroll bar stands for several.
constexpr std::int64_t scrollSteps = 1 << 30;

} // namespace

FrameTable::FrameTable(QWidget* parent)
    : RowTable({{tr("No."), "888", Qt::AlignRight},
                {tr("Time"), "20:48:48.888"},
                {QString(), "Ww"},
                {tr("From"), "888"},
                {tr("To"), "888"},
                {tr("Summary")}},
               parent),
      m_scrollBar(new QScrollBar(Qt::Vertical))
{
    setObjectName("frames");
    setGrowingColumns({0, 1, 3, 4});
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAutoScroll(false);
    verticalHeader()->setDefaultSectionSize(std::max(em(this) * 5 / 4, fontMetrics().height() + 2));
    connect(m_scrollBar, &QScrollBar::valueChanged, this, [this](int value) {
        const int maximum = std::max(1, m_scrollBar->maximum());
        scrollToRow(value == maximum ? lastTopRow()
                                     : RowNumber(std::round(double(value) / maximum * double(lastTopRow()))));
    });
}

void FrameTable::setList(FrameList* list)
{
    m_list = list;
    m_top = m_anchor = m_current = 0;
    if (list)
        connect(list, &FrameList::changed, this, &FrameTable::refresh, Qt::UniqueConnection);
    refresh();
}

void FrameTable::setTimeDisplay(TimeDisplay display)
{
    m_timeDisplay = display;
    refresh();
}

void FrameTable::setFollowing(bool following)
{
    if (std::exchange(m_following, following) == following)
        return;
    refresh();
    emit followingChanged(following);
}

FrameTable::RowNumber FrameTable::rowsInView() const
{
    return std::max(1, viewport()->height() / verticalHeader()->defaultSectionSize());
}

FrameTable::RowNumber FrameTable::lastTopRow() const
{
    return m_list ? std::max<RowNumber>(0, m_list->rowCount() - rowsInView()) : 0;
}

FrameTable::RowNumber FrameTable::topRow() const
{
    return m_following || !m_list ? lastTopRow() : std::min(m_list->rowOf(m_top), lastTopRow());
}

void FrameTable::scrollToRow(RowNumber top)
{
    if (!m_list)
        return;
    m_top = m_list->frameAt(std::clamp<RowNumber>(top, 0, lastTopRow()));
    if (top < lastTopRow() && std::exchange(m_following, false))
        emit followingChanged(false);
    refresh();
}

void FrameTable::bringIntoView(RowNumber row, bool centred)
{
    RowNumber top = topRow();
    if (row < top || row >= top + rowsInView())
        top = centred ? row - rowsInView() / 2 : row < top ? row : row - rowsInView() + 1;
    if (std::exchange(m_following, false))
        emit followingChanged(false);
    scrollToRow(top);
}

void FrameTable::showFrame(FrameNumber frame)
{
    if (!m_list)
        return;
    m_anchor = m_current = frame;
    bringIntoView(m_list->rowOf(frame), true);
}

void FrameTable::choose(RowNumber row, bool extend)
{
    if (!m_list || m_list->rowCount() == 0)
        return;
    row = std::clamp<RowNumber>(row, 0, m_list->rowCount() - 1);
    m_current = m_list->frameAt(row);
    if (!extend || m_anchor == 0)
        m_anchor = m_current;
    bringIntoView(row, false);
    const auto kept = std::pair(m_anchor, m_current);
    emit frameChosen(m_current);
    // A replay answers by showing that frame, which must not undo a range.
    std::tie(m_anchor, m_current) = kept;
    refresh();
}

QString FrameTable::timeText(const FrameList::Dissected& row) const
{
    const Frame frame = row.frame.view();
    if (!frame.timed)
        return dash();
    switch (m_timeDisplay) {
    case TimeDisplay::Local: break;
    case TimeDisplay::Utc:
        if (clockKindOf(frame.time) == ClockKind::Dated)
            return toIsoText(frame.time).mid(11, 12) + 'Z';
        break;
    case TimeDisplay::Difference:
        return row.sincePrevious ? QString::asprintf("+%.6f", toSeconds(*row.sincePrevious)) : dash();
    }
    return shortMomentText(frame.time);
}

Row FrameTable::rowOf(FrameNumber frame) const
{
    const auto row = m_list->dissected(frame);
    if (!row)
        return {RowId(frame),
                {{QString::number(frame)},
                 {},
                 {},
                 {},
                 {},
                 {tr("This frame can no longer be read."), Tone::Unknown}}};
    const Frame view = row->frame.view();
    const Dissection& dissection = row->dissection;
    const auto note = m_notes ? m_notes(view) : std::nullopt;
    const bool inbound = view.direction == Direction::Inbound;
    const QString summary =
        view.ok() ? dissection.summary : dissection.summary + "  [" + toSpacedHex(view.bytes).left(96) + ']';
    return {RowId(frame),
            {{QString::number(frame), note ? Tone::Info : Tone::Unknown, false, note.has_value()},
             {.text = timeText(*row),
              .toolTip = view.timed ? exactMomentText(view.time) : tr("This input has no times.")},
             {inbound ? tr("RX") : tr("TX"), inbound ? Tone::Unknown : Tone::Info},
             {dissection.source},
             {dissection.destination},
             {note ? "★ " + *note + "  ·  " + summary : summary, view.ok() ? Tone::Neutral : Tone::Warning,
              !view.ok(), note.has_value()}}};
}

void FrameTable::refresh()
{
    if (!isVisible())
        return;
    const RowNumber top = topRow();
    std::vector<Row> rows;
    for (RowNumber row = top; m_list && row < std::min(top + rowsInView() + 1, m_list->rowCount()); ++row)
        rows.push_back(rowOf(m_list->frameAt(row)));
    const auto [first, last] = selection();
    const auto firstSelected = int(std::ranges::lower_bound(rows, RowId(first), {}, &Row::id) - rows.begin());
    const int selectedRows =
        int(std::ranges::upper_bound(rows, RowId(last), {}, &Row::id) - rows.begin()) - firstSelected;
    setRows(std::move(rows));
    selectionModel()->select(selectedRows == 0
                                 ? QItemSelection()
                                 : QItemSelection(model()->index(firstSelected, 0),
                                                  model()->index(firstSelected + selectedRows - 1, 0)),
                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    verticalScrollBar()->setValue(0);

    const QSignalBlocker quiet(m_scrollBar);
    const RowNumber maximum = std::min(lastTopRow(), scrollSteps);
    m_scrollBar->setRange(0, int(maximum));
    m_scrollBar->setPageStep(int(rowsInView()));
    m_scrollBar->setValue(
        maximum == 0 ? 0 : int(std::round(double(top) / double(lastTopRow()) * double(maximum))));
}

void FrameTable::resizeEvent(QResizeEvent* event)
{
    RowTable::resizeEvent(event);
    // A frame that was chosen while the table was hidden, or taller, must not be left out of sight.
    if (m_list && m_current != 0 && !m_following && event->size().height() != event->oldSize().height())
        bringIntoView(m_list->rowOf(m_current), true);
    refresh();
}

void FrameTable::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void FrameTable::wheelEvent(QWheelEvent* event)
{
    constexpr int anglePerRow = 40;
    m_wheel += event->angleDelta().y();
    scrollToRow(topRow() - m_wheel / anglePerRow);
    m_wheel %= anglePerRow;
}

void FrameTable::keyPressEvent(QKeyEvent* event)
{
    if (!m_list)
        return;
    const RowNumber row = m_current == 0 ? topRow() : m_list->rowOf(m_current);
    const bool extend = event->modifiers().testFlag(Qt::ShiftModifier);
    if (const auto current = m_list->dissected(m_current); current && event->matches(QKeySequence::Copy))
        return QGuiApplication::clipboard()->setText(toSpacedHex(current->frame.view().bytes));
    switch (event->key()) {
    case Qt::Key_Up: return choose(row - 1, extend);
    case Qt::Key_Down: return choose(m_list->frameAt(row) == m_current ? row + 1 : row, extend);
    case Qt::Key_PageUp: return choose(row - rowsInView(), extend);
    case Qt::Key_PageDown: return choose(row + rowsInView(), extend);
    case Qt::Key_Home: return choose(0, extend);
    case Qt::Key_End: return choose(m_list->rowCount() - 1, extend);
    default: event->ignore();
    }
}

void FrameTable::mousePressEvent(QMouseEvent* event)
{
    // The row is taken as it is drawn: the list may have grown since.
    if (const int row = rowAt(event->pos().y()); row >= 0 && m_list)
        choose(m_list->rowOf(textAt(row, 0).toULongLong()), event->modifiers().testFlag(Qt::ShiftModifier));
}

void FrameTable::mouseMoveEvent(QMouseEvent* event)
{
    if (const int row = rowAt(event->pos().y());
        row >= 0 && m_list && event->buttons().testFlag(Qt::LeftButton))
        choose(m_list->rowOf(textAt(row, 0).toULongLong()), true);
}

void FrameTable::mouseReleaseEvent(QMouseEvent* /*event*/) {}

} // namespace fieldwatch
