#include "protocols/profibus/test_master.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/error.h"
#include "protocols/profibus/command_arguments.h"
#include "protocols/profibus/operator_commands.h"
#include "protocols/profibus/profibus_text.h"
#include "protocols/profibus/slave_simulator.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

using Outcome = std::optional<CommandProgress>;

constexpr std::chrono::milliseconds reviewPeriod{250};
/// A full GAP scan of a slow ring can take this long to reach a newcomer.
constexpr std::chrono::seconds tokenPatience{60};
/// Outputs must not move long after the operator asked.
constexpr std::chrono::seconds outputPatience{3};
constexpr std::chrono::seconds startUpPatience{90};

FdlRequest rawRequest(const Arguments& arguments)
{
    static const std::map<QString, Function> functions{
        {"sda-low", Function::SdaLow},   {"sda-high", Function::SdaHigh}, {"sdn-low", Function::SdnLow},
        {"sdn-high", Function::SdnHigh}, {"srd-low", Function::SrdLow},   {"srd-high", Function::SrdHigh}};
    const int sap = arguments.integer("sap");
    FdlRequest request =
        dpRequest(arguments.address(), sap < 0 ? Sap::Default : Sap(sap), arguments.bytes("bytes"));
    request.function = functions.at(arguments.text("service"));
    return request;
}

} // namespace

TestMaster::TestMaster(MasterOptions options)
    : m_options(std::move(options)), m_station(m_options.address, FdlStation::Mode::Master, m_options.bus),
      m_dp(m_station), m_management(m_station, m_options.library)
{
}

void TestMaster::start(Time now, TalkerOutput& /*output*/)
{
    if (m_options.joinsUnasked)
        m_station.start(now, m_options.listenTime);
    for (const SlaveSetup& setup : m_options.slaves)
        m_dp.start(setup, DpMaster::OnFailure::TryAgain);
}

void TestMaster::onFrame(const Frame& frame, TalkerOutput& output)
{
    passToStation(frame, m_station);
    review(frame.time, output);
}

void TestMaster::advance(Time now, TalkerOutput& output)
{
    // First, so that outputs that have waited too long are withdrawn before they can go out.
    review(now, output);
    if (const Bytes frame = m_station.advance(now); !frame.empty())
        output.send(frame);
    review(now, output);
}

bool TestMaster::isStarved(Time now) const
{
    return m_station.state() == FdlState::Offline ||
           now - std::max(m_waitingSince, m_station.status().lastToken.value_or(Time())) > tokenPatience;
}

QString TestMaster::whyNotInRing() const
{
    if (m_station.status().fault != FdlFault::None)
        return describe(m_station.status().fault);
    if (m_station.state() == FdlState::Offline)
        return ProfibusText::tr("This PC is not in the ring. Join it first.");
    return ProfibusText::tr(
        "No master passes the token to this PC. Its address may be above their highest station address, or their slot time too short for it.");
}

void TestMaster::review(Time now, TalkerOutput& output)
{
    if (isStarved(now))
        m_station.abandonRequests(now);
    std::erase_if(m_watches, [&](const Watch& watch) {
        Outcome outcome = watch.outcome(now);
        if (outcome) {
            outcome->id = watch.id;
            m_reports.push_back(*outcome);
        }
        return outcome.has_value();
    });
    for (const CommandProgress& progress : std::exchange(m_reports, {}))
        output.report(progress);
    const bool busy =
        !m_watches.empty() || m_station.queues().lowCount() + m_station.queues().highCount() > 0;
    m_nextReview = busy ? now + reviewPeriod : never;
}

