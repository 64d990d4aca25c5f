#include "app/recording/foreign_file.h"

#include "app/app_text.h"
#include "app/recording/foreign_capture.h"
#include "app/recording/hex_log.h"
#include "app/recording/pcapng.h"
#include "app/recording/protocol_guess.h"

#include <QBuffer>

namespace fieldwatch {

namespace {

template <class Take>
struct FrameTaker final : FrameSink {
    explicit FrameTaker(Take function) : take(std::move(function)) {}
    void onFrame(const Frame& frame) override { take(frame); }

    Take take;
};

Frame directed(Frame frame, Direction source)
{
    if (frame.direction != Direction::Outbound)
        frame.direction = source;
    return frame;
}

/// Runs on the second thread, so `sink` is only posted to.
void decodeCapture(WatchedFile& file, const QString& name, const RecordedLink& link, TrafficSink& sink,
                   ReadAhead& ahead)
{
    const auto warn = [&](const QString& text) { ahead.post([&sink, text] { sink.onWarning(text); }); };
    Direction direction = Direction::Inbound;
    FrameTaker decoded([&](const Frame& frame) { ahead.onFrame(directed(frame, direction)); });
    std::map<int, std::unique_ptr<Decoder>> decoders;
    const auto take = [&](const CapturedPacket& packet) {
        const auto [found, added] = decoders.try_emplace(packet.linkType);
        if (added) {
            const bool userType = packet.linkType >= pcapng::user0 && packet.linkType < pcapng::user0 + 16;
            found->second = link.engine->makePacketDecoder(packet.linkType);
            if (!found->second && userType)
                found->second = link.engine->makeDecoder(Direction::Inbound);
        }
        direction = packet.direction;
        // Two calls, since copying the optional whole stalls the processor on every packet.
        if (found->second && packet.time)
            found->second->feed(packet.bytes, *packet.time, decoded);
        else if (found->second)
            found->second->feed(packet.bytes, std::nullopt, decoded);
        file.report(ahead);
    };
    readCapture(file, name, take, warn);
    for (const auto& [linkType, decoder] : decoders) {
        if (decoder) {
            decoder->flush(Flush::End, decoded);
            continue;
        }
        const QString problem = AppText::tr("%1: packets of link type %2 cannot be read as %3.")
                                    .arg(name, QString::number(linkType), link.setup.protocol);
        if (decoders.size() == 1)
            throw Error(problem);
        warn(problem);
    }
}

class ForeignFileReader final : private FrameSink {
public:
    ForeignFileReader(WatchedFile& file, QString name, const InputOptions& options,
                      const ProtocolRegistry& protocols, TrafficSink& sink)
        : m_file(file), m_name(std::move(name)), m_options(options), m_protocols(protocols), m_sink(sink),
          m_head(file.peek(headSize))
    {
    }

    void read()
    {
        const ByteView head = viewOf(m_head);
        const Protocol& protocol =
            m_options.protocol.isEmpty() ? suggest() : m_protocols.get(m_options.protocol);
        m_link.setup = protocol.defaultSetup();
        m_link.setup.line.baud = m_options.baud.value_or(m_link.setup.line.baud);
        m_link.setup.settings = m_options.settings.validated(protocol.settings());
        m_link.engine = protocol.configure(m_link.setup);
        if (isCapture(head))
            readPackets();
        else if (protocol.isForeignFile(head))
            importFile();
        else
            readStream(isText(head));
        if (m_frames == 0)
            m_sink.onLink(m_link);
    }

private:
    std::function<void(const QString&)> warner()
    {
        return [this](const QString& text) { m_sink.onWarning(text); };
    }

    /// From the file and not from its head, which may end in the middle of a byte of the only line.
    Bytes hexSample()
    {
        struct Enough : std::exception {};
        Bytes sample;
        const auto take = [&sample](const HexLine& line) {
            append(sample, line.bytes);
            if (std::ssize(sample) >= headSize)
                throw Enough();
        };
        try {
            readHexLog(m_file, m_name, take, [](const QString&) {});
        } catch (const Enough&) {
            sample.resize(headSize);
        }
        m_file.seek(0);
        return sample;
    }

