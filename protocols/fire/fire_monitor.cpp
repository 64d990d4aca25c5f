#include "protocols/fire/fire_monitor.h"

#include "protocols/fire/fire_text.h"
#include "protocols/fire/standing.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

constexpr EnumKeys<Health, 3> healthKeys{{"unknown", "ok", "silent"}};
constexpr std::chrono::seconds noiseWindow{10};

QString statusKey(PointStatus status, Side side)
{
    switch (status) {
    case PointStatus::Normal: return side == Side::Input ? QStringLiteral("normal") : QStringLiteral("off");
    case PointStatus::Unknown: return QStringLiteral("unknown");
    case PointStatus::Inhibited: return QStringLiteral("inhibited");
    case PointStatus::On: return QStringLiteral("on");
    case PointStatus::Open: return QStringLiteral("open");
    case PointStatus::Active: return QStringLiteral("active");
    case PointStatus::Tripped:
    case PointStatus::Fire: break;
    }
    return QStringLiteral("fire");
}

Presence presenceFrom(bool present, bool known)
{
    return present ? Presence::Present : known ? Presence::Absent : Presence::Unknown;
}

} // namespace

QString labelOf(PointStatus status, Side side)
{
    switch (status) {
    case PointStatus::Normal: return side == Side::Input ? FireText::tr("Normal") : FireText::tr("Off");
    case PointStatus::Unknown: return FireText::tr("Unknown");
    case PointStatus::Inhibited: return FireText::tr("Inhibited");
    case PointStatus::Tripped: return FireText::tr("Tripped in test");
    case PointStatus::On: return FireText::tr("On");
    case PointStatus::Open: return FireText::tr("Open circuit");
    case PointStatus::Active: return FireText::tr("Active");
    case PointStatus::Fire: break;
    }
    return FireText::tr("Fire");
}

QString labelOf(Health health)
{
    if (health == Health::Unknown)
        return FireText::tr("Unknown");
    return health == Health::Ok ? FireText::tr("Answering") : FireText::tr("No reply");
}

FireMonitor::FireMonitor(SharedInstallation site) : m_field(site), m_stations(*site), m_site(std::move(site))
{
}

std::vector<int> FireMonitor::panels() const
{
    std::vector<int> found;
    for (int panel = 1; panel <= mostPanels; ++panel) {
        if (site().hasPanel(panel) || (!site().isLoop() && m_stations.isWatched(panel)))
            found.push_back(panel);
    }
    return found;
}

std::vector<int> FireMonitor::transponders(int panel) const
{
    std::vector<int> numbers;
    for (int number = 1; number <= mostTransponders; ++number) {
        if (has({panel, number}))
            numbers.push_back(number);
    }
    return numbers;
}

PointStatus FireMonitor::status(PointId point) const
{
    const TransponderState& state = m_field.at(point.transponder);
    const Mask bit = point.bit();
    const bool answers = health(point.transponder) == Health::Ok;
    if (point.side == Side::Output) {
        if (state.openOutputs & bit)
            return PointStatus::Open;
        if (answers && state.outputs & bit)
            return PointStatus::On;
        if (state.inhibitedOutputs & bit || state.stopped == true)
            return PointStatus::Inhibited;
        return answers && state.settingsKnown ? PointStatus::Normal : PointStatus::Unknown;
    }
    if (state.alarmed & bit)
        return state.latched & bit ? PointStatus::Fire : PointStatus::Active;
    if (state.active & bit)
        return PointStatus::Tripped;
    if (state.openInputs & bit)
        return PointStatus::Open;
    if (state.inhibitedInputs & bit || state.stopped == true)
        return PointStatus::Inhibited;
    return answers && (state.activeKnown || state.openKnown) ? PointStatus::Normal : PointStatus::Unknown;
}

FrameNumber FireMonitor::frameOf(PointId point) const
{
    const TransponderState& state = m_field.at(point.transponder);
    const FrameNumber own =
        point.side == Side::Input ? state.inputFrames.at(point.channel - 1) : state.outputFrame;
    return own != 0 ? own : frameOf(point.transponder);
}

FrameNumber FireMonitor::frameOf(TransponderId id) const
{
    return m_field.at(id).frame != 0 ? m_field.at(id).frame : frameOfPanel(id.panel);
}

bool FireMonitor::isNoisy(Time now) const
{
    return m_rejections.front() != Time() && now < m_rejections.front() + noiseWindow;
}

