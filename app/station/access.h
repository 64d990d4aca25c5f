#pragma once

#include "app/site/accounts.h"
#include "protocols/core/event.h"

#include <QObject>

#include <functional>
#include <map>

namespace fieldwatch {

/// Something that only some may do, in the journal's terms.
struct Deed {
    UserRole needs = UserRole::Engineer;
    QString text;
    QString link;
    QString source = QStringLiteral("link");
};

/// Who is logged in at a station, and what they may do. It journals every log-in, change of an account and
/// refusal. For the main thread.
class Access : public QObject {
    Q_OBJECT

public:
    struct Services {
        std::function<Time()> now;
        std::function<void(const Event&)> journal;
        /// Keeps changed accounts. If it throws an Error, they stay as they were.
        std::function<void(const Accounts&)> store;
    };

    /// `systemUser` is who acts on a site that has no accounts.
    Access(Accounts accounts, QString systemUser, Services services);

    const Accounts& accounts() const { return m_accounts; }
    bool hasAccounts() const { return !m_accounts.users.empty(); }
    /// Null while nobody is logged in.
    const Account* account() const;
    /// Who the journal says acted.
    const QString& user() const;
    UserRole role() const;
    bool allows(UserRole needed) const { return role() >= needed; }
    /// What is said to somebody who lacks that role.
    static QString objection(UserRole needed);

    /// False if the deed is refused, which is then journalled and signalled.
    bool permits(const Deed& deed);
    /// Journals a refusal, and throws it as an Error.
    void require(const Deed& deed);

    /// Throws an Error if the name or the password is wrong, or it is too soon after several failures.
    void logIn(const QString& name, const QString& password);
    void logOut();
    /// The user pressed a key or a button.
    void noteActivity();
    /// Logs out a user who has been idle for too long.
    void expire();

    // These throw an Error, and then change nothing.
    void changeOwnPassword(const QString& present, const PasswordHash& wanted);
    /// The first account must be an engineer's, and is logged in at once.
    void addAccount(const Account& added);
    void changeAccount(const QString& name, UserRole newRole, const std::optional<PasswordHash>& password);
    void removeAccount(const QString& name);
    void setIdleLimit(std::chrono::minutes limit);
    /// Removes all accounts, which opens the site to everybody.
    void switchOff();

signals:
    /// The accounts, or who is logged in.
    void changed();
    /// Whatever was begun under that name must not be finished under another.
    void loggedOut();
    void refused(const QString& message);

private:
    struct Failures {
        int count = 0;
        Time nextTry{};
    };

    /// Journals a refusal, and returns its message. Empty if the deed is allowed.
    QString refusalOf(const Deed& deed);
    const Account& authenticate(const QString& name, const QString& password, const QString& what);
    void endSession(const QString& text);
    void edit(const QString& what, const std::function<void(Accounts&)>& change);
    void keep(const Accounts& edited, const QString& what);
    void note(EventKind kind, const QString& text, const QString& who) const;

    Accounts m_accounts;
    const QString m_systemUser;
    const QString m_nobody = QStringLiteral("(nobody)");
    const Services m_services;
    QString m_loggedIn;
    Time m_lastActivity{};
    /// By account, so that failures under one name keep nobody else out. Unknown names share the empty one.
    std::map<QString, Failures> m_failures;
};

} // namespace fieldwatch
