#pragma once

#include <QWidget>

namespace fieldwatch {

/// Hatches the whole of its parent while visible, and lets the mouse through. It starts hidden.
class StaleOverlay : public QWidget {
    Q_OBJECT

public:
    explicit StaleOverlay(QWidget* covered);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace fieldwatch
