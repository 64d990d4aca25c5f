#include "app/station/link_store.h"

#include "app/site/json_reader.h"
#include "app/site/link_files.h"
#include "protocols/core/error.h"

#include <QCryptographicHash>
#include <QJsonDocument>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace fieldwatch {

namespace {

/// A link's name may be of any length, and hold any character.
QString storeNameOf(const QString& link)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(link.toUtf8(), QCryptographicHash::Sha256).toHex().left(16));
}

StandingOrder readStandingOrder(JsonReader reader)
{
    StandingOrder order{parseCommand(reader.text("command")), {}, reader.text("text", "")};
    if (const QString since = reader.text("since", ""); !since.isEmpty()) {
        order.since = fromIsoText(since);
        if (!order.since)
            reader.fail("since", LinkStore::tr("It is not a time."));
    }
    return order;
}

QJsonObject standingOrderJson(const StandingOrder& order)
{
    QJsonObject object{{"command", toText(order.command)}};
    if (order.since)
        object["since"] = toIsoText(*order.since);
    if (!order.text.isEmpty())
        object["text"] = order.text;
    return object;
}

} // namespace

LinkStore::LinkStore(const QString& dataFolder, const QString& link, WriteFile writeFile)
    : m_link(link), m_path(QDir(dataFolder).filePath("links/" + storeNameOf(link) + ".json")),
      m_writeFile(std::move(writeFile))
{
    QDir().mkpath(QFileInfo(m_path).path());
    // The kernel lets go of the lock when the program ends, however it ends.
    m_lock = ::open(QFile::encodeName(m_path + ".lock"), O_RDONLY | O_CREAT | O_CLOEXEC, 0666);
    if (m_lock >= 0 && ::flock(m_lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        ::close(m_lock);
        throw Error(
            tr("Another Fieldwatch already runs a link named \"%1\" with the data folder %2. Close that one, give this link another name, or choose another folder with --data.")
                .arg(link, dataFolder));
    }
    try {
        if (QFileInfo::exists(m_path))
            load();
    } catch (const Error& error) {
        m_unreadable = true;
        m_readProblem =
            tr("Blocks, keys and tests from before the restart are not in force. Set them again. %1 cannot be read: %2")
                .arg(m_path, error.message());
    }
    m_thread = std::thread([this] { run(); });
}

LinkStore::~LinkStore()
{
    flush();
    {
        const std::lock_guard lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    m_thread.join();
    if (m_lock >= 0)
        ::close(m_lock);
}

void LinkStore::load()
{
    JsonReader reader(parseJsonObject(readAttachment(m_path).content), {});
    if (reader.integer("format", 1, std::numeric_limits<int>::max()) > format)
        reader.fail("format", tr("It is from a newer Fieldwatch."));
    const QJsonObject protocols = reader.object("orders");
    JsonReader lists(protocols, "orders.");
    for (const QString& protocol : protocols.keys()) {
        for (const auto& order : lists.array(protocol))
            m_orders[protocol].push_back(readStandingOrder({order.toObject(), "orders." + protocol + '.'}));
    }
}

std::vector<StandingOrder> LinkStore::orders(const QString& protocol) const
{
    const std::lock_guard lock(m_mutex);
    const auto found = m_orders.find(protocol);
    return found == m_orders.end() ? std::vector<StandingOrder>() : found->second;
}

void LinkStore::keep(const QString& protocol, const std::vector<StandingOrder>& orders)
{
    const std::lock_guard lock(m_mutex);
    if (std::exchange(m_orders[protocol], orders) == orders)
        return;
    m_writeDue = true;
    m_wake.notify_one();
}

void LinkStore::retry()
{
    const std::lock_guard lock(m_mutex);
    m_readProblem.clear();
    if (m_writeProblem.isEmpty())
        return;
    m_writeDue = true;
    m_wake.notify_one();
}

void LinkStore::flush()
{
    retry();
    std::unique_lock lock(m_mutex);
    m_tried.wait(lock, [this] { return !m_writeDue && !m_writing; });
}

QString LinkStore::problem() const
{
    const std::lock_guard lock(m_mutex);
    return m_readProblem.isEmpty() ? m_writeProblem : m_readProblem;
}

void LinkStore::run()
{
    std::unique_lock lock(m_mutex);
    while (true) {
        m_wake.wait(lock, [this] { return m_writeDue || m_stopping; });
        if (!std::exchange(m_writeDue, false))
            return;
        const Orders latest = m_orders;
        m_writing = true;
        lock.unlock();
        const QString failure = write(latest);
        lock.lock();
        m_writeProblem = failure;
        m_writing = false;
        m_tried.notify_all();
    }
}

QString LinkStore::write(const Orders& orders)
{
    QJsonObject protocols;
    for (const auto& [protocol, standing] : orders) {
        QJsonArray list;
        std::ranges::transform(standing, std::back_inserter(list), standingOrderJson);
        protocols[protocol] = list;
    }
    try {
        QDir().mkpath(QFileInfo(m_path).path());
        if (std::exchange(m_unreadable, false))
            QFile::rename(m_path, m_path + ".unread");
        m_writeFile(
            m_path,
            QJsonDocument(QJsonObject{{"format", format}, {"link", m_link}, {"orders", protocols}}).toJson());
    } catch (const Error& error) {
        return tr("A restart would undo the latest change to blocks, keys and tests. %1")
            .arg(error.message());
    }
    return {};
}

} // namespace fieldwatch
