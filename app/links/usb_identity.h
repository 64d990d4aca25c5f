#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace fieldwatch {

/// What stays the same when a USB adapter comes back under another name.
struct UsbIdentity {
    /// "0403:6001"
    QString product;
    /// Many cheap adapters have none, or all share one.
    QString serial;
    /// The physical socket and the interface, as sysfs names them: "1-1.4:1.0".
    QString socket;

    /// "0403:6001/A50285BI@1-1.4:1.0", as a site keeps it.
    QString toText() const;
    static std::optional<UsbIdentity> fromText(const QString& text);
    bool operator==(const UsbIdentity&) const = default;
};

struct PortListing {
    QString path;
    QString description;
    std::optional<UsbIdentity> usb;

    bool operator==(const PortListing&) const = default;
};

/// The serial ports of this PC, USB adapters first.
std::vector<PortListing> listPorts();

/// The identity of the adapter that `path` is, or leads to.
std::optional<UsbIdentity> identityOf(const QString& path, const std::vector<PortListing>& ports);

/// Today's path of an adapter. Throws an Error if it is absent, or if it cannot be told from another:
/// a guess could send on the wrong bus.
QString findAdapter(const UsbIdentity& wanted, const std::vector<PortListing>& ports);

} // namespace fieldwatch
