#pragma once

#include "protocols/core/standing_orders.h"

#include <QObject>

#include <mutex>

namespace fieldwatch {

/// One link's place in a data folder. While it exists, no other program can run a link of that name there,
/// and so neither can overwrite the other's alarms. It keeps the link's standing orders across restarts.
class LinkStore : public QObject {
    Q_OBJECT

public:
    static constexpr int format = 1;

    /// Throws an Error if another program has the name. A folder that cannot be written is no obstacle.
    LinkStore(const QString& dataFolder, const QString& link);
    ~LinkStore() override;

    /// For any thread. Those of another protocol are kept for when the link has that one again.
    std::vector<StandingOrder> orders(const QString& protocol) const;
    /// For any thread, which does not wait for the disk.
    void keep(const QString& protocol, const std::vector<StandingOrder>& orders);

    /// Writes what has changed, or could not be written before.
    void save();
    /// Why the orders could not be read at first, or written by the latest save(). Empty if all is well.
    const QString& problem() const { return m_problem; }

private:
    using Orders = std::map<QString, std::vector<StandingOrder>>;

    void load();

    const QString m_link;
    const QString m_path;
    int m_lock = -1;
    QString m_problem;
    /// The file was not understood, and is to be set aside rather than overwritten.
    bool m_unreadable = false;

    mutable std::mutex m_mutex;
    Orders m_orders;
    bool m_changed = false;
};

} // namespace fieldwatch
