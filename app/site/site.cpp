#include "app/site/site.h"

#include "app/app_text.h"
#include "app/site/link_files.h"
#include "app/site/setup_json.h"
#include "protocols/core/error.h"
#include "protocols/core/text_file.h"

#include <QJsonDocument>

namespace fieldwatch {

namespace {

constexpr int mostMebibytes = 1 << 30;
constexpr std::size_t mostLinks = 256;
constexpr qsizetype largestSiteFilesMebibytes = 256;

LinkConfig readLink(const QJsonValue& value, const QString& place, Site& site,
                    const ProtocolRegistry& protocols)
{
    if (!value.isObject())
        throw Error(place + ": " + AppText::tr("Write it as an object in { }."));
    JsonReader reader(value.toObject(), place + '.');
    LinkConfig link;
    link.setup = readSetup(reader, protocols, link.unknownSettings);
    link.port = {reader.text("port"), reader.text("usb", ""), reader.text("second_port", ""),
                 reader.boolean("remove_echo", false)};
    const auto rts = rtsUseKeys.find(reader.text("rts", rtsUseKeys.key(RtsUse::Unused)));
    if (!rts)
        reader.fail("rts", AppText::tr("Write one of: %1.").arg("unused, on-to-send, off-to-send"));
    link.port.rts = *rts;
    link.scenario = reader.text("scenario", "");
    link.unknownKeys = reader.rest();
    site.warnings << reader.warnings() << JsonReader(link.unknownSettings, place + ".settings.").warnings();
    for (const LinkConfig& other : site.links) {
        if (other.setup.name == link.setup.name)
            reader.fail("name", AppText::tr("Another link is named \"%1\" already.").arg(link.setup.name));
    }
    try {
        const Protocol& protocol = protocols.get(link.setup.protocol);
        attachFiles(link.setup.settings, protocol, site.folder);
        protocol.configure(link.setup);
    } catch (const Error& error) {
        throw Error(place + ": " + error.message());
    }
    return link;
}

qsizetype fileBytesOf(const LinkConfig& link)
{
    qsizetype total = 0;
    for (const auto& entry : link.setup.settings.attachments()) {
        for (const Attachment& file : entry.second)
            total += file.content.size();
    }
    return total;
}

void readSite(const QJsonObject& object, Site& site, const ProtocolRegistry& protocols)
{
    JsonReader reader(object, {});
    if (object["format"].toDouble() > Site::format)
        reader.fail("format",
                    AppText::tr("This site is from a newer Fieldwatch. Update the program to open it."));
    reader.integer("format", 1, Site::format);
    site.name = reader.text("name", QFileInfo(site.path).completeBaseName());

    JsonReader recording(reader.object("recording"), "recording.");
    const auto mebibytes = [&](const QString& key, std::int64_t fallback) {
        return std::int64_t(recording.integer(key, 1, mostMebibytes, int(fallback >> 20))) << 20;
    };
    site.recording = {mebibytes("file_mib", site.recording.fileBytes),
                      mebibytes("quota_mib", site.recording.quotaBytes)};
    site.unknownRecordingKeys = recording.rest();

    if (JsonReader broker(reader.object("broker"), "broker."); !broker.rest().isEmpty()) {
        site.broker = readBroker(broker);
        site.warnings << broker.warnings();
    }

    qsizetype fileBytes = 0;
    for (const auto& link : reader.array("links")) {
        const QString place = QString("links[%1]").arg(site.links.size());
        if (site.links.size() == mostLinks)
            throw Error(AppText::tr("%1 has more than the limit of %2 links.")
                            .arg(site.name, QString::number(mostLinks)));
        site.links.push_back(readLink(link, place, site, protocols));
        fileBytes += fileBytesOf(site.links.back());
        if (fileBytes > largestSiteFilesMebibytes << 20)
            throw Error(AppText::tr("With %1, the files of all links pass the limit of %2 MiB.")
                            .arg(place, QString::number(largestSiteFilesMebibytes)));
    }
    if (object.contains("accounts"))
        site.accounts = readAccounts(reader.object("accounts"), site.warnings);
    site.unknownKeys = reader.rest();
    // Layouts, bookmarks and property files have a "format" too, and would pass for an empty site.
    if (!object.contains("links") && !site.broker && !site.unknownKeys.isEmpty())
        throw Error(AppText::tr("This is not a site: it has no \"links\"."));
    site.warnings << reader.warnings() << recording.warnings();
}

QJsonObject merged(QJsonObject known, const QJsonObject& unknown)
{
    for (auto entry = unknown.begin(); entry != unknown.end(); ++entry)
        known.insert(entry.key(), entry.value());
    return known;
}

QJsonObject withAccounts(QJsonObject site, const Accounts& accounts, Hashes hashes)
{
    site["format"] = accounts.users.empty() ? 1 : Site::format;
    site.remove("accounts");
    if (!accounts.users.empty())
        site["accounts"] = toJson(accounts, hashes);
    return site;
}

QJsonObject linkJson(const LinkConfig& link)
{
    QJsonObject object = toJson(link.setup);
    object["settings"] = merged(object["settings"].toObject(), link.unknownSettings);
    object["port"] = link.port.path;
    for (const auto& [key, text] :
         {std::pair("usb", link.port.usb), std::pair("second_port", link.port.secondPath),
          std::pair("scenario", link.scenario)}) {
        if (!text.isEmpty())
            object[key] = text;
    }
    if (link.port.removeEcho)
        object["remove_echo"] = true;
    if (link.port.rts != RtsUse::Unused)
        object["rts"] = rtsUseKeys.key(link.port.rts);
    return merged(object, link.unknownKeys);
}

/// Writes `file` into `folder` and returns its name there. Only a file that is `ours` may be replaced.
QString storeBeside(const Attachment& file, const QDir& folder, const QStringList& ours)
{
    const QFileInfo wanted(QFileInfo(file.name).fileName());
    for (const QString& path : ours) {
        if (QFileInfo(path).fileName() == wanted.fileName() && QFileInfo(path).isWritable()) {
            writeWholeFile(path, file.content);
            return folder.relativeFilePath(path);
        }
    }
    QString name = wanted.fileName();
    for (int copy = 2; folder.exists(name) && readAttachment(folder.filePath(name)).content != file.content;
         ++copy)
        name = wanted.completeBaseName() + '-' + QString::number(copy) + '.' + wanted.suffix();
    writeWholeFile(folder.filePath(name), file.content);
    return name;
}

void moveFiles(LinkConfig& link, const Protocol& protocol, const QDir& from, const QDir& to)
{
    Settings& settings = link.setup.settings;
    for (const SettingSpec& spec : protocol.settings()) {
        if (!spec.isFile() || !(settings.values().contains(spec.key) || link.unsavedFiles.contains(spec.key)))
            continue;
        QStringList paths;
        for (const QString& named : settings.text(spec.key).split('\n', Qt::SkipEmptyParts))
            paths << QDir::cleanPath(from.absoluteFilePath(named));
        const bool builtIn =
            std::ranges::any_of(paths, [](const QString& path) { return path.startsWith(':'); });
        QStringList moved;
        if (builtIn || link.unsavedFiles.contains(spec.key)) {
            for (const Attachment& file : settings.files(spec.key))
                moved << storeBeside(file, to, paths);
        } else {
            for (const QString& path : paths)
                moved << to.relativeFilePath(path);
        }
        settings.set(spec.key, moved.join('\n'));
    }
    link.unsavedFiles.clear();
    if (link.scenario.isEmpty() || !QFileInfo(from, link.scenario).isFile())
        return;
    const QString scenario = from.absoluteFilePath(link.scenario);
    link.scenario = scenario.startsWith(':') ? storeBeside(readAttachment(scenario), to, {})
                                             : to.relativeFilePath(scenario);
}

} // namespace

bool looksLikeSite(const QByteArray& head)
{
    const QByteArray letters = QByteArray(head).replace('\0', "");
    return letters.left(64).contains('{') &&
           (letters.contains("\"links\"") || letters.contains("\"format\"") ||
            letters.contains("\"accounts\""));
}

Site loadSite(const QString& path, const ProtocolRegistry& protocols)
{
    const Attachment file = readAttachment(path);
    Site site;
    site.path = QFileInfo(path).absoluteFilePath();
    site.folder = QFileInfo(path).absoluteDir();
    const QString text = decodeText(file.content, path);
    try {
        readSite(parseJsonObject(text.toUtf8()), site, protocols);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
    for (QString& warning : site.warnings)
        warning.prepend(path + ": ");
    return site;
}

Site demoSite(const ProtocolRegistry& protocols)
{
    Site site = loadSite(":/demo/site.json", protocols);
    site.path.clear();
    site.name = AppText::tr("Demo site");
    return site;
}

void saveSite(Site& site, const QString& path, const ProtocolRegistry& protocols)
{
    Site saved = site;
    saved.path = QFileInfo(path).absoluteFilePath();
    saved.folder = QFileInfo(path).absoluteDir();
    if (saved.name.isEmpty())
        saved.name = QFileInfo(path).completeBaseName();
    for (LinkConfig& link : saved.links)
        moveFiles(link, protocols.get(link.setup.protocol), site.folder, saved.folder);
    if (saved.broker && !saved.broker->caFile.isEmpty())
        saved.broker->caFile =
            saved.folder.relativeFilePath(site.folder.absoluteFilePath(saved.broker->caFile));
    writeWholeFile(saved.path,
                   QJsonDocument(withAccounts(toJson(saved), saved.accounts, Hashes::Include)).toJson());
    site = saved;
}

void saveAccounts(const QString& path, const Accounts& accounts)
{
    const QString text = decodeText(readAttachment(path).content, path);
    QJsonObject stored;
    try {
        stored = parseJsonObject(text.toUtf8());
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
    writeWholeFile(path, QJsonDocument(withAccounts(stored, accounts, Hashes::Include)).toJson());
}

QJsonObject toJson(const Site& site)
{
    QJsonArray links;
    for (const LinkConfig& link : site.links)
        links.append(linkJson(link));
    const QJsonObject recording{{"file_mib", qint64(site.recording.fileBytes >> 20)},
                                {"quota_mib", qint64(site.recording.quotaBytes >> 20)}};
    QJsonObject object{
        {"name", site.name}, {"recording", merged(recording, site.unknownRecordingKeys)}, {"links", links}};
    if (site.broker)
        object["broker"] = toJson(*site.broker);
    return withAccounts(merged(object, site.unknownKeys), site.accounts, Hashes::Omit);
}

} // namespace fieldwatch
