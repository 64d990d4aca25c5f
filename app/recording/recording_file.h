#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/time.h"

#include <QStringList>

#include <future>

namespace fieldwatch {

/// A recording that is being written. It holds only whole blocks, and is locked against other programs'
/// quotas.
class RecordingFile {
public:
    /// Makes a new file in `folder`, named after `start`. If the clock was set back, a new era begins, whose
    /// prefix keeps the names in the order of writing. Throws an Error.
    RecordingFile(const QString& folder, Time start);
    Q_DISABLE_COPY_MOVE(RecordingFile)
    ~RecordingFile();

    /// All or nothing. Throws an Error.
    void append(ByteView blocks);
    /// Starts forcing the data to the disk, without waiting: a slow disk must not hold up the next append.
    void sync();
    std::int64_t size() const { return m_size; }

private:
    QString m_path;
    int m_descriptor = -1;
    std::int64_t m_size = 0;
    std::future<int> m_syncing;
};

/// The recording that holds `time`, with the one after it and enough before it for the state to be known.
/// Empty if all recordings begin later.
QStringList recordingsAround(const QString& folder, Time time);

/// Deletes the oldest recordings until the rest take at most `bytes`. Files that were renamed, or that a
/// program is still writing, are left alone. Returns how many went.
int deleteOldestRecordings(const QString& folder, std::int64_t bytes);

} // namespace fieldwatch
