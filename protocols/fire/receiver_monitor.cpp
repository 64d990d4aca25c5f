#include "protocols/fire/receiver_monitor.h"

#include "protocols/fire/fire_text.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

/// How long after a poll its answer may still turn up from a buffer on the way.
constexpr std::chrono::seconds latestAnswer{2};

std::size_t reportIndex(Opcode kind)
{
    return std::size_t(kind) - std::size_t(Opcode::FireReport);
}

} // namespace

std::vector<Point> ReceiverMonitor::tierPoints() const
{
    std::vector<Point> all;
    for (const int panel : panels()) {
        if (const auto count = transponderCount(panel))
            all.push_back({panelName(panel) + "/transponders", std::int64_t(*count)});
    }
    return all;
}

bool ReceiverMonitor::has(TransponderId id) const
{
    // A count says nothing of the addresses. They are taken to run from 1 unless the list says otherwise.
    const std::vector<int>& listed = site().points.transponders(id.panel);
    const int count = transponderCount(id.panel).value_or(0);
    const int consecutive = listed.empty() || listed.back() <= count ? count : 0;
    return id.number <= consecutive || m_field.at(id).heard || std::ranges::binary_search(listed, id.number);
}

Health ReceiverMonitor::health(TransponderId id) const
{
    const TransponderState& state = m_field.at(id);
    if (state.silent)
        return Health::Silent;
    const bool known = state.silenceKnown || state.activeKnown || state.openKnown;
    return known && panelHealth(id.panel) == Health::Ok ? Health::Ok : Health::Unknown;
}

bool ReceiverMonitor::knowsAll() const
{
    return std::ranges::all_of(panels(), [this](int panel) {
        return panelHealth(panel) == Health::Ok && m_field.at({panel, mostTransponders}).silenceKnown &&
               refresh(panel) != Refresh::None;
    });
}

void ReceiverMonitor::onRequest(const Request& request, const Moment& moment, bool timed)
{
    const int panel = request.target.panel;
    PanelTalk& talk = m_panels.at(panel - 1);
    if (request.opcode == Opcode::Poll && request.value == refreshNumber) {
        talk.mayAnswerLate =
            timed && m_stations.unanswered(panel) > 0 && moment.time < talk.lastPollAt + latestAnswer;
        m_revision += std::exchange(talk.refresh, Refresh::Running) != Refresh::Running;
        talk.reported = {};
        talk.lastReport.reset();
        talk.lastNumber = refreshNumber;
        talk.mayReturn = talk.unconfirmed;
        talk.aheadOfReports.clear();
    } else if (request.opcode == Opcode::Poll) {
        talk.lastPollAt = moment.time;
    } else if (request.opcode == Opcode::SetOutputs) {
        m_field.edit(request.target, [&](TransponderState& state) {
            if (std::exchange(state.requested, request.value) != request.value)
                state.requestedAt = moment.time;
        });
    }
    talk.request = request;
    // A panel that leaves questions unanswered but takes polls is still supervising.
    if (request.opcode != Opcode::PanelInfo && request.opcode != Opcode::TransponderInfo &&
        request.opcode != Opcode::SetOutputs) {
        m_stations.expect(panel);
        m_stations.asked(panel, moment.time, alarmsTo(moment));
    }
}

void ReceiverMonitor::onReply(const Message& reply, const Moment& moment, bool timed)
{
    const int panel = reply.station;
    PanelTalk& talk = m_panels.at(panel - 1);
    if (panelHealth(panel) != Health::Ok)
        m_panelFrames.at(panel - 1) = moment.frame;
    if (reply.opcode == Opcode::Acknowledge && mayAnswerEarlierRun(timed))
        talk.mayAnswerLate = true;
    m_stations.answered(panel, moment.time, alarmsTo(moment));
    const std::optional<Request> request = std::exchange(talk.request, std::nullopt);
    if (isReport(reply.opcode)) {
        onReport(reply, moment);
    } else if (reply.opcode == Opcode::TransponderReply) {
        onReading(panel, TransponderReading::from(reply.payload), moment, timed);
    } else if (!reply.payload.empty() && (!request || request->opcode == Opcode::PanelInfo)) {
        const int count = std::min<int>(reply.payload[0], mostTransponders);
        m_revision += std::exchange(talk.count, count) != count;
    } else if (request && request->opcode == Opcode::Poll) {
        onNothingToReport(panel, moment);
    } else if (request) {
        accepted(*request, moment);
    }
}

