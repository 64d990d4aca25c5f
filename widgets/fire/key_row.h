#pragma once

#include "widgets/fire/fire_page.h"

#include <QPushButton>

namespace fieldwatch::fire {

/// A one-press key with its shortcut and a lamp that is lit while it is off normal.
class PanelKey : public QPushButton {
    Q_OBJECT

public:
    PanelKey(const QString& label, Qt::Key shortcut, const QString& help);

    void setLit(bool lit);
    bool isLit() const { return m_lit; }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_shortcut;
    bool m_lit = false;
};

class KeyRow : public QWidget {
    Q_OBJECT

public:
    explicit KeyRow(Tier tier);

    void present(const FireView& view, bool panelBellSilenced, bool lampTest);
    int keysOffNormal() const { return m_offNormal; }

signals:
    void commandRequested(const fieldwatch::Command& command);
    void silenceRequested();
    void acknowledgeRequested();
    void lampTestRequested();

private:
    PanelKey* add(const char* name, const QString& label, Qt::Key shortcut, const QString& help);

    PanelKey* m_panelBell;
    PanelKey* m_zoneBells;
    PanelKey* m_acknowledge;
    PanelKey* m_reset;
    PanelKey* m_autoReset;
    PanelKey* m_lampTest;
    PanelKey* m_stopAll;
    PanelKey* m_startAll;
    Keys m_keys;
    int m_offNormal = 0;
};

} // namespace fieldwatch::fire
