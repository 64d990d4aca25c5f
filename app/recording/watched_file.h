#pragma once

#include "app/recording/read_ahead.h"
#include "protocols/core/user_file.h"

#include <QFile>

namespace fieldwatch {

/// How much of a file is looked at to tell its format.
inline constexpr qint64 headSize = 1 << 16;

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

} // namespace fieldwatch
