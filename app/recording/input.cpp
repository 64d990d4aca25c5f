#include "app/recording/input.h"

#include "app/app_text.h"
#include "app/recording/foreign_capture.h"
#include "app/recording/hex_log.h"
#include "app/recording/read_ahead.h"
#include "app/recording/recording_reader.h"
#include "app/recording/redecoder.h"
#include "protocols/core/user_file.h"

#include <QBuffer>
#include <QDir>
#include <QTemporaryFile>

namespace fieldwatch {

namespace {

constexpr qint64 headSize = 1 << 16;

/// A file that tells how far it has been read.
class WatchedFile final : public QFile {
public:
    WatchedFile(const QString& path, std::function<void(qint64)> onRead)
        : QFile(path), m_onRead(std::move(onRead))
    {
        if (!open(QIODevice::ReadOnly))
            throw cannotRead(path, errorString());
    }

    /// Cancelling throws, which must not cross Qt's or a C library's frames; so it is asked for from outside.
    void report()
    {
        if (std::exchange(m_fresh, false))
            m_onRead(pos());
    }

    /// The same, while it is read on the second thread.
    void report(ReadAhead& ahead)
    {
        if (std::exchange(m_fresh, false))
            ahead.post([this, position = pos()] { m_onRead(position); });
    }

protected:
    qint64 readData(char* data, qint64 size) override
    {
        m_fresh = true;
        return QFile::readData(data, size);
    }

private:
    std::function<void(qint64)> m_onRead;
    bool m_fresh = false;
};

/// Reports progress between a recording's packets.
class ProgressRelay final : public TrafficSink {
public:
    explicit ProgressRelay(TrafficSink& sink) : m_sink(sink) {}

    void onLink(const RecordedLink& link) override { m_sink.onLink(link); }
    void onMarker(LinkIndex link, const Marker& marker) override { m_sink.onMarker(link, marker); }
    void onWarning(const QString& text) override { m_sink.onWarning(text); }

    void onFrame(LinkIndex link, const Frame& frame) override
    {
        file->report();
        m_sink.onFrame(link, frame);
    }

    WatchedFile* file = nullptr;

private:
    TrafficSink& m_sink;
};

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

/// Reads a file that is not a recording, as one link.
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

/// Formats are told apart by looking ahead, and some need to seek, so a pipe is copied to a file first.
std::unique_ptr<QTemporaryFile> spooled(const QString& path)
{
    QFile pipe(path);
    if (!(path == u"-" ? pipe.open(stdin, QIODevice::ReadOnly) : pipe.open(QIODevice::ReadOnly)))
        throw cannotRead(path, pipe.errorString());
    auto copy = std::make_unique<QTemporaryFile>();
    bool written = copy->open();
    for (QByteArray chunk; written && !(chunk = pipe.read(1 << 20)).isEmpty();)
        written = copy->write(chunk) == chunk.size();
    if (!written || !copy->flush())
        throw cannotWrite(QDir::tempPath(), copy->errorString());
    return copy;
}

} // namespace

QStringList recordingsIn(const QString& folder)
{
    QStringList files;
    for (const QString& place : {folder, folder + "/recordings"}) {
        for (const QFileInfo& file : QDir(place).entryInfoList({"*.pcapng"}, QDir::Files, QDir::Name)) {
            if (file.size() > 0)
                files << file.filePath();
        }
        if (!files.isEmpty())
            break;
    }
    return files;
}

QByteArray readHead(const QString& path)
{
    return WatchedFile(path, {}).read(headSize);
}

void readInput(const QStringList& paths, const InputOptions& options, const ProtocolRegistry& protocols,
               TrafficSink& sink)
{
    QStringList files;
    for (const QString& path : paths) {
        const QStringList found = QFileInfo(path).isDir() ? recordingsIn(path) : QStringList(path);
        if (found.isEmpty())
            throw Error(AppText::tr("The folder %1 holds no recording.").arg(path));
        files << found;
    }
    qint64 total = 1;
    qint64 done = 0;
    for (const QString& path : files)
        total += QFileInfo(path).size();

    const bool changed = !options.protocol.isEmpty() || options.settings != Settings();
    Redecoder redecoder(options, protocols, sink);
    ProgressRelay relay(changed ? redecoder : sink);
    RecordingReader recordings(protocols, relay);
    qsizetype leftOut = 0;
    for (const QString& path : files) {
        const auto copy =
            path == u"-" || (QFileInfo::exists(path) && !QFileInfo(path).isFile()) ? spooled(path) : nullptr;
        const QString name = path == u"-" ? AppText::tr("standard input") : path;
        WatchedFile file(copy ? copy->fileName() : path, [&](qint64 position) {
            if (options.onProgress)
                options.onProgress(std::min(1.0, double(done + position) / double(total)));
        });
        relay.file = &file;
        if (isRecording(viewOf(file.peek(headSize))))
            recordings.read(file, name);
        else if (files.size() == 1)
            ForeignFileReader(file, name, options, protocols, sink).read();
        else if (++leftOut == files.size())
            throw Error(AppText::tr(
                "None of these files is a Fieldwatch recording. Open other files one at a time."));
        else
            sink.onWarning(AppText::tr("%1 is not a Fieldwatch recording, and was left out.").arg(name));
        done += file.size();
    }
    redecoder.finish();
}

double framedShare(ByteView sample, const Engine& engine)
{
    struct Counter final : FrameSink {
        void onFrame(const Frame& frame) override
        {
            (!frame.ok() ? rejected : frame.bytes.size() > 3 ? framed : brief) += frame.bytes.size();
        }
        std::size_t framed = 0;
        std::size_t brief = 0;
        std::size_t rejected = 0;
    } counter;
    const auto decoder = engine.makeDecoder(Direction::Inbound);
    decoder->feed(sample, std::nullopt, counter);
    decoder->flush(Flush::End, counter);
    // Tokens and acknowledgements count half: they are most of a quiet bus, but prove little.
    const std::size_t all = counter.framed + counter.brief + counter.rejected;
    return counter.framed == 0 ? 0 : (double(counter.framed) + double(counter.brief) / 2) / double(all);
}

std::vector<const Protocol*> suggestProtocols(ByteView sample, const ProtocolRegistry& protocols)
{
    std::multimap<double, const Protocol*, std::greater<>> byShare;
    for (const auto& protocol : protocols.all()) {
        const double share = framedShare(sample, *protocol->configure(protocol->defaultSetup()));
        if (share >= 0.5)
            byShare.emplace(share, protocol.get());
    }
    std::vector<const Protocol*> suited;
    for (const auto& entry : byShare)
        suited.push_back(entry.second);
    return suited;
}

} // namespace fieldwatch
