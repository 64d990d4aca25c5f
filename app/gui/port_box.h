#pragma once

#include "app/links/usb_identity.h"

#include <QComboBox>

#include <functional>

namespace fieldwatch {

/// A port by name or by typing. The list follows hot-plugging.
class PortBox : public QComboBox {
    Q_OBJECT

public:
    using Lister = std::function<std::vector<PortListing>()>;

    explicit PortBox(bool offerSimulator, QWidget* parent = nullptr, Lister lister = listPorts);

    QString path() const;
    void setPath(const QString& path);
    std::optional<UsbIdentity> usb() const { return identityOf(path(), m_ports); }

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    void list();

    bool m_offerSimulator;
    Lister m_lister;
    std::vector<PortListing> m_ports;
};

/// How an RS-485 converter is turned round. An item's index is its RtsUse.
QComboBox* makeRtsBox();

} // namespace fieldwatch
