#pragma once

#include <QWidget>

namespace fieldwatch {

/// What the window offers while no site is open.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage(const QStringList& protocolTitles, const QStringList& recent, QWidget* parent = nullptr);

signals:
    void demoRequested();
    void connectRequested();
    void siteRequested();
    void recordingRequested();
    void pathChosen(const QString& path);
};

} // namespace fieldwatch
