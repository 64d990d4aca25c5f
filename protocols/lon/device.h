#pragma once

#include "protocols/core/frame.h"
#include "protocols/lon/link_options.h"
#include "protocols/lon/management.h"
#include "protocols/lon/memory_image.h"
#include "protocols/lon/self_identification.h"

#include <QList>
#include <QSharedData>

namespace fieldwatch::lon {

/// When something was seen, and in which frame.
struct Sighting {
    Time time{};
    FrameNumber frame = 0;

    explicit operator bool() const { return frame != 0; }
};

struct Reading {
    Time time{};
    double value = 0;
};

struct VariableState {
    static constexpr qsizetype historyLength = 300;

    std::optional<VariableConfig> config;
    Bytes value;
    Sighting seen;
    /// Of a numeric output, oldest first.
    QList<Reading> history;
};

struct PropertyState {
    /// Empty until it has been read.
    Bytes value;
    /// What it held before its last change.
    Bytes previous;
    Sighting seen;
};

/// The updates that a device sends under one selector.
struct Stream {
    std::uint16_t selector = 0;
    Destination destination;
    Service service = Service::Unacknowledged;
    Bytes value;
    Sighting seen;
    std::uint64_t updates = 0;
    /// Of the latest update, retries and repeats included.
    int copies = 0;
    /// Between the latest two updates.
    std::optional<Duration> interval;
    std::optional<std::size_t> variable;

    /// The interval at which an unchanged value came again, and how often in a row.
    Duration rhythm{};
    int beats = 0;
    /// It has shown that it follows its block's heartbeat.
    bool followsHeartbeat = false;

    /// The heartbeat that is supervised; zero if none.
    Duration heartbeat{};
    Time waitingSince{};
    enum class Watch : std::uint8_t {
        Waiting,
        /// Overdue, but so is everything else on the link.
        InDoubt,
        /// Waiting for a second time, after such a doubt.
        Excused,
        Missed,
    } watch = Watch::Waiting;
};

/// A transaction that a device started, kept to spot its copies and to read its responses.
struct SentMessage {
    Destination destination;
    std::uint16_t transaction = 0xFFFF;
    std::uint8_t length = 0;
    std::array<std::uint8_t, 32> start{};

    ByteView apdu() const { return ByteView(start).first(length); }
    bool operator==(const SentMessage&) const = default;
};

enum class Trouble : std::uint8_t { None, MissedHeartbeat, NoAnswer };

/// Stays with a device when its address or Neuron ID becomes known.
using DeviceId = std::int64_t;

/// All that the traffic has shown of one device.
struct Device : QSharedData {
    static constexpr std::size_t mostStreams = 256;

    DeviceId id = 0;
    /// "1/42", or the Neuron ID while it has no address.
    QString name;
    std::optional<NeuronId> neuron;
    std::optional<ProgramId> program;
    Domain domain;
    NodeAddress address;
    /// This PC, which is not listed.
    bool isTool = false;
    /// Its address is not in the link's domain.
    bool isForeign = false;
    Sighting heard;
    Sighting servicePin;
    std::optional<Status> status;
    Sighting statusSeen;
    bool needsAuthentication = false;
    std::uint64_t frames = 0;
    std::uint64_t duplicates = 0;

    /// Indexed by MemoryMode.
    std::array<MemoryImage, 4> memory;
    MemoryImage selfIdentification;
    std::shared_ptr<const Interface> interface;
    /// Why the interface, or its properties in memory, cannot be read.
    QString problem;
    /// Where the files lie, once the device's own template has been read.
    std::vector<FileExtent> files;

    /// By index, as far as anything is known.
    std::vector<VariableState> variables;
    /// In step with the interface's properties.
    std::vector<PropertyState> properties;
    std::array<std::optional<AddressEntry>, AddressEntry::tableSize> addressTable;
    std::vector<Stream> streams;

    /// By transaction number.
    std::array<SentMessage, 16> requests;
    /// For normal and for priority traffic.
    std::array<SentMessage, 2> lastSent;
    std::array<Time, 2> lastSentAt{};
    /// Frames from this PC since the device was last heard.
    int unanswered = 0;
    Trouble trouble = Trouble::None;

    Destination destination() const { return neuron ? Destination::of(*neuron) : Destination::of(address); }
    const MemoryImage& image(MemoryMode mode) const { return memory[std::size_t(mode)]; }
    RunState runState() const { return status ? status->runState() : RunState::Unknown; }
    /// How a command names it.
    QString commandName() const;
    /// Its location property, or else the six characters of its configuration block.
    QString location() const;
    /// The name with the location or kind: "1/12 Room 201".
    QString label() const;
    /// Why some or all of its properties cannot be edited. Empty if they can.
    QString limitation() const;

    // Each `index` is that of a variable.
    const VariableState& variable(std::size_t index) const;
    const Stream* streamOf(std::size_t index) const;
    std::optional<AddressEntry> addressOf(std::size_t index) const;
    /// A property's value in engineering units, once read.
    std::optional<double> number(std::size_t property) const;
    std::optional<double> timingOf(std::size_t index, Timing timing) const;
    std::optional<std::uint16_t> selfIdentificationPointer() const;
    std::optional<std::size_t> directoryAddress() const;
};

} // namespace fieldwatch::lon