    const Protocol& suggest()
    {
        std::vector<const Protocol*> suited;
        std::optional<int> linkType;
        QBuffer head(&m_head);
        head.open(QIODevice::ReadOnly);
        const auto quiet = [](const QString&) {};
        if (isCapture(viewOf(m_head)))
            readCapture(
                head, m_name, [&](const CapturedPacket& packet) { linkType = packet.linkType; }, quiet);
        QStringList ids;
        for (const auto& protocol : m_protocols.all()) {
            ids << protocol->id();
            if (linkType
                    ? protocol->configure(protocol->defaultSetup())->makePacketDecoder(*linkType) != nullptr
                    : protocol->isForeignFile(viewOf(m_head)))
                suited.push_back(protocol.get());
        }
        if (suited.empty() && !linkType) {
            suited =
                suggestProtocols(isText(viewOf(m_head)) ? hexSample() : toBytes(viewOf(m_head)), m_protocols);
        }
        if (suited.empty())
            throw UnknownProtocol(
                AppText::tr("%1: the protocol cannot be told from the content. Name it with --protocol: %2.")
                    .arg(m_name, ids.join(", ")));
        m_sink.onWarning(AppText::tr("%1: no protocol was named. Its content suggests %2.")
                             .arg(m_name, suited.front()->id()));
        return *suited.front();
    }

    void importFile()
    {
        try {
            m_link.engine->importFile(m_file, *this);
        } catch (const Error& error) {
            throw Error(m_name + ": " + error.message());
        }
    }

    /// Unwrapping a capture costs about as much as folding it, so the two share the work between cores.
    void readPackets()
    {
        FrameTaker taker([this](const Frame& frame) { deliver(frame); });
        ReadAhead::run([this](ReadAhead& ahead) { decodeCapture(m_file, m_name, m_link, m_sink, ahead); },
                       taker);
    }

    void readStream(bool text)
    {
        const std::array decoders{m_link.engine->makeDecoder(Direction::Inbound),
                                  m_link.engine->makeDecoder(Direction::Outbound)};
        const auto feed = [&](ByteView bytes, Stamp time, Direction direction) {
            // The other side has had its say; what its decoder still holds must not come after the answer.
            if (direction != m_direction)
                decoders[std::size_t(m_direction)]->flush(Flush::Pause, *this);
            m_direction = direction;
            decoders[std::size_t(direction)]->feed(bytes, time, *this);
            m_file.report();
        };
        if (text) {
            readHexLog(
                m_file, m_name, [&](const HexLine& line) { feed(line.bytes, line.time, line.direction); },
                warner());
        } else {
            QByteArray chunk(headSize, Qt::Uninitialized);
            for (qint64 got = 0; (got = m_file.read(chunk.data(), chunk.size())) > 0;)
                feed(viewOf(chunk).first(std::size_t(got)), std::nullopt, Direction::Inbound);
        }
        for (const Direction direction : {Direction::Inbound, Direction::Outbound})
            decoders[std::size_t(m_direction = direction)]->flush(Flush::End, *this);
    }

    void onFrame(const Frame& frame) override
    {
        if (m_frames % 1024 == 0)
            m_file.report();
        deliver(directed(frame, m_direction));
    }

    void deliver(const Frame& frame)
    {
        if (m_frames == 0) {
            m_link.timed = frame.timed;
            m_sink.onLink(m_link);
        }
        m_latest = std::max(m_latest, frame.time);
        m_sink.onFrame(0, {frame.bytes, m_latest, ++m_frames, frame.direction, frame.rejection, frame.timed});
    }

    WatchedFile& m_file;
    QString m_name;
    const InputOptions& m_options;
    const ProtocolRegistry& m_protocols;
    TrafficSink& m_sink;
    QByteArray m_head;
    RecordedLink m_link;
    Direction m_direction = Direction::Inbound;
    FrameNumber m_frames = 0;
    Time m_latest{};
};

} // namespace

void readForeignFile(WatchedFile& file, const QString& name, const InputOptions& options,
                     const ProtocolRegistry& protocols, TrafficSink& sink)
{
    ForeignFileReader(file, name, options, protocols, sink).read();
}

} // namespace fieldwatch
