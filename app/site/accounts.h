#pragma once

#include <QJsonObject>

#include <chrono>
#include <optional>
#include <vector>

namespace fieldwatch {

/// Each may do all that the ones before it may.
enum class UserRole : std::uint8_t { Viewer, Operator, Engineer };

QString keyOf(UserRole role);
QString describe(UserRole role);

/// PBKDF2 with HMAC-SHA-512.
struct PasswordHash {
    static constexpr int saltBytes = 16;
    static constexpr int keyBytes = 32;
    /// More would freeze the window at each log-in.
    static constexpr int mostIterations = 2'000'000;

    int iterations = 0;
    QByteArray salt;
    QByteArray key;
};

struct Account {
    QString name;
    UserRole role = UserRole::Viewer;
    PasswordHash password;
    QJsonObject unknownKeys;
};

/// Who may work a site. With no account, everybody may do everything.
struct Accounts {
    static constexpr std::size_t mostUsers = 200;
    static constexpr int longestName = 40;
    static constexpr std::chrono::minutes longestIdle{24 * 60};

    std::vector<Account> users;
    /// Without input for this long, the user is logged out. Zero for never.
    std::chrono::minutes idleLimit{15};
    QJsonObject unknownKeys;

    /// Case, blanks around it and the way an accent or a syllable is composed do not matter.
    const Account* find(const QString& name) const;
    Account* find(const QString& name);
    /// Throws an Error if the name is unfit or taken, or there is no room.
    void add(Account account);
    bool hasEngineer() const;
};

enum class Hashes : std::uint8_t { Omit, Include };

/// Reads a site's "accounts". Throws an Error that names the key, and never quotes a hash.
Accounts readAccounts(const QJsonObject& object, QStringList& warnings);
QJsonObject toJson(const Accounts& accounts, Hashes hashes);

} // namespace fieldwatch
