#pragma once

#include "widgets/common/row_table.h"
#include "widgets/traffic/frame_list.h"

class QScrollBar;

namespace fieldwatch {

enum class TimeDisplay : std::uint8_t { Local, Utc, Difference };

/// The traffic table. Qt's views keep data for every row, so this one holds only the rows in view and scrolls
/// by itself; a hundred million frames cost no more than ten.
class FrameTable : public RowTable {
    Q_OBJECT

public:
    /// A frame's bookmark note, if it has a bookmark.
    using NoteLookup = std::function<std::optional<QString>(const Frame&)>;

    explicit FrameTable(QWidget* parent = nullptr);

    /// To be placed beside the table.
    QScrollBar* scrollBar() const { return m_scrollBar; }
    void setList(FrameList* list);
    void setNotes(NoteLookup notes) { m_notes = std::move(notes); }
    void setTimeDisplay(TimeDisplay display);
    /// While it follows, the newest row stays in view.
    void setFollowing(bool following);
    /// Selects it and scrolls to it, without frameChosen().
    void showFrame(FrameNumber frame);
    /// Draws the rows again, as after a change of bookmarks.
    void refresh();

    FrameNumber currentFrame() const { return m_current; }
    /// The first and the last selected frame; zeros if there is none.
    std::pair<FrameNumber, FrameNumber> selection() const { return std::minmax(m_anchor, m_current); }

signals:
    /// By the user.
    void frameChosen(fieldwatch::FrameNumber frame);
    void followingChanged(bool following);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    using RowNumber = FrameList::RowNumber;

    RowNumber rowsInView() const;
    RowNumber topRow() const;
    RowNumber lastTopRow() const;
    void scrollToRow(RowNumber top);
    void choose(RowNumber row, bool extend);
    void bringIntoView(RowNumber row, bool centred);
    Row rowOf(FrameNumber frame) const;
    QString timeText(const FrameList::Dissected& row) const;

    QScrollBar* m_scrollBar;
    FrameList* m_list = nullptr;
    NoteLookup m_notes;
    TimeDisplay m_timeDisplay = TimeDisplay::Local;
    /// A frame rather than a row, so that the view stays still while old frames drop out.
    FrameNumber m_top = 0;
    FrameNumber m_anchor = 0;
    FrameNumber m_current = 0;
    bool m_following = false;
    int m_wheel = 0;
};

} // namespace fieldwatch
