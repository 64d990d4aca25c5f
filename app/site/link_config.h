#pragma once

#include "app/site/rts_use.h"
#include "protocols/core/link_setup.h"

#include <QJsonObject>

#include <set>

namespace fieldwatch {

/// As a port's path: a pseudo-terminal with the protocol's simulator at its far end.
inline constexpr QStringView simulatedPort = u"simulator";

struct PortConfig {
    /// A device, a link to one, a FIFO, `tcp://HOST:PORT`, or simulatedPort.
    QString path;
    /// Finds a USB adapter under whatever name it has today. See UsbIdentity.
    QString usb;
    /// The other direction of a tapped full-duplex line.
    QString secondPath;
    /// The adapter hands back what it sends.
    bool removeEcho = false;
    RtsUse rts = RtsUse::Unused;

    bool operator==(const PortConfig&) const = default;
};

struct LinkConfig {
    LinkSetup setup;
    PortConfig port;
    /// For the simulator, whether that is this link or its far end.
    QString scenario;
    /// File settings whose content was changed in the window, and is not on disk yet.
    std::set<QString> unsavedFiles;
    /// Kept for the version that knows them.
    QJsonObject unknownKeys;
    QJsonObject unknownSettings;

    bool isSimulated() const { return port.path == simulatedPort; }
};

} // namespace fieldwatch
