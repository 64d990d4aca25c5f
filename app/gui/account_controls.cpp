#include "app/gui/account_controls.h"

#include "app/gui/account_dialogs.h"
#include "app/gui/accounts_editor.h"
#include "app/gui/card_button.h"
#include "app/gui/workspace.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"

#include <QApplication>
#include <QGridLayout>
#include <QMainWindow>
#include <QMenuBar>

namespace fieldwatch {

namespace {

/// Continues the page list's ground and edge.
class NavigationFoot final : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        const Theme theme = Theme::current();
        painter.fillRect(rect(), theme.border);
        painter.fillRect(rect().adjusted(0, 0, -1, 0), theme.surface);
    }
};

} // namespace

/// A person while somebody is logged in, and else a padlock.
class AccountIcon final : public QWidget {
public:
    void setLoggedIn(bool loggedIn)
    {
        m_loggedIn = loggedIn;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        const Theme theme = Theme::current();
        paintIcon(painter, m_loggedIn ? "user" : "lock", rect(), m_loggedIn ? theme.accent : theme.muted);
    }

private:
    bool m_loggedIn = false;
};

AccountControls::AccountControls(QMainWindow& window, Workspace& workspace)
    : QObject(&window), m_window(window), m_menu(window.menuBar()->addMenu(tr("&Account"))),
      m_logIn(m_menu->addAction(tr("Log in…"), Qt::CTRL | Qt::Key_L, this, [this] { showLogIn({}); })),
      m_logOut(m_menu->addAction(tr("Log out"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, this,
                                 [this] { m_access->logOut(); })),
      m_changePassword(m_menu->addAction(tr("Change password…"), this,
                                         [this] { askToChangePassword(&m_window, *m_access); })),
      m_edit(m_menu->addAction(QString(), this, &AccountControls::editAccounts))
{
    m_menu->setObjectName("account-menu");
    m_menu->insertSeparator(m_edit);
    for (QAction* action : {m_logIn, m_logOut}) {
        // They also work in a detached panel, and while the menu bar is hidden.
        action->setShortcutContext(Qt::ApplicationShortcut);
        window.addAction(action);
    }
    workspace.addBelowNavigation(makeBadge());
    present();
}

QWidget* AccountControls::makeBadge()
{
    const int unit = em(&m_window);
    m_button = new CardButton;
    m_button->setObjectName("account");
    m_icon = new AccountIcon;
    m_icon->setFixedSize(unit * 5 / 4, unit * 5 / 4);
    m_name = new ElidedLabel({}, TextStyle::Strong);
    m_name->setObjectName("account-name");
    m_role = new ElidedLabel({}, TextStyle::Caption);
    m_role->setObjectName("account-role");
    auto* content = new QGridLayout(m_button);
    content->setContentsMargins(unit / 2, unit * 3 / 8, unit / 4, unit * 3 / 8);
    content->setHorizontalSpacing(unit / 2);
    content->setVerticalSpacing(0);
    content->addWidget(m_icon, 0, 0, 2, 1);
    content->addWidget(m_name, 0, 1);
    content->addWidget(m_role, 1, 1);
    connect(m_button, &QAbstractButton::clicked, this, [this] {
        if (m_access->account())
            m_menu->popup(m_button->mapToGlobal(QPoint(0, -m_menu->sizeHint().height())));
        else
            showLogIn({});
    });

    m_badge = new NavigationFoot;
    auto* frame = new QVBoxLayout(m_badge);
    frame->setContentsMargins(unit * 3 / 8, unit / 4, unit * 3 / 8, unit / 2);
    frame->addWidget(m_button);
    return m_badge;
}

void AccountControls::follow(Access& access)
{
    m_access = &access;
    connect(&access, &Access::changed, this, &AccountControls::present);
    connect(&access, &QObject::destroyed, this, &AccountControls::present);
    connect(&access, &Access::refused, this, &AccountControls::showLogIn);
    connect(&access, &Access::loggedOut, this, &AccountControls::closeDialogs);
    present();
}

void AccountControls::present()
{
    const bool hasAccounts = m_access && m_access->hasAccounts();
    const Account* account = hasAccounts ? m_access->account() : nullptr;
    m_logIn->setEnabled(hasAccounts);
    m_logOut->setEnabled(account != nullptr);
    m_changePassword->setEnabled(account != nullptr);
    m_edit->setEnabled(m_access != nullptr);
    m_edit->setText(hasAccounts ? tr("Manage accounts…") : tr("Switch accounts on…"));
    m_badge->setVisible(hasAccounts);
    m_icon->setLoggedIn(account != nullptr);
    m_name->setText(account ? account->name : tr("Not logged in"));
    m_role->setText(account ? describe(account->role) : tr("Log in to act (Ctrl+L)"));
    m_button->setAccessibleName(m_name->text() + ", " + m_role->text());
    // It sees every event of the program, so it is there only while it is needed.
    if (account)
        QApplication::instance()->installEventFilter(this);
    else
        QApplication::instance()->removeEventFilter(this);
}

bool AccountControls::eventFilter(QObject* /*watched*/, QEvent* event)
{
    constexpr std::array input{QEvent::KeyPress, QEvent::Shortcut,   QEvent::MouseButtonPress,
                               QEvent::Wheel,    QEvent::TouchBegin, QEvent::InputMethod};
    if (m_access && std::ranges::count(input, event->type()) > 0)
        m_access->noteActivity();
    return false;
}

void AccountControls::showLogIn(const QString& reason)
{
    if (m_logInDialog)
        m_logInDialog->close();
    // A modal dialog would keep it from being used, unless it belongs to that one.
    QWidget* modal = QApplication::activeModalWidget();
    m_logInDialog = askToLogIn(modal ? modal : &m_window, *m_access, reason);
}

void AccountControls::editAccounts()
{
    if (!m_access->hasAccounts())
        askForAccount(&m_window, *m_access);
    else if (m_access->permits({.text = tr("Manage accounts"), .source = "account"}))
        (new AccountsEditor(*m_access, &m_window))->open();
}

// The next user must not finish what this one began, nor find the banner behind a modal dialog. A job's
// progress stays, since closing it would cancel the job.
void AccountControls::closeDialogs()
{
    for (QDialog* dialog : m_window.findChildren<QDialog*>()) {
        if (dialog->isVisible() && dialog != m_logInDialog && dialog->objectName() != u"progress")
            dialog->reject();
    }
}

} // namespace fieldwatch
