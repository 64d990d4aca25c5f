#pragma once

#include "protocols/core/settings.h"

#include <QWidget>

#include <functional>

namespace fieldwatch {

/// A form made from specs, with units, ranges and help. Each editor's objectName is its key.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    explicit SettingsForm(const std::vector<SettingSpec>& specs, QWidget* parent = nullptr);

    /// Keys that `settings` lacks keep what they show.
    void setValues(const Settings& settings);
    /// Every key of the form. File settings are paths, without content.
    Settings values() const;

signals:
    void changed();
    /// By browsing, not by typing.
    void fileChosen(const QString& key);

private:
    struct Editor {
        QWidget* widget = nullptr;
        std::function<QString()> read;
        std::function<void(const QString&)> write;
    };

    Editor makeEditor(const SettingSpec& spec);
    Editor makeNumberEditor(const SettingSpec& spec);
    Editor makeFileEditor(const SettingSpec& spec);

    std::map<QString, Editor> m_editors;
};

} // namespace fieldwatch
