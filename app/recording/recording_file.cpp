#include "app/recording/recording_file.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

#include <QDir>
#include <QRegularExpression>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace fieldwatch {

namespace {

Error writeFailure(const QString& path)
{
    return Error(AppText::tr("Cannot write %1: %2").arg(path, qt_error_string(errno)));
}

bool isBeingWritten(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && ::flock(file.handle(), LOCK_SH | LOCK_NB) != 0;
}

} // namespace

RecordingFile::RecordingFile(const QString& folder, Time start)
{
    if (!QDir().mkpath(folder))
        throw writeFailure(folder);
    for (; m_descriptor < 0; start += std::chrono::milliseconds(1)) {
        m_path = folder + '/' + toIsoText(start).chopped(4).replace(':', '-') + "Z.pcapng";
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

std::optional<Time> recordingStart(const QString& path)
{
    static const QRegularExpression name(R"(^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.pcapng$)");
    const auto match = name.match(QFileInfo(path).fileName());
    return match.hasMatch() ? fromIsoText(match.capturedTexts().mid(1).join(':')) : std::nullopt;
}

QStringList recordingsAround(const QString& folder, Time time)
{
    constexpr std::int64_t mostHistory = 512 << 20;
    QStringList files;
    QString next;
    std::int64_t total = 0;
    for (const QFileInfo& file :
         QDir(folder).entryInfoList({"*.pcapng"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const auto start = recordingStart(file.fileName());
        if (!start || file.size() == 0)
            continue;
        if (*start > time) {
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
    for (const QFileInfo& file :
         QDir(folder).entryInfoList({"*.pcapng"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        if (!recordingStart(file.fileName()))
            continue;
        total += file.size();
        if (total > bytes && !isBeingWritten(file.filePath()) && QFile::remove(file.filePath()))
            ++deleted;
    }
    return deleted;
}

} // namespace fieldwatch
