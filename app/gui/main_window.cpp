#include "app/gui/main_window.h"

#include "app/gui/account_controls.h"
#include "app/gui/bookmark_file.h"
#include "app/gui/broker_dialog.h"
#include "app/gui/link_dialog.h"
#include "app/gui/live_broker.h"
#include "app/gui/live_site.h"
#include "app/gui/replay.h"
#include "app/gui/welcome_page.h"
#include "app/gui/workspace.h"
#include "widgets/common/dropped_files.h"
#include "widgets/common/icons.h"

#include <QCloseEvent>
#include <QFileDialog>
#include <QPushButton>
#include <QScreen>

namespace fieldwatch {

MainWindow::MainWindow(const ProtocolRegistry& protocols, Preferences preferences, QString dataFolder)
    : m_protocols(protocols), m_preferences(std::move(preferences)), m_dataFolder(std::move(dataFolder)),
      m_workspace(new Workspace)
{
    setCentralWidget(m_workspace);
    setWindowIcon(themedIcon("fieldwatch"));
    setAcceptDrops(true);
    makeFileMenu();
    makeViewMenu();
    if (!restoreGeometry(m_preferences.geometry))
        resize(QSize(em(this) * 100, em(this) * 60).boundedTo(screen()->availableSize()));
    m_workspace->restoreLayout(m_preferences.docks);
    m_workspace->trafficAction().setChecked(m_preferences.trafficShown.value_or(height() >= em(this) * 58));
    connect(&m_workspace->trafficAction(), &QAction::toggled, this,
            [this](bool shown) { m_preferences.trafficShown = shown; });

    TrafficView* traffic = &m_workspace->traffic();
    traffic->setSavedFilters(m_preferences.savedFilters);
    traffic->setTimeDisplay(m_preferences.timeDisplay);
    guarded(this, [&] { traffic->setBookmarks(loadBookmarks(this->dataFolder())); });
    connect(traffic, &TrafficView::timeDisplayChanged, this,
            [this](TimeDisplay display) { m_preferences.timeDisplay = display; });
    connect(traffic, &TrafficView::savedFiltersChanged, this, [this](const QStringList& filters) {
        m_preferences.savedFilters = filters;
        emit preferencesChanged();
    });
    connect(traffic, &TrafficView::bookmarksChanged, this, [this](const std::vector<Bookmark>& bookmarks) {
        guarded(this, [&] { saveBookmarks(this->dataFolder(), bookmarks); });
    });
    showWelcome();
    m_workspace->navigation().setFocus();
}

MainWindow::~MainWindow() = default;

void MainWindow::showWithinScreen()
{
    const int titleBar = em(this) * 2;
    if (height() + titleBar > screen()->availableSize().height())
        showMaximized();
    else
        show();
}

QString MainWindow::dataFolder(bool demo) const
{
    return m_dataFolder.isEmpty() ? defaultDataFolder(demo) : m_dataFolder;
}

Preferences MainWindow::preferences() const
{
    Preferences now = m_preferences;
    if (!isFullScreen())
        now.geometry = saveGeometry();
    now.docks = m_workspace->saveLayout();
    return now;
}

void MainWindow::showWelcome()
{
    QStringList titles;
    for (const auto& protocol : m_protocols.all())
        titles << protocol->title();
    m_welcome = new WelcomePage(titles, m_preferences.recent);
    connect(m_welcome, &WelcomePage::demoRequested, this, &MainWindow::openDemo);
    connect(m_welcome, &WelcomePage::connectRequested, this, &MainWindow::askForLink);
    connect(m_welcome, &WelcomePage::siteRequested, this,
            [this] { chooseAndOpen(tr("Open a site"), tr("Sites (*.json)")); });
    connect(m_welcome, &WelcomePage::recordingRequested, this,
            [this] { chooseAndOpen(tr("Open a recording"), {}); });
    connect(m_welcome, &WelcomePage::pathChosen, this, [this](const QString& path) { openGuarded({path}); });
    m_workspace->addPage(m_welcome, {Section::Home, tr("Start"), "overview"});
    m_workspace->showPage(m_welcome);
    updateTitle();
}

void MainWindow::updateTitle()
{
    setWindowTitle(m_site ? QString(m_site->title()).remove("[*]") + "[*] – Fieldwatch"
                          : QString("Fieldwatch"));
    setWindowModified(m_site && m_site->station().isModified());
    for (QAction* action : m_siteActions)
        action->setEnabled(m_site != nullptr);
}

bool MainWindow::engineerMay(const QString& what)
{
    return !m_site || m_site->station().access().permits({.text = what});
}

void MainWindow::openSite(Site site, bool demo)
{
    if (m_site)
        m_site->station().access().require({.text = tr("Close the site")});
    auto station =
        std::make_unique<Station>(m_protocols, std::move(site), dataFolder(demo), Attention::Background);
    station->reserveLinks(m_site ? &m_site->station() : nullptr);
    m_site.reset();
    if (m_welcome)
        m_workspace->removePage(std::exchange(m_welcome, nullptr));
    m_site = std::make_unique<LiveSite>(std::move(station), *m_workspace);
    m_accounts->follow(m_site->station().access());
    connect(m_site.get(), &LiveSite::addLinkRequested, this, &MainWindow::askForLink);
    connect(m_site.get(), &LiveSite::brokerSettingsRequested, this, &MainWindow::askForBroker);
    connect(m_site.get(), &LiveSite::replayRequested, this, &MainWindow::replayAt);
    connect(&m_site->station(), &Station::siteChanged, this, &MainWindow::updateTitle);
    updateTitle();
    const Site& opened = m_site->station().site();
    if (!opened.path.isEmpty()) {
        m_preferences.noteRecent(opened.path);
        emit preferencesChanged();
    }
    for (const QString& warning : opened.warnings)
        m_site->station().desk().note({.time = m_site->station().now(), .source = "site", .text = warning});
}

void MainWindow::open(const QStringList& paths)
{
    const QString& first = paths.first();
    if (paths.size() == 1 && (QFileInfo(first).isFile() || !QFileInfo::exists(first))) {
        const QByteArray head = readHead(first);
        if (!isPcapng(viewOf(head)) && looksLikeSite(head))
            return whenSiteMayClose([this, site = loadSite(first, m_protocols)] { openSite(site); });
    }
    QStringList sorted = paths;
    sorted.sort();
    openReplay({sorted});
    m_preferences.noteRecent(QFileInfo(first).absoluteFilePath());
}

void MainWindow::openGuarded(const QStringList& paths)
{
    if (!paths.isEmpty())
        guarded(this, [&] { open(paths); });
}

void MainWindow::chooseAndOpen(const QString& title, const QString& filter)
{
    const QString recordings = (m_site ? m_site->station().dataFolder() : dataFolder()) + "/recordings";
    const QString start = filter.isEmpty() && QFileInfo::exists(recordings) ? recordings : QString();
    openGuarded(QFileDialog::getOpenFileNames(
        this, title, start, (filter.isEmpty() ? QString() : filter + ";;") + tr("All files (*)")));
}

void MainWindow::openDemo()
{
    whenSiteMayClose([this] { guarded(this, [this] { openSite(demoSite(m_protocols), true); }); });
}

void MainWindow::openReplay(const ReplayRequest& request)
{
    m_replay.reset();
    m_replay = std::make_unique<Replay>(request, m_protocols, *m_workspace);
    connect(
        m_replay.get(), &Replay::closeRequested, this, [this] { m_replay.reset(); }, Qt::QueuedConnection);
    connect(m_replay.get(), &Replay::reopenRequested, this, &MainWindow::openReplay, Qt::QueuedConnection);
    m_replay->checkPlayout = [this](const QString& text) {
        if (m_site)
            m_site->station().access().require({.text = text});
    };
    connect(m_replay.get(), &Replay::playoutStarted, this, [this](const QString& text) {
        if (m_site)
            return m_site->station().noteAction({}, text);
        std::vector<JournalEntry> entry{{{0,
                                          Clock().now(),
                                          {},
                                          Category::Operator,
                                          "link",
                                          EventKind::Done,
                                          Priority::Low,
                                          text,
                                          systemUser()}}};
        guarded(this, [&] { Journal(dataFolder(), Journal::Access::Write).store(entry); });
    });
}

void MainWindow::replayAt(Time time, const QString& link)
{
    Recorder& recorder = m_site->station().recorder();
    recorder.flush();
    const QStringList files = recordingsAround(recorder.folder(), time);
    if (files.isEmpty())
        return showError(
            this,
            tr("There is no recording of %1. The disk quota may have removed it.").arg(toLocalText(time)));
    openReplay({files, {}, time, link});
}

void MainWindow::askForLink()
{
    if (!engineerMay(tr("Add a link")))
        return;
    QStringList names;
    for (const LinkConfig& link : m_site ? m_site->station().site().links : std::vector<LinkConfig>())
        names << link.setup.name;
    auto* dialog = new LinkDialog(
        {m_protocols, m_site ? m_site->station().site().folder : QDir::current(), names}, this);
    dialog->onAction = [this, dialog] {
        const LinkConfig config = dialog->config();
        if (!m_site) {
            // It is checked first, so that a mistake leaves the window as it was.
            const PreparedLink checked(config, m_protocols, QDir::current());
            openSite({.folder = QDir::current()});
        }
        m_site->showLink(m_site->station().addLink(config).name());
    };
    dialog->open();
}

void MainWindow::askForBroker()
{
    if (!engineerMay(Station::tr("Change the broker's settings")))
        return;
    auto* dialog = new BrokerDialog(m_site ? m_site->station().site().broker : std::nullopt, this);
    dialog->onAction = [this, dialog] {
        const std::optional<BrokerConfig> broker = dialog->config();
        if (!m_site && broker)
            openSite({.folder = QDir::current()});
        if (m_site)
            m_site->broker().configure(broker, dialog->password());
    };
    dialog->open();
}

bool MainWindow::saveSite(bool askWhere)
{
    if (!engineerMay(tr("Save the site")))
        return false;
    QString path = m_site->station().site().path;
    if (askWhere || path.isEmpty())
        path = QFileDialog::getSaveFileName(this, tr("Save the site"), path.isEmpty() ? "site.json" : path,
                                            tr("Sites (*.json)"));
    if (path.isEmpty() || !guarded(this, [&] { m_site->station().save(path); }))
        return false;
    m_preferences.noteRecent(m_site->station().site().path);
    emit preferencesChanged();
    return true;
}

void MainWindow::whenSiteMayClose(const std::function<void()>& proceed)
{
    if (!engineerMay(tr("Close the site")))
        return;
    const auto agreed = [this, proceed] {
        if (!engineerMay(tr("Close the site")))
            return;
        if (m_site && m_site->station().access().hasAccounts())
            m_site->station().noteAction({}, tr("Close the site"));
        proceed();
    };
    const auto real = [](const auto& link) { return !link->config().isSimulated(); };
    const bool supervising =
        m_site && (std::ranges::any_of(m_site->station().links(), real) || m_site->station().site().broker);
    const bool modified = m_site && m_site->station().isModified();
    if (!supervising && !modified)
        return agreed();
    FormDialog* dialog = askToConfirm(
        this, m_site->title(), supervising ? tr("Stop supervising this site?") : tr("Close this site?"),
        QStringList{supervising ? tr("Its links stop, and with them alarms and recording.") : QString(),
                    modified ? tr("It has changes that are not saved.") : QString()}
            .join(' ')
            .trimmed(),
        modified ? tr("Close without saving") : tr("Stop"), agreed);
    if (!modified)
        return;
    auto* save = new QPushButton(tr("Save and close"));
    save->setObjectName("save-and-close");
    dialog->addButton(save);
    save->show();
    connect(save, &QPushButton::clicked, dialog, [this, dialog] {
        if (saveSite(false))
            dialog->actionButton().click();
    });
}

void MainWindow::closeSite()
{
    whenSiteMayClose([this] {
        m_site.reset();
        showWelcome();
    });
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!m_closeAgreed) {
        whenSiteMayClose([this] {
            m_closeAgreed = true;
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
    }
    event->setAccepted(m_closeAgreed);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPaths(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    openGuarded(droppedPaths(*event));
}

} // namespace fieldwatch
