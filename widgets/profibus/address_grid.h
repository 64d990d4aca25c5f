#pragma once

#include "protocols/profibus/bus_monitor.h"

#include <QWidget>

namespace fieldwatch::profibus {

/// Addresses 0-126, each with its station's kind, ident number and state. Arrow keys move the selection.
class AddressGrid : public QWidget {
    Q_OBJECT

public:
    explicit AddressGrid(QWidget* parent = nullptr);

    void present(const LiveList& stations);
    void setSelected(std::optional<Address> address);
    QRectF cellRect(Address address) const;
    /// What its tool tip says.
    QString describeCell(Address address) const { return m_cells.at(address).words; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void selected(fieldwatch::profibus::Address address);
    /// Double click or Enter.
    void activated(fieldwatch::profibus::Address address);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct GridCell {
        StationKind kind = StationKind::Unknown;
        StationState state = StationState::Unknown;
        std::optional<IdentNumber> ident;
        bool polled = false;
        QString words;
    };

    std::optional<Address> addressAt(QPointF position) const;
    void paintCell(QPainter& painter, Address address) const;
    /// Too low for idents and the legend, which the table below it has in words.
    bool isCompact() const;
    void paintLegend(QPainter& painter) const;

    std::array<GridCell, broadcastAddress> m_cells;
    std::optional<Address> m_selected;
};

} // namespace fieldwatch::profibus
