#include "protocols/profibus/dp_slave.h"

#include "protocols/profibus/station.h"

#include <algorithm>

namespace fieldwatch::profibus {

DpSlave::DpSlave(const SlaveSetup& setup, const BusParameters& bus)
    : m_gsd(setup.gsd), m_station(setup.address, FdlStation::Mode::Slave, bus),
      m_takesAnyModules(setup.modules.empty())
{
    SlaveSetup plugged = setup;
    if (m_takesAnyModules)
        plugged.addDefaultModules();
    m_configuration = plugged.configuration();
    m_station.responder().setUser([this](const Telegram& request, Time now) { return serve(request, now); });
}

void DpSlave::powerOn(Time now, Duration listenTime)
{
    leaveDataExchange();
    m_refusal.reset();
    m_station.start(now, listenTime);
}

void DpSlave::setFaults(const Faults& faults)
{
    if (faults.wrongModule != m_faults.wrongModule || faults.wrongDevice != m_faults.wrongDevice)
        leaveDataExchange();
    m_diagnosisWaits = m_diagnosisWaits || faults.diagnosis != m_faults.diagnosis;
    m_faults = faults;
}

void DpSlave::leaveDataExchange()
{
    m_phase = Phase::WaitForParameters;
    m_master.reset();
    m_parameters = {};
    std::ranges::fill(m_outputs, 0);
    m_cleared = false;
    m_frozenInputs.reset();
    m_heldOutputs.reset();
}

FdlAnswer DpSlave::serve(const Telegram& request, Time now)
{
    // Nobody can tell that the watchdog has run out before the next request, so it needs no timer.
    if (m_parameters.watchdogOn && now - m_lastRequest > m_parameters.watchdog())
        leaveDataExchange();
    const bool fromOwner = m_master == request.source;
    if (fromOwner || !m_master)
        m_lastRequest = now;
    const bool running = m_phase == Phase::DataExchange;
    const auto reply = [](Bytes data) {
        return FdlAnswer{data.empty() ? Result::NoData : Result::DataLow, std::move(data)};
    };

    if (request.control.isSdn() && request.destinationSap == Sap::GlobalControl && fromOwner && running)
        takeGlobalControl(request.data, now);
    if (!request.control.isSrd())
        return {};
    switch (request.destinationSap) {
    case Sap::Default: return fromOwner && running ? exchange(request, now) : FdlAnswer();
    case Sap::SlaveDiagnosis: m_diagnosisWaits = m_diagnosisWaits && !fromOwner; return reply(diagnosis());
    case Sap::SetParameters: takeParameters(request); return reply({});
    case Sap::CheckConfiguration:
        if (fromOwner)
            checkConfiguration(request.data);
        return reply({});
    case Sap::GetConfiguration: return reply(configuration());
    case Sap::ReadInputs: return running ? reply(inputs(now)) : FdlAnswer();
    case Sap::ReadOutputs: return running ? reply(m_outputs) : FdlAnswer();
    case Sap::SetSlaveAddress: return changeAddress(request.data);
    default: return {};
    }
}

FdlAnswer DpSlave::exchange(const Telegram& request, Time now)
{
    // In the clear state a fail-safe master sends no outputs at all.
    if (request.data.size() != m_size.outputs && !(m_cleared && request.data.empty())) {
        leaveDataExchange();
        return {};
    }
    if (!m_cleared)
        (m_heldOutputs ? *m_heldOutputs : m_outputs) = toBytes(request.data);
    Bytes data = m_frozenInputs.value_or(inputs(now));
    const Result result = m_diagnosisWaits ? Result::DataHigh
                          : data.empty()   ? Result::NoData
                                           : Result::DataLow;
    return {result, std::move(data)};
}

void DpSlave::takeParameters(const Telegram& request)
{
    const auto parameters = parseParameters(request.data);
    if (parameters && !parameters->lock && !parameters->unlock) {
        if (parameters->responseDelay != 0)
            m_station.setResponseDelay(std::max<Bits>(parameters->responseDelay, characterBits));
        return;
    }
    if (m_master.value_or(request.source) != request.source)
        return;
    leaveDataExchange();
    m_refusal.reset();
    if (parameters && parameters->unlock)
        return;
    if (parameters &&
        ((parameters->sync && !m_gsd->supportsSync) || (parameters->freeze && !m_gsd->supportsFreeze))) {
        m_refusal = DiagnosisFlag::NotSupported;
    } else if (!parameters || parameters->ident != ident() || !objectionTo(*parameters, *m_gsd).isEmpty() ||
               parameters->user.size() > m_gsd->maxParameterBytes.value_or(longestData)) {
        m_refusal = DiagnosisFlag::ParameterFault;
    } else {
        m_phase = Phase::WaitForConfiguration;
        m_master = request.source;
        m_parameters = *parameters;
        if (parameters->responseDelay != 0)
            m_station.setResponseDelay(std::max<Bits>(parameters->responseDelay, characterBits));
    }
}

bool DpSlave::isMadeOfModules(ByteView configuration) const
{
    // A module may hold several identifiers and begin like another, so every way to split is followed.
    std::vector<bool> reached(configuration.size() + 1);
    reached[0] = true;
    for (std::size_t at = 0; at < configuration.size(); ++at) {
        for (const GsdModule& module : m_gsd->modules) {
            const std::size_t length = module.configuration.size();
            if (reached[at] && at + length <= configuration.size() &&
                std::ranges::equal(module.configuration, configuration.subspan(at, length)))
                reached[at + length] = true;
        }
    }
    const IoSize size = ioSizeOf(configuration);
    return !configuration.empty() && reached.back() &&
           size.inputs <= std::min(m_gsd->maxInputs.value_or(longestData), longestData) &&
           size.outputs <= std::min(m_gsd->maxOutputs.value_or(longestData), longestData);
}

void DpSlave::checkConfiguration(ByteView configuration)
{
    if (m_takesAnyModules && isMadeOfModules(configuration))
        m_configuration = toBytes(configuration);
    if (!std::ranges::equal(configuration, this->configuration())) {
        leaveDataExchange();
        m_refusal = DiagnosisFlag::ConfigurationFault;
    } else if (m_phase != Phase::DataExchange) {
        m_phase = Phase::DataExchange;
        m_size = ioSizeOf(configuration);
        m_outputs.assign(m_size.outputs, 0);
    }
}

void DpSlave::takeGlobalControl(ByteView data, Time now)
{
    if (data.size() != 2 || (data[1] != 0 && (data[1] & m_parameters.groups) == 0))
        return;
    if (m_parameters.sync && isOrdered(data[0], GlobalCommand::Sync))
        m_heldOutputs = m_outputs = m_heldOutputs.value_or(m_outputs);
    if (m_heldOutputs && isOrdered(data[0], GlobalCommand::Unsync))
        m_outputs = *std::exchange(m_heldOutputs, std::nullopt);
    if (m_parameters.freeze && isOrdered(data[0], GlobalCommand::Freeze))
        m_frozenInputs = inputs(now);
    if (isOrdered(data[0], GlobalCommand::Unfreeze))
        m_frozenInputs.reset();
    m_cleared = isOrdered(data[0], GlobalCommand::Clear);
    if (m_cleared) {
        std::ranges::fill(m_outputs, 0);
        if (m_heldOutputs)
            m_heldOutputs = m_outputs;
    }
}

FdlAnswer DpSlave::changeAddress(ByteView data)
{
    if (!m_gsd->supportsAddressChange || m_phase != Phase::WaitForParameters)
        return {};
    if (data.size() >= 4 && data[0] < deliveryAddress && bigEndian16(data, 1) == ident() && !m_addressFixed) {
        m_station.setAddress(data[0]);
        m_addressFixed = data[3] != 0;
    }
    return {Result::NoData};
}

Bytes DpSlave::configuration() const
{
    Bytes plugged = m_configuration;
    if (m_faults.wrongModule && !plugged.empty()) {
        constexpr std::uint8_t twoInputBytes = 0x11;
        constexpr std::uint8_t twoOutputBytes = 0x21;
        const bool wasInput = plugged.back() == twoInputBytes;
        plugged.resize(parseIdentifiers(plugged).back().offset);
        plugged.push_back(wasInput ? twoOutputBytes : twoInputBytes);
    }
    return plugged;
}

Bytes DpSlave::inputs(Time now) const
{
    Bytes data = m_faults.inputs.value_or(m_outputs);
    const std::int64_t ticks = now.time_since_epoch() / std::chrono::milliseconds(500);
    while (!m_faults.inputs && data.size() < m_size.inputs)
        data.push_back(std::uint8_t(ticks / std::int64_t(1 + (m_size.inputs - 1 - data.size()) % 4 * 5) +
                                    37 * m_station.address()));
    data.resize(m_size.inputs);
    return data;
}

Bytes DpSlave::diagnosis() const
{
    DiagnosisHead head{std::uint32_t(DiagnosisFlag::AlwaysSet), m_master, ident()};
    head.set(DiagnosisFlag::NotReady, m_phase != Phase::DataExchange);
    head.set(DiagnosisFlag::WantsParameters, m_phase == Phase::WaitForParameters);
    head.set(DiagnosisFlag::WatchdogOn, m_parameters.watchdogOn);
    head.set(DiagnosisFlag::Frozen, m_frozenInputs.has_value());
    head.set(DiagnosisFlag::Synchronised, m_heldOutputs.has_value());
    head.set(DiagnosisFlag::Extended, m_faults.diagnosis);
    if (m_refusal)
        head.set(*m_refusal, true);
    Bytes data = encode(head);
    if (m_faults.diagnosis) {
        // Module 1 is flagged, and its input 2 has the vendor's first error, or else a wire break.
        const int error = m_gsd->channelErrors.empty() ? 6 : m_gsd->channelErrors.begin()->first;
        append(data, Bytes{0x42, 0x01, 0x80, 0x42, std::uint8_t(0x20 | error)});
    }
    return data;
}

} // namespace fieldwatch::profibus