void TestMaster::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    const Arguments arguments(command, *findSpec(operatorCommandSpecs(), command.verb));
    const QString& verb = command.verb;
    if (verb != verbs::join && verb != verbs::stopSlave && m_station.state() == FdlState::Offline)
        throw Error(whyNotInRing());
    if (!arguments.text("address").isEmpty() && arguments.address() == m_station.address())
        throw Error(ProfibusText::tr("Address %1 is this PC's own.").arg(m_station.address()));
    if (m_nextReview == never)
        m_waitingSince = now;

    if (verb == verbs::join) {
        join(id, now);
    } else if (verb == verbs::leave) {
        leave(id);
    } else if (verb == verbs::startSlave) {
        startSlave(id, setupToStart(command.arguments, *m_options.library), now);
    } else if (verb == verbs::setWatchdog) {
        SlaveSetup setup = *runOf(arguments.address()).setup;
        setup.head.setWatchdog(std::chrono::milliseconds(arguments.integer("milliseconds")));
        startSlave(id, setup, now);
    } else if (verb == verbs::stopSlave) {
        stopSlave(id, arguments.address());
    } else if (verb == verbs::setOutputs) {
        setOutputs(id, arguments.address(), arguments.bytes("bytes"), now);
    } else {
        manage(id, verb, arguments);
    }
    review(now, output);
}

void TestMaster::manage(CommandId id, const QString& verb, const Arguments& arguments)
{
    const auto finish = [this, id](Stage stage, const QString& detail, const QString& data) {
        m_reports.push_back({id, stage, detail, data});
    };
    if (verb == verbs::scan)
        m_management.scan(arguments.address("first"), arguments.address("last"), finish);
    else if (verb == verbs::setAddress)
        m_management.changeAddress(arguments.address(), arguments.address("new-address"), finish);
    else if (verb == verbs::setResponseDelay)
        m_management.setResponseDelay(arguments.address(), std::uint8_t(arguments.integer("bit-times")),
                                      finish);
    else if (verb == verbs::readDiagnosis)
        m_management.readDiagnosis(arguments.address(), finish);
    else
        m_management.send(rawRequest(arguments), finish);
}

const SlaveRun& TestMaster::runOf(Address slave) const
{
    const SlaveRun* run = m_dp.find(slave);
    if (!run)
        throw Error(ProfibusText::tr("This PC does not run slave %1. Start it first.").arg(slave));
    return *run;
}

void TestMaster::join(CommandId id, Time now)
{
    if (m_station.state() == FdlState::Offline)
        m_station.start(now, m_options.listenTime);
    m_watches.push_back({id, [this](Time time) -> Outcome {
                             if (m_station.status().activeStations.contains(m_station.address()))
                                 return {{.stage = Stage::Indicated}};
                             if (!isStarved(time))
                                 return {};
                             const CommandProgress failure{
                                 0, m_station.state() == FdlState::Offline ? Stage::Refused : Stage::TimedOut,
                                 whyNotInRing()};
                             m_station.stop(time, m_station.status().fault);
                             return failure;
                         }});
}

void TestMaster::leave(CommandId id)
{
    for (const SlaveRun& run : m_dp.runs())
        m_dp.stop(run.setup->address);
    m_watches.push_back({id, [this](Time now) -> Outcome {
                             // Leaving with the token in hand would cost the others a time-out.
                             const bool keepsOthersWaiting = m_station.state() >= FdlState::ClaimToken &&
                                                             m_station.status().activeStations.size() > 1;
                             if ((keepsOthersWaiting || m_station.queues().pollCount() > 0) &&
                                 !isStarved(now))
                                 return {};
                             m_dp.reset();
                             m_station.stop(now);
                             return {{.stage = Stage::Done}};
                         }});
}

