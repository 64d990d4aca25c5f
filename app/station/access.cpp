#include "app/station/access.h"

#include "app/station/password.h"
#include "protocols/core/error.h"

namespace fieldwatch {

namespace {

/// The wait is capped, since whoever is kept out may have a fire to attend to.
std::chrono::seconds waitAfterFailures(int failures)
{
    constexpr int firstSlowed = 3;
    constexpr std::array waits{5, 10, 20, 40, 60};
    return std::chrono::seconds(
        failures < firstSlowed ? 0
                               : waits.at(std::min<std::size_t>(failures - firstSlowed, waits.size() - 1)));
}

Account& existingAccount(Accounts& accounts, const QString& name)
{
    Account* found = accounts.find(name);
    if (!found)
        throw Error(Access::tr("There is no account named \"%1\".").arg(name));
    return *found;
}

} // namespace

Access::Access(Accounts accounts, QString systemUser, Services services)
    : m_accounts(std::move(accounts)), m_systemUser(std::move(systemUser)), m_services(std::move(services))
{
}

const Account* Access::account() const
{
    return m_accounts.find(m_loggedIn);
}

const QString& Access::user() const
{
    return !hasAccounts() ? m_systemUser : m_loggedIn.isEmpty() ? m_nobody : m_loggedIn;
}

UserRole Access::role() const
{
    return !hasAccounts() ? UserRole::Engineer : account() ? account()->role : UserRole::Viewer;
}

QString Access::objection(UserRole needed)
{
    return needed == UserRole::Engineer ? tr("Only an engineer may do this.")
                                        : tr("Only an operator or an engineer may do this.");
}

QString Access::refusalOf(const Deed& deed)
{
    expire();
    if (allows(deed.needs))
        return {};
    QString message = deed.text + ": " + objection(deed.needs);
    m_services.journal({0, m_services.now(), deed.link, Category::Operator, deed.source, EventKind::Refused,
                        Priority::Low, message, user()});
    return message;
}

bool Access::permits(const Deed& deed)
{
    const QString refusal = refusalOf(deed);
    if (!refusal.isEmpty())
        emit refused(refusal);
    return refusal.isEmpty();
}

void Access::require(const Deed& deed)
{
    if (const QString refusal = refusalOf(deed); !refusal.isEmpty())
        throw Error(refusal);
}

void Access::note(EventKind kind, const QString& text, const QString& who) const
{
    m_services.journal(
        {0, m_services.now(), {}, Category::Operator, "account", kind, Priority::Low, text, who});
}

const Account& Access::authenticate(const QString& name, const QString& password, const QString& what)
{
    if (!hasAccounts())
        throw Error(tr("This site has no accounts."));
    const Account* claimed = m_accounts.find(name);
    Failures& failures = m_failures[claimed ? claimed->name : QString()];
    if (const Duration left = failures.nextTry - m_services.now(); left > Duration::zero())
        throw Error(tr("Too many attempts have failed. Try again in %1 s.")
                        .arg(std::chrono::ceil<std::chrono::seconds>(left).count()));
    // An unknown name takes as long as a known one.
    if (isPasswordOf((claimed ? *claimed : m_accounts.users.front()).password, password) && claimed) {
        failures = {};
        return *claimed;
    }
    failures.nextTry = m_services.now() + waitAfterFailures(++failures.count);
    // An unknown name is not journalled: it is often a password typed into the wrong field.
    note(EventKind::Refused, what + ": " + (claimed ? tr("Wrong password") : tr("Unknown name")),
         claimed ? claimed->name : m_nobody);
    throw Error(tr("The name or the password is wrong."));
}

void Access::logIn(const QString& name, const QString& password)
{
    const Account known = authenticate(name, password, tr("Log in"));
    logOut();
    m_loggedIn = known.name;
    m_lastActivity = m_services.now();
    note(EventKind::Done, tr("Logged in (%1)").arg(describe(known.role)), user());
    emit changed();
}

void Access::logOut()
{
    endSession(tr("Logged out"));
}

void Access::endSession(const QString& text)
{
    if (m_loggedIn.isEmpty())
        return;
    note(EventKind::Done, text, std::exchange(m_loggedIn, {}));
    emit loggedOut();
    emit changed();
}

void Access::noteActivity()
{
    // After a PC's sleep, the key that wakes it must not prolong a session that is over.
    expire();
    m_lastActivity = m_services.now();
}

void Access::expire()
{
    const std::chrono::minutes limit = m_accounts.idleLimit;
    if (!m_loggedIn.isEmpty() && limit.count() > 0 && m_services.now() - m_lastActivity >= limit)
        endSession(tr("Logged out after %1 min without input").arg(limit.count()));
}

void Access::changeOwnPassword(const QString& present, const PasswordHash& wanted)
{
    expire();
    if (!account())
        throw Error(tr("Log in first."));
    const QString what = tr("Change password");
    authenticate(m_loggedIn, present, what);
    Accounts edited = m_accounts;
    existingAccount(edited, m_loggedIn).password = wanted;
    keep(edited, what);
}

void Access::addAccount(const Account& added)
{
    const bool first = !hasAccounts();
    edit(tr("Add the account %1 (%2)").arg(added.name.simplified(), describe(added.role)),
         [&](Accounts& edited) { edited.add(added); });
    if (!first)
        return;
    m_loggedIn = m_accounts.users.front().name;
    m_lastActivity = m_services.now();
    note(EventKind::Done, tr("Logged in (%1)").arg(describe(role())), user());
    emit changed();
}

void Access::changeAccount(const QString& name, UserRole newRole, const std::optional<PasswordHash>& password)
{
    const QString what =
        password ? tr("Change the account %1 (%2) and its password") : tr("Change the account %1 (%2)");
    edit(what.arg(name, describe(newRole)), [&](Accounts& edited) {
        Account& changing = existingAccount(edited, name);
        changing.role = newRole;
        changing.password = password.value_or(changing.password);
    });
    if (password)
        m_failures.erase(m_accounts.find(name)->name);
}

void Access::removeAccount(const QString& name)
{
    edit(tr("Remove the account %1").arg(name), [&](Accounts& edited) {
        edited.users.erase(edited.users.begin() + (&existingAccount(edited, name) - edited.users.data()));
    });
}

void Access::setIdleLimit(std::chrono::minutes limit)
{
    const std::chrono::minutes kept = std::clamp(limit, std::chrono::minutes(0), Accounts::longestIdle);
    edit(kept.count() == 0 ? tr("Never log out an idle user")
                           : tr("Log out an idle user after %1 min").arg(kept.count()),
         [kept](Accounts& edited) { edited.idleLimit = kept; });
}

void Access::switchOff()
{
    const QString what = tr("Switch accounts off");
    require({.text = what, .source = "account"});
    keep({}, what);
}

void Access::edit(const QString& what, const std::function<void(Accounts&)>& change)
{
    require({.text = what, .source = "account"});
    Accounts edited = m_accounts;
    change(edited);
    if (!edited.hasEngineer())
        throw Error(tr("The site would be left without an engineer. Add another engineer first."));
    keep(edited, what);
}

void Access::keep(const Accounts& edited, const QString& what)
{
    m_services.store(edited);
    note(EventKind::Done, what, user());
    m_accounts = edited;
    std::erase_if(m_failures, [this](const auto& entry) { return !m_accounts.find(entry.first); });
    if (!account())
        logOut();
    emit changed();
}

} // namespace fieldwatch
