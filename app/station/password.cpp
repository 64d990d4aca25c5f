#include "app/station/password.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

#include <QPasswordDigestor>
#include <QRandomGenerator>

namespace fieldwatch {

namespace {

/// Input methods differ in whether they compose a syllable or an accent.
QString composedPassword(const QString& password)
{
    return password.normalized(QString::NormalizationForm_KC);
}

QByteArray stretched(const QString& password, const QByteArray& salt, int iterations)
{
    return QPasswordDigestor::deriveKeyPbkdf2(QCryptographicHash::Sha512, composedPassword(password).toUtf8(),
                                              salt, iterations, PasswordHash::keyBytes);
}

} // namespace

PasswordHash hashPassword(const QString& password, int iterations)
{
    if (composedPassword(password).size() < shortestPassword)
        throw Error(AppText::tr("A password needs %1 characters at least.").arg(shortestPassword));
    QByteArray salt(PasswordHash::saltBytes, '\0');
    for (char& byte : salt)
        byte = char(QRandomGenerator::system()->bounded(256));
    return {iterations, salt, stretched(password, salt, iterations)};
}

bool isPasswordOf(const PasswordHash& hash, const QString& password)
{
    const QByteArray key = stretched(password, hash.salt, hash.iterations);
    if (key.size() != PasswordHash::keyBytes || hash.key.size() != key.size())
        return false;
    // Every byte is looked at, so the time taken says nothing of where they differ.
    int difference = 0;
    for (qsizetype index = 0; index < key.size(); ++index)
        difference |= key[index] ^ hash.key[index];
    return difference == 0;
}

} // namespace fieldwatch
