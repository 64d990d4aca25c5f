#pragma once

#include "app/recording/input.h"

namespace fieldwatch {

/// Passes a recording on with its bytes cut into frames anew, under other settings or another protocol.
class Redecoder final : public TrafficSink {
public:
    Redecoder(const InputOptions& options, const ProtocolRegistry& protocols, TrafficSink& sink);

    void onLink(const RecordedLink& link) override;
    void onFrame(LinkIndex link, const Frame& frame) override;
    void onMarker(LinkIndex link, const Marker& marker) override;
    void onWarning(const QString& text) override { m_sink.onWarning(text); }
    /// Throws a UsageError if the options suited no link.
    void finish();

private:
    struct Stream {
        std::unique_ptr<Decoder> decoder;
        Time lastFed{};
    };

    /// Without decoders, the link passes as it is.
    struct Link {
        std::array<Stream, 2> streams;
        Duration pause{};
        FrameNumber frames = 0;
        Time last{};
    };

    class Forwarder;

    void flush(LinkIndex link, Flush level, Time quietSince);

    const InputOptions& m_options;
    const ProtocolRegistry& m_protocols;
    TrafficSink& m_sink;
    std::vector<Link> m_links;
    QString m_refusal;
    bool m_applied = false;
};

} // namespace fieldwatch
