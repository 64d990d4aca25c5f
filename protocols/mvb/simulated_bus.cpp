#include "protocols/mvb/simulated_bus.h"

#include "protocols/core/error.h"
#include "protocols/mvb/mvb_text.h"

namespace fieldwatch::mvb {

namespace {

/// From one master frame to the next when nobody answers, as measured on a train.
constexpr Duration unansweredPollTime = 72us;
constexpr int periodsPerStatusPoll = 4;
/// Where a long basic period gets one more poll, so that T_alive is kept.
constexpr Duration keepAliveOffset = 1200us;

} // namespace

SimulatedBus::SimulatedBus(std::shared_ptr<const Config> config)
    : m_config(std::move(config)), m_devices(m_config),
      m_pollList(makePollList(m_devices.ports(), m_config->basicPeriod)),
      m_master(m_config->administrators.front())
{
}

const std::vector<Telegram>& SimulatedBus::step()
{
    m_sent.clear();
    if (!m_masterAlive) {
        awaitTakeover();
        return m_sent;
    }
    m_cursor = m_now;
    m_statusDue = m_statusDue || m_announceDue || m_periodCount % periodsPerStatusPoll == 0;
    runPeriodicPhase();
    if (m_config->mode == Mode::Standard)
        runSporadicPhase();
    ++m_periodCount;
    m_now = std::max(m_now + m_config->basicPeriod, m_cursor);
    return m_sent;
}

void SimulatedBus::awaitTakeover()
{
    std::vector<Address> ranked = m_config->administrators;
    std::erase(ranked, m_master);
    ranked.push_back(m_master);
    const auto first =
        std::ranges::find_if(ranked, [this](Address address) { return m_devices.isAlive(address); });
    if (first == ranked.end()) {
        m_now += m_config->basicPeriod;
        m_lastMasterFrameEnd = m_now;
        return;
    }
    const std::int64_t rank = first - ranked.begin() + 1;
    const Duration standby =
        m_config->mode == Mode::Standard ? 2 * aliveTime * (1 + rank) : m_config->basicPeriod * rank;
    m_now = std::max(m_now, m_lastMasterFrameEnd + standby);
    m_master = *first;
    m_masterAlive = m_announceDue = true;
    m_periodsOfTurn = 0;
    m_offerDue = false;
    m_eventRound.clear();
}

void SimulatedBus::runPeriodicPhase()
{
    for (const std::size_t index : m_pollList.polls[std::size_t(m_periodCount % periodsPerMacroCycle)]) {
        const PlannedPort& port = m_devices.ports()[index];
        send(masterWord(port.code, port.address));
    }
    if (m_config->mode == Mode::Standard)
        return;
    // HR-MVB has no sporadic phase, so the status polls are part of the cycle.
    const bool broadcasts = leavesRoomForBroadcast(m_cursor - m_now, m_config->basicPeriod);
    if (m_statusDue && hasRoomFor(unansweredPollTime + (broadcasts ? masterFrameTime + frameGap : 0ns)))
        pollStatus();
    if (broadcasts)
        send(std::uint16_t(m_config->basicPeriod / 1us), TelegramKind::BasicPeriod);
}

void SimulatedBus::runSporadicPhase()
{
    if (m_statusDue && hasRoomFor(unansweredPollTime))
        pollStatus();
    if (++m_periodsOfTurn == std::int64_t(m_config->turn) * periodsPerMacroCycle)
        m_offerDue = true;
    if (m_offerDue)
        offerMastership();
    else
        pollEvents();
    while (m_now + m_config->basicPeriod - (m_lastMasterFrameEnd - masterFrameTime) > aliveTime) {
        m_cursor = std::max(m_cursor, m_now + keepAliveOffset);
        pollStatus();
    }
}

void SimulatedBus::offerMastership()
{
    const std::vector<Address>& all = m_config->administrators;
    const auto own = std::size_t(std::ranges::find(all, m_master) - all.begin());
    m_offerDue = false;
    m_periodsOfTurn = 0;
    for (std::size_t distance = 1; distance < all.size() && hasRoomFor(2 * unansweredPollTime); ++distance) {
        const Address next = all[(own + distance) % all.size()];
        if (send(masterWord(FCode::DeviceStatus, next)).reply != Reply::Good)
            continue;
        if (send(masterWord(FCode::MastershipOffer, next)).reply == Reply::Good)
            m_master = next;
        return;
    }
    if (m_cursor == m_now)
        pollEvents();
}

void SimulatedBus::pollEvents()
{
    m_devices.composeMessages(m_now);
    if (m_eventRound.empty())
        m_eventRound.push_back(EventGroup().pollWord());
    while (!m_eventRound.empty()) {
        const std::uint16_t word = m_eventRound.front();
        if (!hasRoomFor(std::max(telegramTime(FCode(word >> 12)), unansweredPollTime)))
            return;
        m_eventRound.pop_front();
        const Telegram poll = send(word);
        const auto group = EventGroup::askedBy(word);
        if (group && poll.reply == Reply::Good) {
            m_eventRound.push_front(poll.replyWord());
        } else if (group && poll.reply == Reply::Damaged) {
            m_eventRound.push_front(
                EventGroup{group->bits + 1, Address(group->value | 1U << group->bits)}.pollWord());
            m_eventRound.push_front(EventGroup{group->bits + 1, group->value}.pollWord());
        }
    }
}

void SimulatedBus::pollStatus()
{
    const std::vector<Address>& known = m_devices.addresses();
    send(masterWord(FCode::DeviceStatus, m_announceDue ? m_master : known[m_nextToScan++ % known.size()]));
    m_statusDue = m_announceDue = false;
}

Telegram SimulatedBus::send(std::uint16_t word, TelegramKind kind)
{
    Telegram telegram{.kind = kind, .master = withChecks(word), .start = m_cursor};
    if (kind == TelegramKind::Poll)
        m_devices.answer(telegram, m_master);
    for (const Line line : bothLines)
        telegram.reception[line] = m_devices.isCut(line) ? Reception::Missing : Reception::Good;
    const bool waits = kind == TelegramKind::Poll && telegram.reply == Reply::Missing;
    m_cursor += waits ? unansweredPollTime : telegram.length + frameGap;
    m_lastMasterFrameEnd = telegram.start + masterFrameTime;
    if (!m_devices.isCut(Line::A) || !m_devices.isCut(Line::B))
        m_sent.push_back(telegram);
    return telegram;
}

void SimulatedBus::inject(const Fault& fault)
{
    using Health = SimulatedDevices::Health;
    switch (fault.kind) {
    case Fault::Kind::KillMaster:
        if (!m_masterAlive)
            throw Error(MvbText::tr("The bus has no master at present."));
        m_devices.setHealth(m_master, Health::Dead);
        break;
    case Fault::Kind::KillDevice: m_devices.setHealth(fault.device, Health::Dead); break;
    case Fault::Kind::SilenceSource: m_devices.setHealth(fault.device, Health::SourceSilent); break;
    case Fault::Kind::GarbleSource: m_devices.setHealth(fault.device, Health::SourceGarbled); break;
    case Fault::Kind::CutLine: m_devices.cut(fault.line); break;
    case Fault::Kind::HandOver:
        if (m_config->mode != Mode::Standard)
            throw Error(MvbText::tr("HR-MVB has no sporadic phase in which to offer mastership."));
        m_offerDue = true;
        break;
    case Fault::Kind::Repair: m_devices.repair(); break;
    }
    m_masterAlive = m_masterAlive && m_devices.isAlive(m_master);
}

} // namespace fieldwatch::mvb