void ReceiverMonitor::onReport(const Message& report, const Moment& moment)
{
    const int panel = report.station;
    PanelTalk& talk = m_panels.at(panel - 1);
    // The number alone is not enough: a panel that has restarted may use it again for something new.
    if (talk.lastReport == report)
        return;
    const Bytes& payload = report.payload;
    if (talk.refresh == Refresh::Complete && payload[0] != nextReportNumber(talk.lastNumber)) {
        talk.refresh = Refresh::None;
        m_field.forget(panel);
    }
    std::size_t alreadyTaken = 0;
    if (talk.mayReturn && talk.mayReturn->opcode == report.opcode) {
        const Bytes& earlier = talk.mayReturn->payload;
        if (earlier.size() <= payload.size() &&
            std::equal(earlier.begin() + 1, earlier.end(), payload.begin() + 1))
            alreadyTaken = earlier.size();
        talk.mayReturn.reset();
    }
    for (std::size_t at = 1; at < payload.size(); at += 2) {
        const TransponderId id{panel, payload[at]};
        if (!isTransponderNumber(id.number))
            continue;
        talk.reported.at(reportIndex(report.opcode)).set(id.number);
        talk.aheadOfReports.erase(id.number);
        m_field.edit(id, [](TransponderState& state) { state.heard = true; });
        if (at >= alreadyTaken)
            setValue(report.opcode, id, payload[at + 1], moment);
    }
    talk.lastReport = talk.unconfirmed = report;
    talk.lastNumber = payload[0];
}

void ReceiverMonitor::onReading(int panel, const TransponderReading& reading, const Moment& moment,
                                bool timed)
{
    const TransponderId id{panel, reading.number};
    PanelTalk& talk = m_panels.at(panel - 1);
    m_field.setSettings(reading, panel, moment);
    if (talk.refresh == Refresh::None || !timed) {
        m_field.setSilent(id, reading.silent, moment);
        m_field.setActive(id, reading.active, moment);
        m_field.setOpen(id, reading.open, moment);
        return;
    }
    // Taken at once, a reading would overtake queued reports and their changes would count twice.
    const TransponderState& state = m_field.at(id);
    if (reading.active & ~state.active || reading.open & ~(state.openInputs | state.openOutputs << 4) ||
        (reading.silent && !state.silent))
        talk.aheadOfReports[reading.number] = reading;
}

void ReceiverMonitor::onNothingToReport(int panel, const Moment& moment)
{
    PanelTalk& talk = m_panels.at(panel - 1);
    if (std::exchange(talk.mayAnswerLate, false))
        return;
    talk.unconfirmed.reset();
    talk.mayReturn.reset();
    if (talk.refresh == Refresh::Running) {
        talk.refresh = Refresh::Complete;
        m_panelFrames.at(panel - 1) = moment.frame;
        ++m_revision;
        for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number) {
            for (const Opcode kind : {Opcode::FireReport, Opcode::OpenReport, Opcode::SilentReport}) {
                if (!talk.reported.at(reportIndex(kind))[id.number])
                    setValue(kind, id, 0, moment);
            }
            m_field.edit(id, [](TransponderState& state) {
                state.activeKnown = state.openKnown = state.silenceKnown = true;
            });
        }
    }
    for (const auto& [number, reading] : std::exchange(talk.aheadOfReports, {})) {
        const TransponderId id{panel, number};
        const TransponderState state = m_field.at(id);
        m_field.setActive(id, state.active | reading.active, moment);
        m_field.setOpen(id, std::uint8_t(state.openInputs | state.openOutputs << 4 | reading.open), moment);
        m_field.setSilent(id, state.silent || reading.silent, moment);
    }
}

void ReceiverMonitor::setValue(Opcode kind, TransponderId id, std::uint8_t value, const Moment& moment)
{
    if (kind == Opcode::FireReport)
        m_field.setActive(id, value, moment);
    else if (kind == Opcode::OpenReport)
        m_field.setOpen(id, value, moment);
    else
        m_field.setSilent(id, value != 0, moment);
}

void ReceiverMonitor::onStationAlarm(int panel, bool raised, const Moment& moment)
{
    m_panelFrames.at(panel - 1) = moment.frame;
    moment.sink.onCondition({moment.time,
                             {Category::Communication, panelName(panel), kinds::silent},
                             raised ? Change::Raised : Change::Cleared,
                             Priority::High,
                             FireText::tr("No reply: loop panel %1").arg(panel),
                             moment.frame});
}

void ReceiverMonitor::restart()
{
    for (PanelTalk& talk : m_panels) {
        talk.request.reset();
        talk.refresh = Refresh::None;
    }
}

} // namespace fieldwatch::fire
