#pragma once

#include "app/recording/block_reader.h"
#include "app/recording/traffic_sink.h"
#include "protocols/registry.h"

namespace fieldwatch {

/// Whether a file that begins so is pcapng, and whether Fieldwatch wrote it.
bool isPcapng(ByteView head);
bool isRecording(ByteView head);

/// One packet of a recording: a frame, a marker, or (with neither) something to skip.
struct Packet {
    LinkIndex link = 0;
    Time time{};
    /// Not numbered. Its bytes last as long as the block's.
    std::optional<Frame> frame;
    std::optional<Marker> marker;
};

/// What the packets of a section need in order to be read: each interface's link.
struct InterfaceTable {
    struct Interface {
        std::optional<LinkIndex> link;
        bool timed = true;
    };

    /// False if the packet's interface is unknown.
    bool read(const pcapng::Block& block, Packet& packet) const;

    std::vector<Interface> interfaces;
};

/// Reads recordings, one file after another, as one stretch of traffic.
class RecordingReader {
public:
    RecordingReader(const ProtocolRegistry& protocols, TrafficSink& sink)
        : m_protocols(protocols), m_sink(sink)
    {
    }

    /// Throws an Error if the file is of a newer format, or has too many links or files.
    void read(QIODevice& file, const QString& name);

    /// For an index: where the packet that the sink is being given lies, and how to read it again.
    const pcapng::Block& block() const { return m_block; }
    const std::shared_ptr<const InterfaceTable>& table() const { return m_table; }
    const QString& siteName() const { return m_siteName; }

private:
    void readSection(const QString& name);
    void readInterface(const QString& name);
    void reportDamage(const pcapng::Damage& damage, const QString& name);

    const ProtocolRegistry& m_protocols;
    TrafficSink& m_sink;
    pcapng::Block m_block;
    std::shared_ptr<const InterfaceTable> m_table;
    std::vector<LinkSetup> m_setups;
    /// Of the files that they carry.
    std::uint64_t m_fileBytes = 0;
    std::vector<FrameNumber> m_frames;
    QString m_siteName;
    std::uint64_t m_packetsInFile = 0;
    Time m_lastTime{};
    bool m_damagedSection = false;
};

} // namespace fieldwatch
