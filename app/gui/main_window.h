#pragma once

#include "app/gui/preferences.h"
#include "app/site/site.h"

#include <QMainWindow>

namespace fieldwatch {

class AccountControls;
class LiveSite;
class Replay;
class WelcomePage;
class Workspace;
struct ReplayRequest;

/// The window. It holds at most one running site and one replay, and opens and closes them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Without a data folder, the user's own is used.
    MainWindow(const ProtocolRegistry& protocols, Preferences preferences, QString dataFolder = {});
    ~MainWindow() override;

    /// These throw an Error, and then leave what was open as it was.
    void openSite(Site site, bool demo = false);
    /// A site, or anything that can be replayed; told apart by content.
    void open(const QStringList& paths);
    void openReplay(const ReplayRequest& request);

    /// Shows it maximised where it would not fit on the screen with its frame.
    void showWithinScreen();
    void askForLink();
    void askForBroker();
    Workspace& workspace() const { return *m_workspace; }
    LiveSite* liveSite() const { return m_site.get(); }
    Replay* replay() const { return m_replay.get(); }
    /// With the layout as it is now.
    Preferences preferences() const;

signals:
    /// Something that should outlast a crash has changed.
    void preferencesChanged();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeFileMenu();
    void makeViewMenu();
    /// Whether the user may do an engineer's work. If not, it is journalled and a log-in is offered.
    bool engineerMay(const QString& what);
    void showAbout();
    void showWelcome();
    void chooseAndOpen(const QString& title, const QString& filter);
    void openGuarded(const QStringList& paths);
    void openDemo();
    void closeSite();
    /// Asks first if real links would stop or changes would be lost.
    void whenSiteMayClose(const std::function<void()>& proceed);
    bool saveSite(bool askWhere);
    void replayAt(Time time, const QString& link);
    void setOperatorMode(bool on);
    void updateTitle();
    QString dataFolder(bool demo = false) const;

    const ProtocolRegistry& m_protocols;
    Preferences m_preferences;
    QString m_dataFolder;
    Workspace* m_workspace;
    WelcomePage* m_welcome = nullptr;
    AccountControls* m_accounts = nullptr;
    std::unique_ptr<LiveSite> m_site;
    std::unique_ptr<Replay> m_replay;
    /// Enabled while a site is open.
    std::vector<QAction*> m_siteActions;
    bool m_closeAgreed = false;
};

} // namespace fieldwatch
