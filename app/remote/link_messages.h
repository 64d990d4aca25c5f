#pragma once

#include "app/recording/marker.h"
#include "protocols/registry.h"

#include <variant>

/// The packed messages from which a control room shows one link. The parsers take any bytes, read no file,
/// and throw an Error for what is wrong or too large.
namespace fieldwatch::remote {

/// What a link's monitor is told.
using Traffic = std::variant<StoredFrame, Marker>;

struct Batch {
    /// The digestOf() the setup that it belongs to.
    QByteArray setup;
    /// Rises by one with each batch, also with one that had to give way.
    std::uint64_t sequence = 0;
    /// The station's clock at the end of the traffic, and at sending.
    Time until{};
    Time sent{};
    bool connected = false;
    QString problem;
    /// The frames' numbers follow on from each other.
    std::vector<Traffic> traffic;
    /// Monitor::save() after the traffic.
    std::optional<Bytes> state;
};

struct RemoteSetup {
    /// Its settings are validated, and its files are those that came with it. It has no port.
    LinkSetup setup;
    std::shared_ptr<const Engine> engine;
    /// Of files that were left out.
    QStringList warnings;
};

/// A setup goes in parts, so that an alarm never waits long behind one.
struct SetupPart {
    static constexpr qsizetype largest = 48 << 10;

    qsizetype offset = 0;
    /// Of the whole setup.
    qsizetype size = 0;
    QByteArray bytes;
};

QByteArray encode(const SetupPart& part);
SetupPart parseSetupPart(const QByteArray& payload);

QByteArray encode(const Batch& batch);
Batch parseBatch(const QByteArray& payload);

/// With the link's files. Where they are too large, those that only the panel reads are left out.
QByteArray encodeSetup(const LinkSetup& setup, const Protocol& protocol);
RemoteSetup parseSetup(const QByteArray& payload, const ProtocolRegistry& protocols);
QByteArray digestOf(const QByteArray& setupPayload);

/// False for a drawing that would have its viewer open another file, or unpack without a limit.
bool isSelfContained(const QByteArray& file);

} // namespace fieldwatch::remote
