#include "protocols/profibus/dp_master.h"

#include "protocols/profibus/diagnosis.h"
#include "protocols/profibus/profibus_text.h"
#include "protocols/profibus/station.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

constexpr std::chrono::seconds pauseAfterFailure{1};
constexpr std::chrono::seconds timeToGetReady{10};
/// A slave that has just been plugged in may still be searching for the baud rate.
constexpr std::chrono::milliseconds pauseAfterSilence{500};
constexpr int searchesBeforeFailure = 6;

FdlRequest requestFor(const SlaveRun& run)
{
    const SlaveSetup& setup = *run.setup;
    switch (run.step) {
    case DpStep::SetParameters:
        return dpRequest(setup.address, Sap::SetParameters, encode(setup.parameters()));
    case DpStep::CheckConfiguration:
        return dpRequest(setup.address, Sap::CheckConfiguration, setup.configuration());
    case DpStep::Exchange:
    case DpStep::ClearOutputs: return dpRequest(setup.address, Sap::Default, run.outputs);
    case DpStep::ReadConfiguration: return dpRequest(setup.address, Sap::GetConfiguration);
    case DpStep::Release:
        return dpRequest(setup.address, Sap::SetParameters,
                         encode(SlaveParameters{.unlock = true, .ident = setup.head.ident}));
    default: return dpRequest(setup.address, Sap::SlaveDiagnosis);
    }
}

} // namespace

FdlRequest dpRequest(Address slave, Sap service, Bytes data)
{
    return {Function::SrdHigh, slave, service, service == Sap::Default ? Sap::Default : Sap::Master,
            std::move(data)};
}

FdlRequest globalControl(std::uint8_t commands)
{
    return {Function::SdnHigh, broadcastAddress, Sap::GlobalControl, Sap::Master, {commands, 0}};
}

QString describe(DpStep step)
{
    switch (step) {
    case DpStep::FindSlave: return "Slave_Diag";
    case DpStep::SetParameters: return "Set_Prm";
    case DpStep::CheckConfiguration: return "Chk_Cfg";
    case DpStep::AwaitReady: return ProfibusText::tr("Ready check");
    case DpStep::Exchange:
    case DpStep::FetchDiagnosis: return "Data_Exchange";
    case DpStep::ReadConfiguration: return "Get_Cfg";
    case DpStep::ClearOutputs:
    case DpStep::Release: return ProfibusText::tr("Stopping");
    case DpStep::Failed: return ProfibusText::tr("Failed");
    }
    return {};
}

QString describe(const StartUpFailure& failure)
{
    return ProfibusText::tr("%1 failed: %2.").arg(describe(failure.step), failure.cause);
}

void DpMaster::start(const SlaveSetup& setup, OnFailure onFailure)
{
    Channel& channel = m_channels[setup.address] = {};
    channel.setup = std::make_shared<const SlaveSetup>(setup);
    channel.onFailure = onFailure;
    channel.size = ioSizeOf(setup.configuration());
    restart(channel, {});
}

void DpMaster::stop(Address slave)
{
    const auto found = m_channels.find(slave);
    if (found == m_channels.end() || found->second.isStopping())
        return;
    Channel& channel = found->second;
    std::ranges::fill(channel.outputs, 0);
    ++channel.outputsVersion;
    if (channel.step == DpStep::FindSlave || channel.step == DpStep::Failed)
        remove(slave);
    else
        go(channel, channel.isExchanging() ? DpStep::ClearOutputs : DpStep::Release);
}

void DpMaster::reset()
{
    while (!m_channels.empty())
        remove(m_channels.begin()->first);
}

void DpMaster::remove(Address slave)
{
    m_station.queues().removePoll(slave);
    m_channels.erase(slave);
}

void DpMaster::setOutputs(Address slave, const Bytes& outputs)
{
    Channel& channel = m_channels.at(slave);
    channel.outputs = outputs;
    ++channel.outputsVersion;
    if (channel.step == DpStep::Exchange)
        go(channel, DpStep::Exchange);
}

const SlaveRun* DpMaster::find(Address slave) const
{
    const auto found = m_channels.find(slave);
    return found == m_channels.end() ? nullptr : &found->second;
}

std::vector<SlaveRun> DpMaster::runs() const
{
    std::vector<SlaveRun> all;
    all.reserve(m_channels.size());
    for (const auto& entry : m_channels)
        all.push_back(static_cast<const SlaveRun&>(entry.second));
    return all;
}

void DpMaster::go(Channel& channel, DpStep step, Time notBefore)
{
    // New outputs replace the next request, but the reply to one that is on its way still counts.
    if (step != DpStep::Exchange || channel.step != DpStep::Exchange)
        channel.ticket = ++m_tickets;
    channel.step = step;
    FdlRequest request = requestFor(channel);
    request.done = [this, slave = request.destination, ticket = channel.ticket,
                    version = channel.outputsVersion](const FdlConfirmation& reply) {
        const auto found = m_channels.find(slave);
        if (found == m_channels.end() || found->second.ticket != ticket)
            return;
        if (found->second.step == DpStep::Exchange && reply.taken())
            found->second.takenVersion = version;
        onReply(found->second, reply);
    };
    m_station.queues().setPoll(std::move(request), notBefore);
}

void DpMaster::restart(Channel& channel, Time notBefore)
{
    channel.outputs.assign(channel.size.outputs, 0);
    ++channel.outputsVersion;
    channel.takenVersion.reset();
    go(channel, DpStep::FindSlave, notBefore);
}

