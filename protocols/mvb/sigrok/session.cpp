#include "protocols/mvb/sigrok/session.h"

#include "protocols/core/error.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/sample_rate.h"

#include <QIODevice>

#include <zip.h>

#include <cerrno>
#include <map>

namespace fieldwatch::mvb {

namespace {

/// Deflate, which sigrok uses, cannot do better than 1,032 to 1.
constexpr std::uint64_t greatestExpansion = 2000;

/// A ZIP archive that is read in place from a device.
class Archive {
public:
    explicit Archive(QIODevice& file)
        : m_file(file), m_allowance(std::uint64_t(file.size()) * greatestExpansion)
    {
        zip_error_init(&m_error);
        zip_source_t* const source = zip_source_function_create(serve, this, &m_error);
        m_zip = source ? zip_open_from_source(source, ZIP_RDONLY, &m_error) : nullptr;
        if (!m_zip) {
            zip_source_free(source);
            const QString cause = QString::fromUtf8(zip_error_strerror(&m_error));
            zip_error_fini(&m_error);
            throw Error(MvbText::tr("The sigrok file is damaged or cut short (%1). Copy or save it again.")
                            .arg(cause));
        }
    }
    Q_DISABLE_COPY_MOVE(Archive)
    ~Archive()
    {
        zip_discard(m_zip);
        zip_error_fini(&m_error);
    }

    QStringList names() const
    {
        QStringList found;
        for (zip_int64_t index = 0; index < zip_get_num_entries(m_zip, 0); ++index)
            found << QString::fromUtf8(zip_get_name(m_zip, zip_uint64_t(index), 0));
        return found;
    }

    /// Hands an entry to `take` in pieces, until that returns false.
    void read(const QString& name, const std::function<bool(ByteView)>& take)
    {
        const auto failure = [&name](const char* cause) {
            return Error(MvbText::tr("\"%1\" in the sigrok file cannot be read (%2). Copy or save it again.")
                             .arg(name, QString::fromUtf8(cause)));
        };
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(
            zip_fopen(m_zip, name.toUtf8().constData(), 0), zip_fclose);
        if (!entry)
            throw failure(zip_strerror(m_zip));
        if (zip_stat_t stated{}; zip_stat(m_zip, name.toUtf8().constData(), 0, &stated) == 0)
            checkExpansion(stated.size);
        Bytes piece(1 << 17);
        for (;;) {
            const zip_int64_t size = zip_fread(entry.get(), piece.data(), piece.size());
            if (size < 0)
                throw failure(zip_file_strerror(entry.get()));
            checkExpansion(std::uint64_t(size));
            m_allowance -= std::uint64_t(size);
            if (size == 0 || !take(ByteView(piece).first(std::size_t(size))))
                return;
        }
    }

private:
    void checkExpansion(std::uint64_t more) const
    {
        if (more > m_allowance)
            throw Error(
                MvbText::tr("The sigrok file unpacks to more than %1 times its size, which no capture does.")
                    .arg(greatestExpansion));
    }

    static zip_int64_t serve(void* self, void* data, zip_uint64_t size, zip_source_cmd_t command)
    {
        Archive& archive = *static_cast<Archive*>(self);
        QIODevice& file = archive.m_file;
        const auto checked = [&archive](qint64 result) {
            if (result < 0)
                zip_error_set(&archive.m_error, ZIP_ER_READ, EIO);
            return result;
        };
        switch (command) {
        case ZIP_SOURCE_OPEN: return checked(file.seek(0) ? 0 : -1);
        case ZIP_SOURCE_READ: return checked(file.read(static_cast<char*>(data), qint64(size)));
        case ZIP_SOURCE_TELL: return file.pos();
        case ZIP_SOURCE_SEEK: {
            const zip_int64_t offset = zip_source_seek_compute_offset(
                zip_uint64_t(file.pos()), zip_uint64_t(file.size()), data, size, &archive.m_error);
            return checked(offset >= 0 && file.seek(offset) ? 0 : -1);
        }
        case ZIP_SOURCE_STAT: {
            auto* const stat = static_cast<zip_stat_t*>(data);
            stat->size = zip_uint64_t(file.size());
            stat->valid |= ZIP_STAT_SIZE;
            return sizeof(zip_stat_t);
        }
        case ZIP_SOURCE_ERROR: return zip_error_to_data(&archive.m_error, data, size);
        case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_SEEKABLE;
        default: return 0;
        }
    }

    QIODevice& m_file;
    /// How much more may be unpacked.
    std::uint64_t m_allowance;
    zip_error_t m_error{};
    zip_t* m_zip = nullptr;
};

/// The keys of the first device.
std::map<QString, QString> readMetadata(Archive& archive)
{
    constexpr qsizetype largestMetadata = 1 << 20;
    QByteArray text;
    archive.read("metadata", [&text](ByteView piece) {
        text += toByteArray(piece);
        return text.size() < largestMetadata;
    });
    std::map<QString, QString> keys;
    for (const QString& line : QString::fromUtf8(text).split('\n'))
        keys.emplace(line.section('=', 0, 0).trimmed(), line.section('=', 1).trimmed());
    return keys;
}

/// In numeric order. A version 1 file has a single entry without a number.
QStringList sampleEntries(const Archive& archive, const QString& stem)
{
    std::map<int, QString> numbered;
    for (const QString& name : archive.names()) {
        if (name == stem)
            return {name};
        if (name.startsWith(stem + '-'))
            numbered.emplace(name.mid(stem.size() + 1).toInt(), name);
    }
    QStringList entries;
    for (const auto& [number, name] : numbered) {
        if (number != entries.size() + 1)
            throw Error(
                MvbText::tr("Part %1 of the samples is missing from the sigrok file. Copy or save it again.")
                    .arg(entries.size() + 1));
        entries << name;
    }
    return entries;
}

} // namespace

void readSigrokSession(QIODevice& file, const CaptureOptions& options, FrameSink& sink)
{
    Archive archive(file);
    auto metadata = readMetadata(archive);
    const QStringList entries = sampleEntries(archive, metadata["capturefile"]);
    const std::size_t unit = metadata["unitsize"].toUInt();
    if (entries.isEmpty() || unit < 1 || unit > mostChannels / 8)
        throw Error(MvbText::tr("The sigrok file must hold logic samples of 1 to 64 channels."));
    const std::int64_t rate = parseSampleRate(metadata["samplerate"]).value_or(options.sampleRate);
    if (rate == 0)
        throw Error(MvbText::tr("The sigrok file gives no sample rate. Set sample-rate."));

    RecordWriter writer;
    Capture capture({rate, rate}, options, [&](const Telegram& telegram) { writer.write(telegram, sink); });
    Bytes split;
    for (const QString& entry : entries) {
        archive.read(entry, [&](ByteView piece) {
            if (!split.empty()) {
                const std::size_t wanted = std::min(piece.size(), unit - split.size());
                append(split, piece.first(wanted));
                piece = piece.subspan(wanted);
                if (split.size() < unit)
                    return true;
                capture.addSamples(split, unit);
            }
            capture.addSamples(piece, unit);
            split = toBytes(piece.last(piece.size() % unit));
            return true;
        });
    }
    finishImport(capture);
}

} // namespace fieldwatch::mvb