void FireMonitor::onFrame(const Frame& frame, ConditionSink& conditions)
{
    m_latestFrame = frame.number;
    if (!frame.ok()) {
        std::shift_left(m_rejections.begin(), m_rejections.end(), 1);
        m_rejections.back() = frame.time;
    }
    const auto message = site().wire.read(frame);
    if (!message)
        return;
    // Two-wire adapters hear what they send.
    const bool ours = site().role == (isReply(message->opcode) ? Role::Simulator : Role::Master);
    if (ours && frame.direction == Direction::Inbound)
        return;
    const Moment moment{frame.time, frame.number, conditions};
    if (isReply(message->opcode))
        onReply(*message, moment, frame.timed);
    else
        onRequest(site().wire.toRequest(*message, site().firstPanel), moment, frame.timed);
}

StationWatch::Alarm FireMonitor::alarmsTo(const Moment& moment)
{
    return [this, &moment](int station, bool raised, Time time) {
        if (station != StationWatch::wholeLine) {
            onStationAlarm(station, raised, {time, moment.frame, moment.sink});
            return;
        }
        moment.sink.onCondition(
            {time,
             {Category::Communication, "link", kinds::silent},
             raised ? Change::Raised : Change::Cleared,
             Priority::High,
             site().isLoop()
                 ? FireText::tr("No transponder answers. Check the loop's wiring, power and line settings.")
                 : FireText::tr("No loop panel answers. Check the cable, power and line settings."),
             moment.frame});
    };
}

void FireMonitor::advance(Time now, ConditionSink& conditions)
{
    while (deadline() <= now) {
        const Moment moment{deadline(), m_latestFrame, conditions};
        m_stations.advance(moment.time, alarmsTo(moment));
        m_field.advance(moment.time, conditions);
    }
}

Time FireMonitor::deadline() const
{
    return std::min(m_stations.deadline(), m_field.deadline());
}

void FireMonitor::onLinkUp(Time now, ConditionSink& /*conditions*/)
{
    m_stations.start(now);
    for (int panel = 1; panel <= mostPanels; ++panel)
        m_field.forget(panel);
    restart();
}

void FireMonitor::onLinkDown(Time /*now*/, ConditionSink& /*conditions*/)
{
    m_stations.suspend();
}

void FireMonitor::onCommand(const Command& command, Time now, ConditionSink& conditions)
{
    if (resumeDetail(m_field, command, now))
        return;
    try {
        m_field.apply(readOrder(command, site()), {now, 0, conditions});
    } catch (const UsageError&) {
        // A recording that is read with other settings can hold commands that no longer apply.
    }
}

void FireMonitor::accepted(const Request& request, const Moment& moment)
{
    const TransponderId id = request.target;
    switch (request.opcode) {
    case Opcode::InhibitInputs:
    case Opcode::InhibitOutputs:
        // Our own receiver reads the transponder back. Elsewhere the acknowledgement is all there will be.
        if (site().isLoop() || site().role != Role::Master)
            m_field.setInhibited(id, request.opcode == Opcode::InhibitInputs ? Side::Input : Side::Output,
                                 request.value, moment);
        break;
    case Opcode::OperationTest:
        m_field.edit(id, [&](TransponderState& state) { state.inputTest = request.value; });
        break;
    case Opcode::OutputTest:
        m_field.edit(id, [&](TransponderState& state) { state.outputTest = request.value; });
        break;
    case Opcode::SetOutputs:
        m_field.edit(id, [&](TransponderState& state) { state.driven = request.value; });
        break;
    case Opcode::StopAll:
    case Opcode::StartAll: setStopped(request, moment); break;
    case Opcode::Accumulation:
        m_accumulation = std::chrono::seconds(request.value);
        ++m_revision;
        break;
    default: break;
    }
}

void FireMonitor::setStopped(const Request& request, const Moment& moment)
{
    const int panel = request.target.panel;
    bool anyStopped = false;
    for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number) {
        if (request.target.number == 0 || request.target == id)
            m_field.edit(id,
                         [&](TransponderState& state) { state.stopped = request.opcode == Opcode::StopAll; });
        anyStopped = anyStopped || m_field.at(id).stopped == true;
    }
    if (std::exchange(m_stopped.at(panel - 1), anyStopped).value_or(false) == anyStopped)
        return;
    m_panelFrames.at(panel - 1) = moment.frame;
    moment.sink.onCondition({moment.time,
                             {Category::Equipment, panelName(panel), kinds::stopped},
                             anyStopped ? Change::Raised : Change::Cleared,
                             Priority::High,
                             FireText::tr("Transponders stopped: panel %1 detects no fire").arg(panel),
                             moment.frame});
}

