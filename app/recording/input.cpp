#include "app/recording/input.h"

#include "app/app_text.h"
#include "app/recording/foreign_file.h"
#include "app/recording/recording_reader.h"
#include "app/recording/redecoder.h"
#include "protocols/core/user_file.h"

#include <QDir>
#include <QTemporaryFile>

namespace fieldwatch {

namespace {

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
            readForeignFile(file, name, options, protocols, sink);
        else if (++leftOut == files.size())
            throw Error(AppText::tr(
                "None of these files is a Fieldwatch recording. Open other files one at a time."));
        else
            sink.onWarning(AppText::tr("%1 is not a Fieldwatch recording, and was left out.").arg(name));
        done += file.size();
    }
    redecoder.finish();
}

} // namespace fieldwatch
