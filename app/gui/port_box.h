#pragma once

#include "app/links/usb_identity.h"

#include <QComboBox>

namespace fieldwatch {

/// A port by name or by typing. The list follows hot-plugging.
class PortBox : public QComboBox {
    Q_OBJECT

public:
    explicit PortBox(bool offerSimulator, QWidget* parent = nullptr);

    QString path() const;
    void setPath(const QString& path);
    std::optional<UsbIdentity> usb() const { return identityOf(path(), m_ports); }

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    void list();

    bool m_offerSimulator;
    std::vector<PortListing> m_ports;
};

} // namespace fieldwatch