std::vector<Point> FireMonitor::points() const
{
    std::vector<Point> all = linkPoints();
    for (const int panel : panels()) {
        for (const int number : transponders(panel)) {
            const TransponderId id{panel, number};
            all.push_back({nameOf(id), healthKeys.key(health(id))});
            for (const Side side : {Side::Input, Side::Output}) {
                for (const PointId point : pointsOf(side, id))
                    all.push_back({nameOf(point), statusKey(status(point), side)});
            }
        }
    }
    return all;
}

Value FireMonitor::point(const QString& name) const
{
    const auto shown = [this](TransponderId id) {
        return has(id) && (site().hasPanel(id.panel) || m_stations.isWatched(id.panel));
    };
    if (const auto found = parsePoint(name))
        return shown(found->transponder) ? Value(statusKey(status(*found), found->side)) : Value();
    if (const auto id = parseTransponder(name))
        return shown(*id) ? Value(healthKeys.key(health(*id))) : Value();
    const std::vector<Point> others = linkPoints();
    const auto found = std::ranges::find(others, name, &Point::name);
    return found == others.end() ? Value() : found->value;
}

std::vector<Point> FireMonitor::linkPoints() const
{
    std::vector<Point> all = tierPoints();
    for (const int panel : site().isLoop() ? std::vector<int>() : panels())
        all.push_back({panelName(panel), healthKeys.key(panelHealth(panel))});
    all.push_back({"fires", std::int64_t(m_field.latchedCount())});
    all.push_back({"auto-reset", m_field.keys().autoReset});
    all.push_back({"bells-silenced", m_field.keys().bellsSilenced});
    if (m_accumulation)
        all.push_back({"accumulation_s", std::int64_t(m_accumulation->count())});
    if (const auto& walkTest = m_field.walkTest()) {
        all.push_back({"walk-test/running", walkTest->isRunning()});
        all.push_back({"walk-test/passed", std::int64_t(walkTest->ticked.size())});
    }
    return all;
}

QString FireMonitor::headline() const
{
    if (!m_stations.lineIsProven())
        return {};
    const std::vector<int> shown = panels();
    int answering = 0;
    std::size_t known = 0;
    for (const int panel : shown) {
        const std::vector<int> numbers = transponders(panel);
        known += numbers.size();
        answering += int(std::ranges::count_if(numbers, [&](int number) {
            return health({panel, number}) == Health::Ok;
        }));
    }
    if (site().isLoop())
        return FireText::tr("%1 of %2 transponders answer").arg(answering).arg(known);
    const auto live =
        std::ranges::count_if(shown, [this](int panel) { return panelHealth(panel) == Health::Ok; });
    return FireText::tr("%1 of %2 panels, %3 transponders").arg(live).arg(shown.size()).arg(answering);
}

Presence FireMonitor::pointPresence(PointId point, const ConditionKey& key) const
{
    const TransponderState& state = m_field.at(point.transponder);
    const bool answers = health(point.transponder) == Health::Ok;
    if (key.kind == kinds::active)
        return presenceFrom(state.alarmed & point.bit(), answers && state.activeKnown);
    if (key.kind == kinds::failed)
        return presenceFrom(state.failed & point.bit(), answers && state.settingsKnown);
    return presenceFrom((point.side == Side::Input ? state.openInputs : state.openOutputs) & point.bit(),
                        answers && state.openKnown);
}

Presence FireMonitor::presence(const ConditionKey& key) const
{
    if (const auto point = parsePoint(key.source))
        return pointPresence(*point, key);
    if (const auto id = parseTransponder(key.source))
        return presenceFrom(m_field.at(*id).silent,
                            health(*id) == Health::Ok && m_field.at(*id).silenceKnown);
    if (const auto panel = parsePanel(key.source)) {
        if (key.kind == kinds::stopped)
            return presenceFrom(m_stopped.at(*panel - 1) == true, m_stopped.at(*panel - 1).has_value());
        // A panel that was taken out of the settings will never be heard again.
        return presenceFrom(m_stations.isAlarmed(*panel),
                            panelHealth(*panel) == Health::Ok || !site().hasPanel(*panel));
    }
    if (key.source == u"link" && key.kind == kinds::silent)
        return presenceFrom(m_stations.isAlarmed(StationWatch::wholeLine), m_stations.lineIsProven());
    return Presence::Unknown;
}

} // namespace fieldwatch::fire
