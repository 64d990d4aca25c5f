#include "app/gui/account_controls.h"
#include "app/gui/dialogs.h"
#include "app/gui/live_site.h"
#include "app/gui/main_window.h"
#include "app/gui/report_dialog.h"
#include "app/gui/workspace.h"
#include "widgets/common/labels.h"
#include "widgets/common/style.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QFileDialog>
#include <QMenuBar>
#include <QPushButton>

namespace fieldwatch {

void MainWindow::makeFileMenu()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("Connect to a port…"), QKeySequence::New, this, &MainWindow::askForLink);
    file->addAction(tr("Open a site…"), QKeySequence::Open, this,
                    [this] { chooseAndOpen(tr("Open a site"), tr("Sites (*.json)")); });
    file->addAction(tr("Open the demo"), this, &MainWindow::openDemo);
    file->addAction(tr("Broker and control room…"), this, &MainWindow::askForBroker)->setObjectName("broker");
    file->addSeparator();
    file->addAction(tr("Open a recording…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this,
                    [this] { chooseAndOpen(tr("Open a recording"), {}); });
    file->addAction(tr("Open a folder of recordings…"), this, [this] {
        if (const QString folder =
                QFileDialog::getExistingDirectory(this, tr("Open a folder of recordings"), dataFolder());
            !folder.isEmpty())
            openGuarded({folder});
    });
    QMenu* recent = file->addMenu(tr("Recent"));
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        recent->setEnabled(!m_preferences.recent.isEmpty());
        for (const QString& path : m_preferences.recent)
            recent->addAction(plainCaption(path), this, [this, path] { openGuarded({path}); });
    });
    file->addSeparator();
    m_siteActions = {
        file->addAction(tr("Save the site"), QKeySequence::Save, this, [this] { saveSite(false); }),
        file->addAction(tr("Save the site as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                        [this] { saveSite(true); }),
        file->addAction(tr("Close the site"), Qt::CTRL | Qt::Key_W, this, &MainWindow::closeSite)};
    file->addSeparator();
    m_siteActions.push_back(file->addAction(tr("Commissioning report…"), Qt::CTRL | Qt::Key_P, this,
                                            [this] { askForReport(this, m_site->station()); }));
    m_siteActions.back()->setObjectName("commissioning-report");
    file->addSeparator();
    file->addAction(tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::makeViewMenu()
{
    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addAction(&m_workspace->trafficAction());
    QAction* fullScreen =
        view->addAction(tr("Full-screen operator mode"), Qt::Key_F11, this, &MainWindow::setOperatorMode);
    fullScreen->setCheckable(true);
    // A hidden menu bar takes its shortcuts with it.
    addActions({fullScreen, &m_workspace->trafficAction()});
    for (int number = 1; number <= 9; ++number) {
        addAction(QString(), Qt::CTRL | Qt::Key(Qt::Key_0 + number), this, [this, number] {
            if (number <= m_workspace->navigation().count())
                m_workspace->navigation().setCurrentRow(number - 1);
        });
    }

    const auto addChoice = [this, view](QActionGroup* group, const QString& text, bool chosen,
                                        const std::function<void()>& choose) {
        QAction* action = group->addAction(view->addAction(text, this, [this, choose] {
            choose();
            emit preferencesChanged();
        }));
        action->setCheckable(true);
        action->setChecked(chosen);
    };
    view->addSeparator();
    auto* themes = new QActionGroup(this);
    for (const ThemeKind kind : {ThemeKind::Light, ThemeKind::Dark})
        addChoice(themes, kind == ThemeKind::Light ? tr("Light") : tr("Dark"), Theme::current().kind == kind,
                  [this, kind] { applyTheme(m_preferences.theme = kind); });
    view->addSeparator();
    auto* languages = new QActionGroup(this);
    for (const Language language : {Language::English, Language::Korean}) {
        // Each in its own words, for whoever cannot read the other.
        const bool korean = language == Language::Korean;
        addChoice(languages, korean ? "한국어" : "English", m_preferences.language == language,
                  [this, language, korean] {
                      m_preferences.language = language;
                      showError(this, korean ? "다음 시작부터 한국어로 표시합니다."
                                             : "Fieldwatch will be in English from its next start.");
                  });
    }
    m_accounts = new AccountControls(*this, *m_workspace);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("About Fieldwatch"), this, &MainWindow::showAbout);
}

void MainWindow::setOperatorMode(bool on)
{
    if (on)
        m_preferences.geometry = saveGeometry();
    menuBar()->setVisible(!on);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
}

void MainWindow::showAbout()
{
    auto* dialog = new FormDialog("Fieldwatch " + QApplication::applicationVersion(), tr("Close"), this);
    QLabel* text =
        makeLabel(tr("Supervises, commissions and replays serial control networks.") + "\n\n" +
                  tr("Free software under the GNU General Public License, version 3. Built with Qt %1.")
                      .arg(qVersion()) +
                  "\n\n" + tr("Journal and recordings: %1").arg(dataFolder()));
    text->setWordWrap(true);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    dialog->body().addWidget(text);
    dialog->body().addWidget(makeNote(
        tr("Fieldwatch is not an approved fire receiver or interlocking, and has not been tried on real hardware."),
        Tone::Warning));
    dialog->cancelButton().hide();
    dialog->open();
}

} // namespace fieldwatch
