#include "tests/support/testing.h"

#include <QDir>
#include <QFile>

#include <algorithm>

namespace fieldwatch::testing {

Bytes hex(const QString& text)
{
    const auto bytes = fromHex(text);
    if (!bytes)
        qFatal("Not hex: %s", qPrintable(text));
    return *bytes;
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(path));
    return file.readAll();
}

void writeFile(const QString& path, const QByteArray& content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
}

QString sourcePath(const QString& relative)
{
    return QDir(SOURCE_DIR).filePath(relative);
}

QString programPath(const QString& name)
{
    return QDir(PROGRAM_DIR).filePath(name);
}

QString corpusPath(const QString& relative)
{
    return QDir(qEnvironmentVariable("FIELDWATCH_CORPUS", sourcePath("../shared/corpus"))).filePath(relative);
}

bool haveCorpus()
{
    return QDir(corpusPath({})).exists();
}

QString errorOf(const std::function<void()>& job)
{
    try {
        job();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

QString pointText(const std::vector<Point>& points, const QString& name)
{
    const auto found = std::ranges::find(points, name, &Point::name);
    return found == points.end() ? "(absent)" : toText(found->value);
}

} // namespace fieldwatch::testing
