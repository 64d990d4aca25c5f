#include "app/site/accounts.h"

#include "app/app_text.h"
#include "app/site/json_reader.h"
#include "protocols/core/enum_keys.h"
#include "protocols/core/error.h"

#include <algorithm>

namespace fieldwatch {

namespace {

constexpr EnumKeys<UserRole, 3> userRoleKeys{{"viewer", "operator", "engineer"}};
constexpr const char* passwordScheme = "pbkdf2-sha512";

QString tidyName(const QString& name)
{
    return name.simplified().normalized(QString::NormalizationForm_C);
}

PasswordHash readPasswordHash(JsonReader reader)
{
    if (reader.text("scheme") != QLatin1StringView(passwordScheme))
        reader.fail("scheme", AppText::tr("Write one of: %1.").arg(passwordScheme));
    const auto bytes = [&reader](const QString& key, int size) {
        const QByteArray text = reader.text(key).toLatin1().toLower();
        QByteArray value = QByteArray::fromHex(text);
        if (value.size() != size || value.toHex() != text)
            reader.fail(key, AppText::tr("It must be %1 hex digits.").arg(size * 2));
        return value;
    };
    return {reader.integer("iterations", 1, PasswordHash::mostIterations),
            bytes("salt", PasswordHash::saltBytes), bytes("key", PasswordHash::keyBytes)};
}

void readAccount(const QJsonValue& value, Accounts& accounts, QStringList& warnings)
{
    const QString place = QString("accounts.users[%1]").arg(accounts.users.size());
    if (!value.isObject())
        throw Error(place + ": " + AppText::tr("Write it as an object in { }."));
    JsonReader reader(value.toObject(), place + '.');
    const QString name = reader.text("name");
    const auto role = userRoleKeys.find(reader.text("role"));
    if (!role)
        reader.fail("role", AppText::tr("Write one of: %1.").arg("viewer, operator, engineer"));
    const PasswordHash password = readPasswordHash({reader.object("password"), place + ".password."});
    try {
        accounts.add({name, *role, password, reader.rest()});
    } catch (const Error& error) {
        reader.fail("name", error.message());
    }
    warnings << reader.warnings();
}

} // namespace

QString keyOf(UserRole role)
{
    return userRoleKeys.key(role);
}

QString describe(UserRole role)
{
    switch (role) {
    case UserRole::Viewer: return AppText::tr("Viewer");
    case UserRole::Operator: return AppText::tr("Operator");
    case UserRole::Engineer: break;
    }
    return AppText::tr("Engineer");
}

const Account* Accounts::find(const QString& name) const
{
    const auto found = std::ranges::find_if(users, [wanted = tidyName(name)](const Account& user) {
        return user.name.compare(wanted, Qt::CaseInsensitive) == 0;
    });
    return found == users.end() ? nullptr : &*found;
}

Account* Accounts::find(const QString& name)
{
    return const_cast<Account*>(std::as_const(*this).find(name));
}

void Accounts::add(Account account)
{
    account.name = tidyName(account.name);
    // The first letter keeps a name apart from the journal's "(nobody)".
    if (account.name.isEmpty() || account.name.size() > longestName || !account.name[0].isLetterOrNumber() ||
        !std::ranges::all_of(account.name, [](QChar letter) { return letter.isPrint(); }))
        throw Error(AppText::tr("A name begins with a letter or a digit, and has up to %1 characters.")
                        .arg(longestName));
    if (find(account.name))
        throw Error(AppText::tr("There is an account named \"%1\" already.").arg(account.name));
    if (users.size() >= mostUsers)
        throw Error(AppText::tr("A site can have %1 accounts. Remove one first.").arg(mostUsers));
    users.push_back(std::move(account));
}

bool Accounts::hasEngineer() const
{
    return std::ranges::count(users, UserRole::Engineer, &Account::role) > 0;
}

Accounts readAccounts(const QJsonObject& object, QStringList& warnings)
{
    Accounts accounts;
    JsonReader reader(object, "accounts.");
    accounts.idleLimit = std::chrono::minutes(reader.integer(
        "idle_minutes", 0, int(Accounts::longestIdle.count()), int(accounts.idleLimit.count())));
    for (const auto& user : reader.array("users"))
        readAccount(user, accounts, warnings);
    // Also with no users at all: a mistyped key must not leave the site open.
    if (!accounts.hasEngineer())
        reader.fail("users", AppText::tr("One account at least must be an engineer's."));
    accounts.unknownKeys = reader.rest();
    warnings << reader.warnings();
    return accounts;
}

QJsonObject toJson(const Accounts& accounts, Hashes hashes)
{
    // What a later version added may be as secret as a hash.
    const bool whole = hashes == Hashes::Include;
    QJsonArray users;
    for (const Account& account : accounts.users) {
        QJsonObject user = whole ? account.unknownKeys : QJsonObject();
        user["name"] = account.name;
        user["role"] = keyOf(account.role);
        if (whole) {
            user["password"] = QJsonObject{{"scheme", passwordScheme},
                                           {"iterations", account.password.iterations},
                                           {"salt", QString::fromLatin1(account.password.salt.toHex())},
                                           {"key", QString::fromLatin1(account.password.key.toHex())}};
        }
        users.append(user);
    }
    QJsonObject object = whole ? accounts.unknownKeys : QJsonObject();
    object["idle_minutes"] = int(accounts.idleLimit.count());
    object["users"] = users;
    return object;
}

} // namespace fieldwatch
