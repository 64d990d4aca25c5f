#pragma once

#include "protocols/core/time.h"

#include <QByteArray>
#include <QString>

#include <map>
#include <vector>

namespace fieldwatch {

enum class SettingKind : std::uint8_t {
    Integer,
    Real,
    Boolean,
    Choice,
    Text,
    /// A path. The application reads the file and attaches its content.
    File,
    /// Paths of files or folders, one per line. A folder stands for the files in it that `suffixes` names.
    Files,
};

/// Who needs a setting. Forms hide the rest.
enum class SettingUse : std::uint8_t {
    Always,
    Master,
    Simulator,
    /// Only the panel reads it, so changing it does not restart the link.
    Display,
};

struct SettingChoice {
    QString key;
    QString label;
};

/// Describes a link setting, a command's argument or a calculator's input.
struct SettingSpec {
    /// Lower case with hyphens, as in `--set reply-timeout=100`.
    QString key;
    QString label;
    SettingKind kind = SettingKind::Text;
    QString defaultValue;
    double minimum = 0;
    double maximum = 0;
    QString unit;
    std::vector<SettingChoice> choices;
    /// Lower-case file endings without the dot.
    std::vector<QString> suffixes;
    SettingUse use = SettingUse::Always;
    QString help;

    bool isFile() const { return kind == SettingKind::File || kind == SettingKind::Files; }
    /// The value in its normal spelling. Throws a UsageError that says what is allowed.
    QString normalised(const QString& value) const;
};

/// The content of a file that a setting names. Recordings carry it, so they open on any PC.
struct Attachment {
    /// Without its folder.
    QString name;
    QByteArray content;

    bool operator==(const Attachment&) const = default;
};

/// Values by key. After validated(), every described key has a value that its getter can read.
class Settings {
public:
    Settings() = default;
    Settings(std::initializer_list<std::pair<const QString, QString>> values) : m_values(values) {}

    void set(const QString& key, const QString& value) { m_values[key] = value; }
    void attach(const QString& key, std::vector<Attachment> files) { m_files[key] = std::move(files); }
    void detach(const QString& key) { m_files.erase(key); }
    /// Takes over every value and attachment that `changes` has.
    void merge(const Settings& changes);
    /// Adds the defaults. Throws a UsageError on an unknown key or a bad value.
    Settings validated(const std::vector<SettingSpec>& specs) const;

    QString text(const QString& key) const;
    int integer(const QString& key) const { return text(key).toInt(); }
    double real(const QString& key) const { return text(key).toDouble(); }
    bool boolean(const QString& key) const { return text(key) == u"true"; }
    Duration milliseconds(const QString& key) const { return fromSeconds(real(key) / 1000); }
    std::vector<Attachment> files(const QString& key) const;
    std::optional<Attachment> file(const QString& key) const;

    const std::map<QString, QString>& values() const { return m_values; }
    const std::map<QString, std::vector<Attachment>>& attachments() const { return m_files; }
    bool operator==(const Settings&) const = default;

private:
    std::map<QString, QString> m_values;
    std::map<QString, std::vector<Attachment>> m_files;
};

} // namespace fieldwatch