void TestMaster::startSlave(CommandId id, const SlaveSetup& setup, Time now)
{
    m_dp.start(setup, DpMaster::OnFailure::GiveUp);
    m_watches.push_back(
        {id,
         [this, started = m_dp.find(setup.address)->setup,
          limit = now + startUpPatience](Time time) -> Outcome {
             const SlaveRun* run = m_dp.find(started->address);
             if (!run || run->setup != started || run->isStopping())
                 return {{0, Stage::Refused, ProfibusText::tr("A later command took its place.")}};
             if (run->failure)
                 return {{0, Stage::Refused, describe(*run->failure)}};
             if (run->takenVersion)
                 return {{0, Stage::Indicated, ProfibusText::tr("The slave exchanges data.")}};
             if (!isStarved(time) && time < limit)
                 return {};
             const QString cause =
                 isStarved(time)
                     ? whyNotInRing()
                     : ProfibusText::tr("The start-up did not get past %1.").arg(describe(run->step));
             m_dp.stop(started->address);
             return {{0, Stage::TimedOut, cause}};
         }});
}

void TestMaster::stopSlave(CommandId id, Address slave)
{
    m_dp.stop(runOf(slave).setup->address);
    m_watches.push_back(
        {id, [this, slave](Time now) -> Outcome {
             const SlaveRun* run = m_dp.find(slave);
             if (!run || !run->isStopping())
                 return {{.stage = Stage::Done}};
             return isStarved(now) ? Outcome({0, Stage::TimedOut, whyNotInRing()}) : std::nullopt;
         }});
}

void TestMaster::setOutputs(CommandId id, Address slave, const Bytes& outputs, Time now)
{
    const SlaveRun& before = runOf(slave);
    if (!before.isExchanging())
        throw Error(ProfibusText::tr("Slave %1 is not exchanging data.").arg(slave));
    if (outputs.size() != before.outputs.size())
        throw Error(ProfibusText::tr("Slave %1 has %2 B of outputs, not %3.")
                        .arg(slave)
                        .arg(before.outputs.size())
                        .arg(outputs.size()));
    const Bytes previous = before.outputs;
    m_dp.setOutputs(slave, outputs);
    m_watches.push_back(
        {id, [=, this, setup = before.setup, version = before.outputsVersion](Time time) -> Outcome {
             const SlaveRun* run = m_dp.find(slave);
             if (!run || run->setup != setup || !run->isExchanging())
                 return {{0, Stage::Refused,
                          ProfibusText::tr("The slave left data exchange, and its outputs are cleared.")}};
             if (run->takenVersion >= version)
                 return {
                     {0, Stage::Done,
                      ProfibusText::tr("From %1 to %2").arg(toSpacedHex(previous), toSpacedHex(outputs))}};
             if (time < now + outputPatience)
                 return {};
             m_dp.setOutputs(slave, Bytes(outputs.size()));
             return {{0, Stage::TimedOut,
                      ProfibusText::tr("The slave did not take them in time, so zeros are sent instead.")}};
         }});
}

void TestMaster::stop(Time /*now*/, TalkerOutput& output)
{
    // There is no time to wait for the token. One frame out of turn costs a ring a retry at worst, and that
    // is better than outputs that stay on until the watchdog ends them.
    const auto drivesOutputs = [](const SlaveRun& run) {
        return run.isStopping() ||
               std::ranges::any_of(run.outputs, [](std::uint8_t byte) { return byte != 0; });
    };
    if (std::ranges::none_of(m_dp.runs(), drivesOutputs) || m_station.state() == FdlState::Offline)
        return;
    const FdlRequest clear = globalControl(std::uint8_t(GlobalCommand::Clear));
    output.send(
        encode({Telegram::Kind::Request, clear.destination, m_station.address(),
                Control::request(clear.function), clear.destinationSap, clear.sourceSap, clear.data}));
}

std::shared_ptr<const TalkerStatus> TestMaster::status() const
{
    auto status = std::make_shared<MasterStatus>();
    status->station = m_station.status();
    status->highQueue = m_station.queues().highCount();
    status->lowQueue = m_station.queues().lowCount();
    status->pollList = m_station.queues().pollCount();
    status->slaves = m_dp.runs();
    status->scan = m_management.scanProgress();
    return status;
}

} // namespace fieldwatch::profibus