void DpMaster::fail(Channel& channel, StartUpFailure failure, Time now)
{
    channel.failure = std::move(failure);
    restart(channel, now + pauseAfterFailure);
    if (channel.onFailure == OnFailure::GiveUp) {
        channel.step = DpStep::Failed;
        m_station.queues().removePoll(channel.setup->address);
    }
}

void DpMaster::onReply(Channel& channel, const FdlConfirmation& reply)
{
    const DpStep step = channel.step;
    if (step == DpStep::ClearOutputs) {
        go(channel, DpStep::Release);
    } else if (step == DpStep::Release) {
        remove(channel.setup->address);
    } else if (step == DpStep::ReadConfiguration) {
        const QString cause = configurationFaultCause(channel.setup->configuration(), reply.data);
        fail(channel, {DpStep::CheckConfiguration, cause, reply.data}, reply.time);
    } else if (!reply.answered()) {
        onNoAnswer(channel, reply);
    } else if (step == DpStep::Exchange) {
        onData(channel, reply);
    } else if (step == DpStep::CheckConfiguration) {
        // Even a refusal here is explained only by the next diagnosis.
        channel.readyBy = reply.time + timeToGetReady;
        go(channel, DpStep::AwaitReady);
    } else if (reply.refused()) {
        fail(channel, {step, ProfibusText::tr("the slave answered %1").arg(describe(reply))}, reply.time);
    } else if (step == DpStep::SetParameters) {
        go(channel, DpStep::CheckConfiguration);
    } else {
        onDiagnosis(channel, reply);
    }
}

void DpMaster::onNoAnswer(Channel& channel, const FdlConfirmation& reply)
{
    const bool searching = channel.step == DpStep::FindSlave;
    if (++channel.unanswered < searchesBeforeFailure) {
        restart(channel, searching ? reply.time + pauseAfterSilence : Time());
        return;
    }
    channel.unanswered = searchesBeforeFailure;
    const QString cause =
        reply.outcome == FdlConfirmation::Outcome::Damaged
            ? ProfibusText::tr("its replies are damaged; two stations may share the address")
            : ProfibusText::tr("no answer; check the address, the baud rate, the wiring and the slot time");
    fail(channel, {channel.step, cause}, reply.time);
}

void DpMaster::onDiagnosis(Channel& channel, const FdlConfirmation& reply)
{
    const SlaveSetup& setup = *channel.setup;
    const auto head = parseDiagnosisHead(reply.data);
    const auto failWith = [&](DpStep step, const QString& cause) {
        fail(channel, {step, cause}, reply.time);
    };
    if (!head) {
        failWith(channel.step, ProfibusText::tr("its reply is no DP diagnosis"));
    } else if (head->master && head->master != m_station.address()) {
        failWith(channel.step, ProfibusText::tr("it is locked by master %1").arg(*head->master));
    } else if (channel.step == DpStep::FindSlave) {
        go(channel, DpStep::SetParameters);
    } else if (head->has(DiagnosisFlag::ParameterFault) || head->has(DiagnosisFlag::NotSupported)) {
        failWith(DpStep::SetParameters,
                 parameterFaultCause(reply.data, encode(setup.parameters()), setup.gsd.get()));
    } else if (head->has(DiagnosisFlag::ConfigurationFault)) {
        go(channel, DpStep::ReadConfiguration);
    } else if (head->has(DiagnosisFlag::WantsParameters) && channel.step == DpStep::FetchDiagnosis) {
        restart(channel, {});
    } else if (head->has(DiagnosisFlag::WantsParameters)) {
        failWith(channel.step,
                 ProfibusText::tr(
                     "it asks for parameters again; its watchdog may be shorter than a token rotation"));
    } else if (head->has(DiagnosisFlag::NotReady) || head->has(DiagnosisFlag::Static)) {
        if (channel.step == DpStep::AwaitReady && reply.time > channel.readyBy)
            failWith(channel.step, diagnosisInWords(reply.data, setup.gsd.get()).join("; "));
    } else {
        if (channel.step == DpStep::AwaitReady)
            m_station.queues().submit(globalControl(0));
        go(channel, DpStep::Exchange);
    }
}

void DpMaster::onData(Channel& channel, const FdlConfirmation& reply)
{
    const bool urgent =
        reply.outcome == FdlConfirmation::Outcome::Response && reply.control.result() == Result::DataHigh;
    // A slave with no inputs answers SC, and sends one filler byte when it has to say DH.
    const bool fits = reply.data.size() == channel.size.inputs || (urgent && channel.size.inputs == 0);
    if (reply.refused() || !fits) {
        const QString cause = reply.refused() ? ProfibusText::tr("the slave answered %1").arg(describe(reply))
                                              : ProfibusText::tr("it sent %1 B of inputs instead of %2")
                                                    .arg(reply.data.size())
                                                    .arg(channel.size.inputs);
        channel.takenVersion.reset();
        if (channel.onFailure == OnFailure::GiveUp || channel.failure) {
            fail(channel, {DpStep::Exchange, cause}, reply.time);
        } else {
            channel.failure = {DpStep::Exchange, cause};
            restart(channel, {});
        }
        return;
    }
    channel.failure.reset();
    channel.unanswered = 0;
    channel.onFailure = OnFailure::TryAgain;
    go(channel, urgent ? DpStep::FetchDiagnosis : DpStep::Exchange,
       reply.time + channel.setup->gsd->pollInterval);
}

} // namespace fieldwatch::profibus
