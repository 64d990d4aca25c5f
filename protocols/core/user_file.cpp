#include "protocols/core/user_file.h"

#include "protocols/core/core_text.h"

#include <QFileInfo>
#include <QSaveFile>

namespace fieldwatch {

Error cannotRead(const QString& path, const QString& cause)
{
    return Error(CoreText::tr("Cannot read %1: %2").arg(path, cause));
}

Error cannotWrite(const QString& path, const QString& cause)
{
    return Error(CoreText::tr("Cannot write %1: %2").arg(path, cause));
}

Attachment readAttachment(const QString& path)
{
    constexpr qint64 largestFileMebibytes = 32;
    if (QFileInfo(path).isDir())
        throw Error(CoreText::tr("%1 is a folder. Name a file in it.").arg(path));
    QFile file(path);
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        throw cannotRead(path, file.errorString());
    QByteArray content;
    for (QByteArray more; !(more = file.read(1 << 16)).isEmpty();) {
        content += more;
        if (content.size() > largestFileMebibytes << 20)
            throw Error(CoreText::tr("%1 is larger than the limit of %2 MiB.")
                            .arg(path, QString::number(largestFileMebibytes)));
    }
    return {QFileInfo(path).fileName(), content};
}

void writeInPieces(const QString& path, const std::function<void(const WriteBytes&)>& produce)
{
    QSaveFile file(path);
    const auto check = [&](bool written) {
        if (!written)
            throw cannotWrite(path, file.errorString());
    };
    check(file.open(QIODevice::WriteOnly));
    produce([&](const QByteArray& bytes) { check(file.write(bytes) == bytes.size()); });
    check(file.commit());
}

void writeWholeFile(const QString& path, const QByteArray& content)
{
    writeInPieces(path, [&content](const WriteBytes& write) { write(content); });
}

} // namespace fieldwatch
