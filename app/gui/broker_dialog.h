#pragma once

#include "app/gui/dialogs.h"
#include "app/site/broker_config.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace fieldwatch {

/// Asks whether and how a site uses a broker.
class BrokerDialog : public FormDialog {
    Q_OBJECT

public:
    BrokerDialog(const std::optional<BrokerConfig>& existing, QWidget* parent);

    /// Nothing for no broker. Throws an Error that says what is wrong.
    std::optional<BrokerConfig> config() const;
    /// Nothing if none was typed.
    std::optional<QString> password() const;

private:
    std::optional<BrokerRole> role() const;
    void adapt();

    BrokerConfig m_existing;
    QComboBox* m_role;
    QLineEdit* m_station;
    QLineEdit* m_address;
    QCheckBox* m_tls;
    QLineEdit* m_caFile;
    QPushButton* m_browse;
    QLineEdit* m_user;
    QLineEdit* m_password;
    QLabel* m_advice;
};

/// `given` is not called if the user cancels.
FormDialog* askForBrokerPassword(QWidget* parent, const BrokerConfig& broker, const QString& problem,
                                 const std::function<void(const QString&)>& given);

} // namespace fieldwatch
