#pragma once

#include "protocols/core/decoder.h"
#include "protocols/core/dissection.h"
#include "protocols/core/monitor.h"
#include "protocols/core/talker.h"

class QIODevice;

namespace fieldwatch {

/// A protocol with its settings read: the maker of a link's parts. It is immutable and shared between
/// threads. The parts may outlive it.
class Engine {
public:
    virtual ~Engine() = default;

    virtual std::unique_ptr<Decoder> makeDecoder(Direction direction) const = 0;
    /// Whether the frames, joined, are the stream that the decoder was fed. Only then can a recording be cut
    /// anew under other settings; otherwise its frames are kept and merely read differently.
    virtual bool keepsWireBytes() const { return true; }
    virtual std::unique_ptr<Monitor> makeMonitor() const = 0;
    /// `monitor` came from makeMonitor() and outlives the master, which may read it. Null where there is no
    /// master.
    virtual std::unique_ptr<Talker> makeMaster(const Monitor& /*monitor*/) const { return nullptr; }
    virtual std::unique_ptr<Talker> makeSimulator() const { return nullptr; }

    /// Must cope with any bytes, since a recording can be damaged. It is also asked about rejected runs, and
    /// may add what it can tell, such as the checksum that was expected.
    virtual Dissection dissect(const Frame& frame, History earlier) const = 0;
    /// Throws an Error if the verb is unknown or an argument is wrong.
    virtual CommandInfo describe(const Command& command) const = 0;

    /// For another tool's pcap or pcapng file: a decoder that is fed one packet at a time, or null.
    virtual std::unique_ptr<Decoder> makePacketDecoder(int /*linkType*/) const { return nullptr; }
    /// Reads a file that Protocol::isForeignFile() claimed, from its start. Throws an Error that names the
    /// line or offset; what the sink throws passes through. The device can seek.
    virtual void importFile(QIODevice& /*file*/, FrameSink& /*sink*/) const {}
};

} // namespace fieldwatch
