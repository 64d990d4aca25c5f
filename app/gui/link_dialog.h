#pragma once

#include "app/gui/dialogs.h"
#include "app/site/link_config.h"
#include "app/station/port_probe.h"

#include <QDir>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QScrollArea;

namespace fieldwatch {

class PortBox;
class SettingsForm;
class TableReview;

/// Adds a link or changes one: protocol, port, role and the protocol's settings, with a test of the
/// connection.
class LinkDialog : public FormDialog {
    Q_OBJECT

public:
    struct Setting {
        const ProtocolRegistry& protocols;
        /// Where relative paths start.
        QDir folder;
        QStringList takenNames;
        /// Set when a link is being changed.
        std::optional<LinkConfig> existing;
        /// What the running link has heard lately. Its port is in use, so a test looks at this.
        std::function<Bytes()> recentTraffic;
    };

    LinkDialog(Setting setting, QWidget* parent);

    /// Throws an Error if a field is wrong.
    LinkConfig config() const;

private:
    QWidget* makeConnectionCard();
    QWidget* makeSettingsCard();
    const Protocol& protocol() const;
    Role role() const;
    void showSetup(const LinkSetup& setup);
    void onProtocolChosen();
    void rebuildSettings();
    void testConnection();
    void showResult(const ProbeResult& result);

    Setting m_setting;
    /// Also the values that the form is hiding for this role.
    Settings m_values;
    QFormLayout* m_form = nullptr;
    QComboBox* m_protocol;
    QLineEdit* m_name;
    PortBox* m_port;
    PortBox* m_secondPort;
    QComboBox* m_role;
    QComboBox* m_baud;
    QComboBox* m_character;
    QComboBox* m_scenario;
    QCheckBox* m_echo;
    QComboBox* m_rts;
    QLabel* m_advice;
    QScrollArea* m_settingsArea;
    SettingsForm* m_settings = nullptr;
    TableReview* m_tables = nullptr;
    QLabel* m_help;
    QPushButton* m_test;
    QPushButton* m_apply;
    std::optional<LinkSetup> m_suggestion;
};

} // namespace fieldwatch
