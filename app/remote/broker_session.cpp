#include "app/remote/broker_session.h"

#include "app/remote/control_room.h"
#include "app/remote/uplink.h"

namespace fieldwatch::remote {

namespace {

Login loginOf(const Site& site, const QString& password)
{
    Login login{site.broker.value(), password};
    if (!login.broker.caFile.isEmpty())
        login.broker.caFile = site.folder.absoluteFilePath(login.broker.caFile);
    return login;
}

} // namespace

std::unique_ptr<BrokerSession> BrokerSession::open(Station& station, const QString& password)
{
    if (station.site().broker.value().role == BrokerRole::ControlRoom)
        return std::make_unique<ControlRoom>(station, password);
    return std::make_unique<Uplink>(station, password);
}

BrokerSession::BrokerSession(Station& station, const QString& password)
    : m_login(loginOf(station.site(), password)), m_desk(station.desk()), m_clock(station.clock())
{
}

bool BrokerSession::isConnected() const
{
    const std::lock_guard lock(m_mutex);
    return m_problem && m_problem->isEmpty();
}

QString BrokerSession::state() const
{
    const BrokerConfig& broker = m_login.broker;
    const std::lock_guard lock(m_mutex);
    if (!m_problem)
        return tr("Connecting to the broker %1").arg(broker.address());
    if (!m_problem->isEmpty())
        return *m_problem;
    return broker.role == BrokerRole::Station
               ? tr("Publishing to %1 as \"%2\"").arg(broker.address(), broker.station)
               : tr("Watching the stations on %1").arg(broker.address());
}

void BrokerSession::report(const QString& problem)
{
    std::unique_lock lock(m_mutex);
    const std::optional<QString> before = std::exchange(m_problem, problem);
    lock.unlock();
    if (before == problem)
        return;
    // An outage is one alarm, however its cause changes. A further cause is a line in the journal.
    if (before && !before->isEmpty() && !problem.isEmpty())
        m_desk.note({.time = m_clock.now(), .source = brokerAlarm.toString(), .text = problem});
    else
        m_desk.reportSystem(brokerAlarm.toString(), problem);
    QMetaObject::invokeMethod(this, [this, text = state()] { emit stateChanged(text); });
}

} // namespace fieldwatch::remote
