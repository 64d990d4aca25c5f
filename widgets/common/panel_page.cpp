#include "widgets/common/panel_page.h"

#include <QTabWidget>

namespace fieldwatch {

namespace {

template <class Receiver>
void passRequestsOn(PanelPage* page, Receiver* receiver)
{
    QObject::connect(page, &PanelPage::commandRequested, receiver, &Receiver::commandRequested);
    QObject::connect(page, &PanelPage::frameRequested, receiver, &Receiver::frameRequested);
    QObject::connect(page, &PanelPage::trendRequested, receiver, &Receiver::trendRequested);
    QObject::connect(page, &PanelPage::settingsChangeRequested, receiver, &Receiver::settingsChangeRequested);
}

} // namespace

void PanelPage::addTo(Panel& panel, QTabWidget& tabs, const QString& name, const QString& title)
{
    setObjectName(name);
    tabs.addTab(this, title);
    passRequestsOn(this, &panel);
}

void PanelPage::relay(PanelPage* part)
{
    passRequestsOn(part, this);
}

} // namespace fieldwatch
