#pragma once

#include "app/station/access.h"

#include <QPointer>

class QAction;
class QLabel;
class QMainWindow;
class QMenu;

namespace fieldwatch {

class AccountIcon;
class CardButton;
class Workspace;

/// The window's side of accounts: the menu, the badge that says who is logged in, and the watch for input.
class AccountControls : public QObject {
    Q_OBJECT

public:
    AccountControls(QMainWindow& window, Workspace& workspace);

    /// Until it is destroyed with its station.
    void follow(Access& access);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeBadge();
    void present();
    void showLogIn(const QString& reason);
    void editAccounts();
    void closeDialogs();

    QMainWindow& m_window;
    QPointer<Access> m_access;
    QMenu* m_menu;
    QAction* m_logIn;
    QAction* m_logOut;
    QAction* m_changePassword;
    QAction* m_edit;
    QWidget* m_badge = nullptr;
    CardButton* m_button = nullptr;
    AccountIcon* m_icon = nullptr;
    QLabel* m_name = nullptr;
    QLabel* m_role = nullptr;
    QPointer<QWidget> m_logInDialog;
};

} // namespace fieldwatch
