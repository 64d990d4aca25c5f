#pragma once

#include "protocols/profibus/fdl_station.h"

#include <QWidget>

namespace fieldwatch::profibus {

/// The FDL state machine of this link's own station. Most states last microseconds, so besides the present
/// one it lights the states and transitions that were passed since the last look.
class StateDiagram : public QWidget {
    Q_OBJECT

public:
    explicit StateDiagram(QWidget* parent = nullptr);

    /// Empty where the link has no station of its own.
    void present(const std::optional<FdlStatus>& status);
    std::optional<FdlState> currentState() const;
    bool wasJustTaken(FdlState from, FdlState to) const;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF boxOf(FdlState state) const;
    std::uint64_t entriesOf(FdlState state) const;
    QString explain(FdlState state) const;
    void paintTransition(QPainter& painter, FdlState from, FdlState to, bool usual) const;
    void paintState(QPainter& painter, FdlState state) const;

    std::optional<FdlStatus> m_status;
    std::optional<FdlStatus> m_before;
    FdlState m_focused = FdlState::Offline;
};

} // namespace fieldwatch::profibus
