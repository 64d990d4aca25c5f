#pragma once

#include "app/site/accounts.h"
#include "app/site/broker_config.h"
#include "app/site/link_config.h"
#include "protocols/registry.h"

#include <QDir>

namespace fieldwatch {

struct RecordingLimits {
    std::int64_t fileBytes = std::int64_t(64) << 20;
    /// The oldest recordings are deleted to stay below this.
    std::int64_t quotaBytes = std::int64_t(4096) << 20;
};

struct Site {
    /// The newest. Only a site with accounts is saved in it, so that a program that would ignore them refuses
    /// it.
    static constexpr int format = 2;

    QString name;
    /// Empty until it is saved.
    QString path;
    /// Where its relative paths start.
    QDir folder;
    std::vector<LinkConfig> links;
    RecordingLimits recording;
    std::optional<BrokerConfig> broker;
    QJsonObject unknownKeys;
    QJsonObject unknownRecordingKeys;
    /// From loading.
    QStringList warnings;
    Accounts accounts;
};

/// Whether a file that begins so is meant to be a site.
bool looksLikeSite(const QByteArray& head);
/// Reads the site and its files, and checks every link. Throws an Error that names the file and the key.
Site loadSite(const QString& path, const ProtocolRegistry& protocols);
Site demoSite(const ProtocolRegistry& protocols);
/// Saves atomically, with paths relative to the new place. Files that exist only in memory are written beside
/// it.
void saveSite(Site& site, const QString& path, const ProtocolRegistry& protocols);
/// Changes only the accounts of a saved site, so that a new password does not also save somebody's other
/// changes.
void saveAccounts(const QString& path, const Accounts& accounts);
/// Without the password hashes.
QJsonObject toJson(const Site& site);

} // namespace fieldwatch
