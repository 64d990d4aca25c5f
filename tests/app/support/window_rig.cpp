#include "tests/app/support/window_rig.h"

#include "app/gui/replay.h"

#include <QPushButton>

namespace fieldwatch::testing {

WindowRig::WindowRig() : window(protocols, {}, data.path())
{
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
}

LinkConfig WindowRig::link(const QString& protocol, Role role, const QString& port,
                           const Settings& settings) const
{
    LinkConfig config{protocols.get(protocol).defaultSetup(role), {port}};
    config.setup.settings = settings;
    return config;
}

void WindowRig::start(const std::vector<LinkConfig>& links)
{
    window.openSite({.links = links});
    QVERIFY(eventually([this] {
        return std::ranges::all_of(station().links(),
                                   [](const auto& each) { return each->status().connected; });
    }));
    goTo(links.front().setup.protocol);
}

void WindowRig::replay(const QStringList& paths)
{
    window.open(paths);
    QVERIFY(eventually([this] { return !window.replay() || !window.replay()->isReading(); }));
}

QWidget& WindowRig::goTo(const QString& pageName)
{
    Navigation& navigation = workspace().navigation();
    for (QWidget* page : navigation.pages()) {
        if (page->objectName() != pageName)
            continue;
        clickRow(&navigation, navigation.rowOf(page));
        QCoreApplication::processEvents();
        return *page;
    }
    qFatal("No page named %s.", qPrintable(pageName));
}

FormDialog& WindowRig::dialog(const QString& name)
{
    FormDialog* found = nullptr;
    const auto shown = [&] {
        for (FormDialog* each : window.findChildren<FormDialog*>(name))
            found = each->isVisible() ? each : found;
        return found != nullptr;
    };
    if (!eventually(shown))
        qFatal("No dialog named %s.", qPrintable(name));
    return *found;
}

void WindowRig::confirm()
{
    click(&dialog("confirmation").actionButton());
    window.activateWindow();
}

} // namespace fieldwatch::testing
