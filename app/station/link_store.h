#pragma once

#include "protocols/core/standing_orders.h"
#include "protocols/core/user_file.h"

#include <QCoreApplication>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace fieldwatch {

/// One link's place in a data folder. While it exists, no other program can run a link of that name there,
/// and so neither can overwrite the other's alarms. It keeps the link's standing orders across restarts,
/// and writes them on a thread of its own.
class LinkStore {
    Q_DECLARE_TR_FUNCTIONS(LinkStore)

public:
    static constexpr int format = 1;
    /// Throws an Error.
    using WriteFile = std::function<void(const QString& path, const QByteArray& content)>;

    /// Throws an Error if another program has the name. A folder that cannot be written is no obstacle.
    LinkStore(const QString& dataFolder, const QString& link, WriteFile writeFile = writeWholeFile);
    Q_DISABLE_COPY_MOVE(LinkStore)
    /// Waits until the latest orders have been tried.
    ~LinkStore();

    /// For any thread. Those of another protocol are kept for when the link has that one again.
    std::vector<StandingOrder> orders(const QString& protocol) const;
    /// For any thread, which does not wait for the disk.
    void keep(const QString& protocol, const std::vector<StandingOrder>& orders);

    /// Has what could not be written tried again, without waiting, and forgets a failure to read.
    void retry();
    /// The same, but returns once the latest orders have been tried.
    void flush();
    /// Why the orders could not be read at first, or written at the latest try. Empty if all is well.
    QString problem() const;

private:
    using Orders = std::map<QString, std::vector<StandingOrder>>;

    void load();
    void run();
    /// The cause of a failure, or nothing.
    QString write(const Orders& orders);

    const QString m_link;
    const QString m_path;
    const WriteFile m_writeFile;
    int m_lock = -1;
    /// The file was not understood, and is to be set aside rather than overwritten.
    bool m_unreadable = false;

    mutable std::mutex m_mutex;
    std::condition_variable m_wake;
    std::condition_variable m_tried;
    Orders m_orders;
    QString m_readProblem;
    QString m_writeProblem;
    bool m_writeDue = false;
    bool m_writing = false;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace fieldwatch
