#include "app/site/link_files.h"

#include "app/app_text.h"
#include "protocols/core/error.h"
#include "protocols/core/text_file.h"

namespace fieldwatch {

namespace {

/// They are copied into every recording.
constexpr qint64 largestLinkMebibytes = 64;

QStringList filesOf(const SettingSpec& spec, const QString& path)
{
    if (spec.kind != SettingKind::Files || !QFileInfo(path).isDir())
        return {path};
    QStringList patterns;
    for (const QString& suffix : spec.suffixes)
        patterns << "*." + suffix;
    QStringList files;
    for (const QFileInfo& file : QDir(path).entryInfoList(patterns, QDir::Files, QDir::Name))
        files << file.filePath();
    return files;
}

} // namespace

void attachFiles(Settings& settings, const Protocol& protocol, const QDir& folder)
{
    qint64 total = 0;
    for (const SettingSpec& spec : protocol.settings()) {
        if (!spec.isFile() || settings.attachments().contains(spec.key))
            continue;
        std::vector<Attachment> files;
        for (const QString& named : settings.text(spec.key).split('\n', Qt::SkipEmptyParts)) {
            for (const QString& path : filesOf(spec, QDir::cleanPath(folder.filePath(named)))) {
                total += files.emplace_back(readAttachment(path)).content.size();
                if (total > largestLinkMebibytes << 20)
                    throw Error(AppText::tr("With %1, the files of one link pass the limit of %2 MiB.")
                                    .arg(path, QString::number(largestLinkMebibytes)));
            }
        }
        if (!files.empty())
            settings.attach(spec.key, std::move(files));
    }
}

Scenario loadScenario(const QString& nameOrPath, const Protocol& protocol, const Engine& simulator,
                      const QDir& folder)
{
    if (nameOrPath.isEmpty())
        return {};
    QStringList names;
    for (const NamedScenario& scenario : protocol.scenarios()) {
        if (scenario.name == nameOrPath)
            return {scenario.name, scenario.script, simulator};
        names << scenario.name;
    }
    const QString path = folder.filePath(nameOrPath);
    if (!QFileInfo::exists(path))
        throw Error(AppText::tr("There is no scenario or file named \"%1\". The scenarios of %2 are: %3.")
                        .arg(nameOrPath, protocol.id(), names.join(", ")));
    return {nameOrPath, decodeText(readAttachment(path).content, path), simulator};
}

} // namespace fieldwatch
