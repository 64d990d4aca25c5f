#pragma once

#include <QGraphicsView>

namespace fieldwatch {

/// A view of a drawing: the wheel or + and - zoom, dragging the ground pans, and 0 fits it all.
/// It keeps the scene's rectangle fitted until the user zooms.
class ZoomView : public QGraphicsView {
    Q_OBJECT

public:
    explicit ZoomView(QWidget* parent = nullptr);

    void zoomBy(double factor);
    void fit();
    /// Buttons for zooming in, zooming out and fitting, to put in a card's header.
    QWidget* makeButtons();

protected:
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    double fittedScale() const;

    bool m_fitted = true;
};

} // namespace fieldwatch
