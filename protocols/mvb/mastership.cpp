#include "protocols/mvb/mastership.h"

#include "protocols/mvb/mvb_text.h"

#include <utility>

namespace fieldwatch::mvb {

namespace {

/// A log of chosen telegrams is full of pauses. Only a stream that has run this long without one is whole.
constexpr Duration steadyRun = 20ms;
constexpr int fullCredit = 4;

ConditionKey outageKey()
{
    return {Category::Communication, "master", "outage"};
}

} // namespace

QString describe(const MastershipEvent& event)
{
    switch (event.kind) {
    case MastershipEvent::Kind::Identified: return MvbText::tr("Identified");
    case MastershipEvent::Kind::Transfer: return MvbText::tr("Transfer");
    case MastershipEvent::Kind::OfferRefused: return MvbText::tr("Offer refused");
    case MastershipEvent::Kind::OfferUnanswered: return MvbText::tr("Offer unanswered");
    case MastershipEvent::Kind::Outage: break;
    }
    return event.isTakeover() ? MvbText::tr("Takeover") : MvbText::tr("Outage");
}

bool Mastership::onMasterFrame(Duration outageLimit, const Reporter& reporter)
{
    const auto previousEnd = std::exchange(m_lastFrameEnd, reporter.now + masterFrameTime);
    const bool doubt = std::exchange(m_doubt, false);
    if (!previousEnd) {
        m_steadySince = reporter.now;
        return false;
    }
    const Duration pause = std::max(reporter.now - *previousEnd, 0ns);
    if (!m_events.empty() && m_events.back().kind == MastershipEvent::Kind::Transfer &&
        !m_events.back().outage)
        m_events.back().outage = pause;

    if (pause < outageLimit) {
        const Duration steady = reporter.now - m_steadySince;
        if (steady >= steadyRun && m_unfiltered)
            m_credit = fullCredit;
        if (m_alarmed && steady >= clearDelay) {
            m_alarmed = false;
            reporter.clear(outageKey());
        }
        return false;
    }
    m_steadySince = reporter.now;
    if (m_credit == 0)
        return false;
    --m_credit;
    if (!doubt)
        onOutage(pause, reporter);
    return true;
}

void Mastership::onOutage(Duration pause, const Reporter& reporter)
{
    ++m_outages;
    m_lastOutage = pause;
    addEvent({.kind = MastershipEvent::Kind::Outage, .from = m_master, .outage = pause}, reporter);
    if (!m_alarmed) {
        m_alarmed = true;
        m_noted = false;
        const QString length = toDurationText(pause);
        reporter.raise(outageKey(), Priority::High,
                       m_master
                           ? MvbText::tr("Master %1 fell silent: the bus stood still for %2")
                                 .arg(addressText(*m_master), length)
                           : MvbText::tr("The master fell silent: the bus stood still for %1").arg(length));
    }
    m_master.reset();
}

void Mastership::onTelegram(const Telegram& telegram, const DeviceList& devices, const Reporter& reporter)
{
    m_unfiltered = m_unfiltered || telegram.form == Form::Samples || telegram.reply == Reply::Missing;
    if (telegram.is(FCode::MastershipOffer))
        onOffer(telegram, reporter);
    if (!telegram.is(FCode::DeviceStatus))
        return;
    const Address address = telegram.address();
    const bool answered = telegram.reply == Reply::Good;
    if (answered && DeviceStatus{telegram.replyWord()}.isMaster()) {
        if (m_master != address)
            onMasterNamed(address, reporter);
    } else if (m_master == address) {
        const Device* device = devices.find(address);
        if (answered || (device && device->lost))
            m_master.reset();
    }
}

void Mastership::onMasterNamed(Address address, const Reporter& reporter)
{
    MastershipEvent* const last = m_events.empty() ? nullptr : &m_events.back();
    if (last && last->kind == MastershipEvent::Kind::Outage && !last->to) {
        last->to = address;
        if (last->isTakeover() && !std::exchange(m_noted, true))
            reporter.note({Category::Communication, "master", "takeover"},
                          MvbText::tr("%1 took over as master after %2")
                              .arg(addressText(address), toDurationText(last->outage.value_or(0ns))));
    } else {
        addEvent({.kind = MastershipEvent::Kind::Identified, .from = m_master, .to = address}, reporter);
    }
    m_master = address;
}

void Mastership::onOffer(const Telegram& telegram, const Reporter& reporter)
{
    MastershipEvent event{
        .kind = MastershipEvent::Kind::OfferUnanswered, .from = m_master, .to = telegram.address()};
    if (telegram.reply != Reply::Good) {
        m_master.reset();
    } else if ((telegram.replyWord() & offerAccepted) == 0) {
        event.kind = MastershipEvent::Kind::OfferRefused;
    } else {
        event.kind = MastershipEvent::Kind::Transfer;
        m_master = telegram.address();
        ++m_transfers;
    }
    addEvent(event, reporter);
}

void Mastership::addEvent(MastershipEvent event, const Reporter& reporter)
{
    if (m_events.size() == mostEvents) {
        const auto olderHalf = m_events.begin() + mostEvents / 2;
        const auto routine = std::find_if(m_events.begin(), olderHalf, [](const MastershipEvent& old) {
            return old.kind != MastershipEvent::Kind::Outage;
        });
        m_events.erase(routine == olderHalf ? m_events.begin() : routine);
    }
    event.at = reporter.now;
    event.time = reporter.time;
    event.frame = reporter.frame;
    m_events.push_back(event);
}

void Mastership::loseTrack()
{
    m_master.reset();
    m_lastFrameEnd.reset();
    m_credit = 0;
}

} // namespace fieldwatch::mvb
