#include "app/recording/recording_file.h"

#include "protocols/core/error.h"
#include "protocols/core/user_file.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include <fcntl.h>
#include <map>
#include <sys/file.h>
#include <unistd.h>

namespace fieldwatch {

namespace {

Error writeFailure(const QString& path)
{
    return cannotWrite(path, qt_error_string(errno));
}

bool isBeingWritten(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && ::flock(file.handle(), LOCK_SH | LOCK_NB) != 0;
}

/// "2026-01-05T09-30-00.000Z.pcapng", or with "era0001-" before it.
struct RecordingName {
    /// How often the clock had been set back.
    int era = 0;
    Time start{};

    static std::optional<RecordingName> of(const QString& path)
    {
        static const QRegularExpression form(
            R"(^(?:era(\d{4})-)?(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.pcapng$)");
        const auto match = form.match(QFileInfo(path).fileName());
        const auto time =
            match.hasMatch() ? fromIsoText(match.capturedTexts().mid(2).join(':')) : std::nullopt;
        return time ? std::optional(RecordingName{match.captured(1).toInt(), *time}) : std::nullopt;
    }

    QString text() const
    {
        return (era == 0 ? QString() : QString::asprintf("era%04d-", era)) +
               toIsoText(start).chopped(4).replace(':', '-') + "Z.pcapng";
    }
};

QFileInfoList recordingsNewestFirst(const QString& folder)
{
    QFileInfoList files = QDir(folder).entryInfoList({"*.pcapng"}, QDir::Files, QDir::Name | QDir::Reversed);
    files.removeIf([](const QFileInfo& file) { return !RecordingName::of(file.fileName()); });
    return files;
}

RecordingName nextRecordingName(const QString& folder, Time start)
{
    constexpr int lastEra = 9999;
    const QFileInfoList files = recordingsNewestFirst(folder);
    const RecordingName newest = RecordingName::of(files.value(0).fileName()).value_or(RecordingName());
    // Links are stamped in their own threads, and two programs by their own clocks, so a little is no step.
    if (newest.start - start <= std::chrono::seconds(2))
        return {newest.era, std::max(start, newest.start)};
    return {std::min(newest.era + 1, lastEra), start};
}

} // namespace

RecordingFile::RecordingFile(const QString& folder, Time start)
{
    if (!QDir().mkpath(folder))
        throw writeFailure(folder);
    for (RecordingName name = nextRecordingName(folder, start); m_descriptor < 0;
         name.start += std::chrono::milliseconds(1)) {
        m_path = folder + '/' + name.text();
        m_descriptor =
            ::open(QFile::encodeName(m_path), O_WRONLY | O_CREAT | O_EXCL | O_APPEND | O_CLOEXEC, 0666);
        if (m_descriptor < 0 && errno != EEXIST)
            throw writeFailure(folder);
    }
    ::flock(m_descriptor, LOCK_EX | LOCK_NB);
}

RecordingFile::~RecordingFile()
{
    if (m_syncing.valid())
        m_syncing.wait();
    ::close(m_descriptor);
    if (m_size == 0)
        QFile::remove(m_path);
}

void RecordingFile::append(ByteView blocks)
{
    for (ByteView rest = blocks; !rest.empty();) {
        const ssize_t written = ::write(m_descriptor, rest.data(), rest.size());
        if (written < 0 && errno != EINTR) {
            const int cause = errno;
            // Wireshark reads nothing after a torn block. If even this fails, our own reader skips the tear.
            std::ignore = ::ftruncate(m_descriptor, m_size);
            errno = cause;
            throw writeFailure(m_path);
        }
        rest = rest.subspan(std::size_t(std::max<ssize_t>(written, 0)));
    }
    m_size += std::int64_t(blocks.size());
}

void RecordingFile::sync()
{
    if (!m_syncing.valid() || m_syncing.wait_for(Duration::zero()) == std::future_status::ready)
        m_syncing = std::async(std::launch::async, ::fdatasync, m_descriptor);
}

QStringList recordingsAround(const QString& folder, Time time)
{
    constexpr std::int64_t mostHistory = 512 << 20;
    const QFileInfoList all = recordingsNewestFirst(folder);
    // A time can occur in several eras. The newest that lasted until then is taken, or else the newest that
    // had begun.
    std::optional<int> era;
    std::map<int, Time> lastWritten;
    for (const QFileInfo& file : all) {
        const RecordingName name = RecordingName::of(file.fileName()).value_or(RecordingName());
        const Time written(std::chrono::milliseconds(file.lastModified().toMSecsSinceEpoch()));
        const Time end = lastWritten.try_emplace(name.era, written).first->second + std::chrono::seconds(10);
        if (name.start <= time && (!era || time <= end))
            era = name.era;
        if (name.start <= time && time <= end)
            break;
    }
    QStringList files;
    QString next;
    std::int64_t total = 0;
    for (const QFileInfo& file : all) {
        const RecordingName name = RecordingName::of(file.fileName()).value_or(RecordingName());
        if (name.era != era || file.size() == 0)
            continue;
        if (name.start > time) {
            next = file.filePath();
            continue;
        }
        total += file.size();
        if (total > mostHistory && !files.isEmpty())
            break;
        files.prepend(file.filePath());
    }
    if (!files.isEmpty() && !next.isEmpty())
        files << next;
    return files;
}

int deleteOldestRecordings(const QString& folder, std::int64_t bytes)
{
    int deleted = 0;
    std::int64_t total = 0;
    for (const QFileInfo& file : recordingsNewestFirst(folder)) {
        total += file.size();
        if (total > bytes && !isBeingWritten(file.filePath()) && QFile::remove(file.filePath()))
            ++deleted;
    }
    return deleted;
}

} // namespace fieldwatch
