#include "app/links/usb_identity.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSerialPortInfo>

namespace fieldwatch {

namespace {

QString usbSocketOf(const QString& portName)
{
    static const QRegularExpression interface(R"(.*/(\d+-[\d.]+:\d+\.\d+)(?:/|$))");
    return interface.match(QFileInfo("/sys/class/tty/" + portName + "/device").canonicalFilePath())
        .captured(1);
}

/// The ports of a multi-port adapter share its serial number, and differ in this.
QString usbInterfaceOf(const UsbIdentity& identity)
{
    return identity.socket.section(':', 1);
}

} // namespace

QString UsbIdentity::toText() const
{
    return product + '/' + serial + '@' + socket;
}

std::optional<UsbIdentity> UsbIdentity::fromText(const QString& text)
{
    static const QRegularExpression form("^([0-9a-f]{4}:[0-9a-f]{4})/(.*)@([^@]*)$");
    const auto match = form.match(text);
    return match.hasMatch()
               ? std::optional(UsbIdentity{match.captured(1), match.captured(2), match.captured(3)})
               : std::nullopt;
}

std::vector<PortListing> listPorts()
{
    std::vector<PortListing> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts()) {
        PortListing port{info.systemLocation(), (info.manufacturer() + ' ' + info.description()).trimmed()};
        if (const QString socket = usbSocketOf(info.portName());
            info.hasVendorIdentifier() && !socket.isEmpty())
            port.usb = {QString::asprintf("%04x:%04x", info.vendorIdentifier(), info.productIdentifier()),
                        info.serialNumber(), socket};
        ports.push_back(port);
    }
    std::ranges::sort(ports, {}, [](const PortListing& port) {
        return std::tuple(!port.usb, port.path.size(), port.path);
    });
    return ports;
}

std::optional<UsbIdentity> identityOf(const QString& path, const std::vector<PortListing>& ports)
{
    const QString device = QFileInfo(path).canonicalFilePath();
    for (const PortListing& port : ports) {
        if (port.path == path || QFileInfo(port.path).canonicalFilePath() == device)
            return device.isEmpty() ? std::nullopt : port.usb;
    }
    return std::nullopt;
}

QString findAdapter(const UsbIdentity& wanted, const std::vector<PortListing>& ports)
{
    QStringList alike;
    for (const PortListing& port : ports) {
        if (port.usb == wanted)
            return port.path;
        if (port.usb && port.usb->product == wanted.product && port.usb->serial == wanted.serial &&
            usbInterfaceOf(*port.usb) == usbInterfaceOf(wanted))
            alike << port.path;
    }
    if (alike.size() == 1 && !wanted.serial.isEmpty())
        return alike.first();
    if (alike.isEmpty())
        throw Error(
            AppText::tr(
                "The USB adapter %1 is not plugged in. Plug it in, or choose another port for the link.")
                .arg((wanted.product + ' ' + wanted.serial).trimmed()));
    throw Error(
        AppText::tr(
            "The USB adapter cannot be told from others of its kind (%1). Plug it into its former socket, or choose its port again.")
            .arg(alike.join(", ")));
}

} // namespace fieldwatch
