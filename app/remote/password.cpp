#include "app/remote/password.h"

#include "app/remote/remote_text.h"
#include "protocols/core/error.h"

#include <QFile>

#include <unistd.h>

namespace fieldwatch::remote {

namespace {

constexpr qint64 longestPassword = 4096;

QString passwordFromFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(RemoteText::tr("Cannot read the password file %1: %2").arg(path, file.errorString()));
    // systemd grants a credential to its service by an access list, which shows as the group's permission.
    const QString credentials = qEnvironmentVariable("CREDENTIALS_DIRECTORY");
    const bool fromSystemd = !credentials.isEmpty() && path.startsWith(credentials + '/');
    if (file.permissions().testAnyFlags(QFile::ReadOther | QFile::WriteOther) ||
        (!fromSystemd && file.permissions().testAnyFlags(QFile::ReadGroup | QFile::WriteGroup)))
        throw Error(
            RemoteText::tr("The password file %1 is open to other users. Run: chmod 600 %1").arg(path));
    QByteArray line = file.readLine(longestPassword);
    while (line.endsWith('\n') || line.endsWith('\r'))
        line.chop(1);
    return QString::fromUtf8(line);
}

} // namespace

std::optional<QString> passwordFromEnvironment()
{
    if (const QString path = qEnvironmentVariable("FIELDWATCH_MQTT_PASSWORD_FILE"); !path.isEmpty())
        return passwordFromFile(path);
    const QString password = qEnvironmentVariable("FIELDWATCH_MQTT_PASSWORD");
    return password.isEmpty() ? std::nullopt : std::optional(password);
}

std::optional<QString> passwordFromTerminal(const QString& prompt)
{
    const char* typed = ::isatty(STDIN_FILENO) ? ::getpass(prompt.toLocal8Bit().constData()) : nullptr;
    return typed ? std::optional(QString::fromLocal8Bit(typed)) : std::nullopt;
}

} // namespace fieldwatch::remote
