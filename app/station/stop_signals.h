#pragma once

#include <QObject>

namespace fieldwatch {

/// Turns SIGINT, SIGTERM and SIGHUP into a Qt signal, so that links close in order.
class StopSignals : public QObject {
    Q_OBJECT

public:
    StopSignals();
    ~StopSignals() override;

signals:
    void received();

private:
    int m_descriptor = -1;
};

} // namespace fieldwatch
