#include "protocols/profibus/live_list.h"

#include "protocols/profibus/diagnosis.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

/// A master that has gone on to other work has given the station up; one that has not may still be retrying.
constexpr int silentTriesWhenGivenUp = 2;
constexpr int silentTriesWhileRetrying = 6;

constexpr int garbledRepliesOfDuplicate = 4;
/// Damage of no known shape counts only while the rest of the bus is flawless.
constexpr int damagedRepliesOfDuplicate = 6;
constexpr std::uint64_t cleanCyclesOfSoundBus = 12;
constexpr int soundRepliesToAcquit = 4;

void store(Bytes& to, ByteView bytes)
{
    to.assign(bytes.begin(), bytes.end());
}

bool isRunning(StationState state)
{
    return state == StationState::Exchanging || state == StationState::Diagnosis;
}

StationState stateOf(const DiagnosisHead& head)
{
    if (head.has(DiagnosisFlag::ParameterFault) || head.has(DiagnosisFlag::NotSupported))
        return StationState::ParameterFault;
    if (head.has(DiagnosisFlag::ConfigurationFault))
        return StationState::ConfigurationFault;
    if (head.has(DiagnosisFlag::WantsParameters))
        return StationState::WaitingForParameters;
    if (head.has(DiagnosisFlag::Extended) || head.has(DiagnosisFlag::Static))
        return StationState::Diagnosis;
    return head.has(DiagnosisFlag::NotReady) ? StationState::Starting : StationState::Exchanging;
}

} // namespace

inline LiveList::Record& LiveList::obtain(Address address)
{
    if (m_index[address] == 0) {
        m_records.emplace_back().address = address;
        m_index[address] = std::uint8_t(m_records.size());
    }
    return m_records[m_index[address] - 1U];
}

inline LiveList::Record& LiveList::hear(Address address, StationKind kind, const Observation& seen)
{
    Record& station = obtain(address);
    if (station.kind != kind || station.isMissing())
        welcome(station, kind, seen);
    ++station.frames;
    station.lastHeard = seen.time;
    station.silentTries = 0;
    return station;
}

void LiveList::welcome(Record& station, StationKind kind, const Observation& seen)
{
    // A master that also serves as a slave answers as one, and stays a master.
    if (station.kind == StationKind::Master && !station.isMissing())
        return;
    const bool isNew = station.kind == StationKind::Unknown;
    const bool returns = station.isMissing();
    station.kind = kind;
    setState(station, StationState::Present, seen);
    seen.book.clear(Trouble::StationLost, station.address, seen);
    if (kind == StationKind::Slave && ((isNew && m_settled) || returns))
        seen.book.noteJoin(station.address, seen, [&] {
            return ProfibusText::tr("Station joined: %1 answers.").arg(name(station));
        });
}

void LiveList::setState(Record& station, StationState state, const Observation& seen)
{
    if (station.state == state)
        return;
    const StationState before = std::exchange(station.state, state);
    station.stateFrame = seen.frame;
    if (isRunning(state) || station.hasRefusedStartUp()) {
        if (state != StationState::ParameterFault)
            seen.book.clear(Trouble::ParameterFault, station.address, seen);
        if (state != StationState::ConfigurationFault)
            seen.book.clear(Trouble::ConfigurationFault, station.address, seen);
    }
    if (isRunning(before) && state == StationState::WaitingForParameters)
        seen.book.note(station.address, seen, [&] {
            return ProfibusText::tr("%1 has left data exchange and waits for parameters.").arg(name(station));
        });
    else if (isRunning(state) &&
             (before == StationState::Starting || before == StationState::WaitingForParameters))
        seen.book.note(station.address, seen,
                       [&] { return ProfibusText::tr("%1 is ready for data exchange.").arg(name(station)); });
}

void LiveList::onRequest(const Telegram& request, const Observation& seen)
{
    const Control control = request.control;
    const bool retry = m_cycle.open && control == m_cycle.control &&
                       request.destination == m_cycle.responder && request.source == m_cycle.initiator &&
                       request.destinationSap == m_cycle.sap &&
                       (control.countValid() || (control.countBit() && m_cycle.answer == Answer::None));
    closeCycle(retry, seen);
    if (request.source == broadcastAddress)
        return;
    Record& master = hear(request.source, StationKind::Master, seen);
    if (!request.wantsReply())
        return;
    m_cycle = {.open = true,
               .initiator = request.source,
               .responder = request.destination,
               .control = control,
               .sap = request.destinationSap,
               .firstByte = request.data.empty() ? std::uint8_t(0) : request.data[0],
               .isRetry = retry};
    if (control.function() == Function::FdlStatus) {
        ++m_gapPolls;
        m_polled.insert(request.destination);
        master.lastGapPoll = request.destination;
    }
    if (!control.isSrd())
        return;
    Record& slave = obtain(request.destination);
    if (request.destinationSap == Sap::Default) {
        store(slave.outputs, request.data);
        slave.dataFrame = seen.frame;
    } else if (request.destinationSap == Sap::CheckConfiguration) {
        store(slave.expectedConfiguration, request.data);
    } else if (request.destinationSap == Sap::SetParameters && (m_cycle.firstByte & 0xC0) == 0x80) {
        store(slave.parameters, request.data);
    }
}

void LiveList::onResponse(const Telegram& response, const Observation& seen)
{
    if (response.source == broadcastAddress)
        return;
    const Control control = response.control;
    const StationType type = control.stationType();
    Record& station =
        hear(response.source, type == StationType::Slave ? StationKind::Slave : StationKind::Master, seen);
    const bool expected = m_cycle.open && m_cycle.responder == response.source;
    if (expected) {
        // After a retry, the reply to the first try may simply have been late.
        if (m_cycle.answer == Answer::Full && !m_cycle.isRetry)
            suspectDuplicate(station, true, seen);
        else if (m_cycle.answer == Answer::Short && station.frames > 1)
            --station.frames;
        m_cycle.answer = Answer::Full;
    }
    if (station.kind == StationKind::Master) {
        if (type == StationType::MasterNotReady || type == StationType::MasterReady)
            setState(station, StationState::WaitingToJoin, seen);
        return;
    }

    const bool toExchange = expected && m_cycle.control.isSrd() && m_cycle.sap == Sap::Default;
    if (control.isRefusal()) {
        ++station.refusals;
        // Another master's request is refused without the slave leaving its own.
        const bool toOwner = station.master.value_or(response.destination) == response.destination;
        if (control.result() == Result::NotActive && (toExchange || !expected) && toOwner &&
            !station.hasRefusedStartUp())
            setState(station, StationState::WaitingForParameters, seen);
    } else if (response.sourceSap == Sap::SlaveDiagnosis) {
        onDiagnosis(station, response.data, seen);
    } else if (response.sourceSap == Sap::GetConfiguration) {
        onActualConfiguration(station, response.data, seen);
    } else if (response.sourceSap == Sap::Default && (toExchange || (!expected && !response.data.empty()))) {
        store(station.inputs, response.data);
        station.dataFrame = seen.frame;
        onExchange(station, response.destination, seen);
    }
}

void LiveList::onShortAck(const Observation& seen)
{
    const Sap sap = m_cycle.sap;
    const bool readsData = sap == Sap::SlaveDiagnosis || sap == Sap::GetConfiguration;
    if (!m_cycle.open || m_cycle.answer != Answer::None || readsData ||
        !(m_cycle.control.isSrd() || m_cycle.control.isSda()))
        return;
    // One byte amid noise, or from any kind of station, is too little to bring a station to life.
    const Record* known = recordOf(m_cycle.responder);
    const bool alive = known && known->isListed() && !known->isMissing();
    const bool toSlave = m_cycle.control.isSrd() &&
                         (sap == Sap::Default || (sap >= Sap::SetSlaveAddress && sap <= Sap::Master));
    if (!alive && (m_cycle.damaged || !toSlave))
        return;
    m_cycle.answer = Answer::Short;
    Record& station = hear(m_cycle.responder, alive ? known->kind : StationKind::Slave, seen);
    if (!toSlave || station.kind != StationKind::Slave)
        return;

    if (sap == Sap::Default) {
        onExchange(station, m_cycle.initiator, seen);
    } else if (sap == Sap::SetParameters && station.master.value_or(m_cycle.initiator) == m_cycle.initiator) {
        if ((m_cycle.firstByte & 0x40) != 0) {
            station.master.reset();
            setState(station, StationState::WaitingForParameters, seen);
        } else if ((m_cycle.firstByte & 0x80) != 0 && !station.hasRefusedStartUp()) {
            setState(station, StationState::Starting, seen);
        }
    } else if (sap == Sap::SetSlaveAddress && !isRunning(station.state)) {
        seen.book.note(station.address, seen, [&] {
            return ProfibusText::tr("%1 was told to take address %2.")
                .arg(name(station), QString::number(m_cycle.firstByte));
        });
        forget(station.address, seen);
    }
}

void LiveList::onExchange(Record& slave, Address master, const Observation& seen)
{
    slave.master = master;
    slave.lastPolled = seen.time;
    if (!isRunning(slave.state))
        setState(slave,
                 seen.book.stands(Trouble::Diagnosis, slave.address) ? StationState::Diagnosis
                                                                     : StationState::Exchanging,
                 seen);
}

void LiveList::onDiagnosis(Record& slave, ByteView diagnosis, const Observation& seen)
{
    const auto head = parseDiagnosisHead(diagnosis);
    if (!head)
        return;
    const bool changed = !std::ranges::equal(slave.diagnosis, diagnosis);
    if (changed) {
        store(slave.diagnosis, diagnosis);
        slave.diagnosisFrame = seen.frame;
    }
    slave.ident = head->ident;
    slave.master = head->master;
    slave.lastPolled = seen.time;
    const StationState state = stateOf(*head);
    setState(slave, state, seen);

    const auto findings = [&] {
        const QStringList words = extendedFindings(diagnosis, m_library->find(slave.ident));
        return ProfibusText::tr("%1 reports a diagnosis: %2.")
            .arg(name(slave), words.isEmpty() ? ProfibusText::tr("no details given") : words.join("; "));
    };
    if (!head->has(DiagnosisFlag::Extended))
        seen.book.clear(Trouble::Diagnosis, slave.address, seen);
    else if (!seen.book.stands(Trouble::Diagnosis, slave.address))
        seen.book.raise(Trouble::Diagnosis, slave.address, seen, findings);
    else if (changed && state == StationState::Diagnosis)
        seen.book.note(slave.address, seen, findings);

    if (state == StationState::ParameterFault)
        seen.book.raise(Trouble::ParameterFault, slave.address, seen, [&] {
            return ProfibusText::tr("%1 refuses its parameters: %2.")
                .arg(name(slave),
                     parameterFaultCause(diagnosis, slave.parameters, m_library->find(slave.ident)));
        });
    else if (state == StationState::ConfigurationFault)
        seen.book.raise(Trouble::ConfigurationFault, slave.address, seen, [&] {
            return ProfibusText::tr("%1 refuses its configuration: %2.")
                .arg(name(slave),
                     configurationFaultCause(slave.expectedConfiguration, slave.actualConfiguration));
        });
}

void LiveList::onActualConfiguration(Record& slave, ByteView configuration, const Observation& seen)
{
    if (std::ranges::equal(slave.actualConfiguration, configuration))
        return;
    store(slave.actualConfiguration, configuration);
    if (slave.state == StationState::ConfigurationFault)
        seen.book.note(slave.address, seen, [&] {
            return ProfibusText::tr("%1 refuses its configuration: %2.")
                .arg(name(slave), configurationFaultCause(slave.expectedConfiguration, configuration));
        });
}

void LiveList::onDamage(ByteView bytes)
{
    if (!m_cycle.open || m_cycle.answer != Answer::None) {
        ++m_strayDamage;
        return;
    }
    m_cycle.damaged = true;
    const std::size_t start = !bytes.empty() && bytes[0] == sd2 ? 4 : 1;
    if (bytes.size() >= start + 3 && (bytes[0] == sd1 || bytes[0] == sd2 || bytes[0] == sd3) &&
        (bytes[start] & 0x7F) == m_cycle.initiator && (bytes[start + 1] & 0x7F) == m_cycle.responder)
        m_cycle.garbledReply = true;
}

void LiveList::closeCycle(bool retried, const Observation& seen)
{
    if (!m_cycle.open)
        return;
    m_cycle.open = false;
    Record* station = recordOf(m_cycle.responder);
    if (!station) {
        m_strayDamage += m_cycle.damaged ? 1 : 0;
        return;
    }
    station->retries += retried ? 1 : 0;
    if (m_cycle.answer == Answer::None) {
        onUnanswered(*station, retried, seen);
        return;
    }
    ++(m_cycle.damaged ? m_strayDamage : m_cleanCycles);
    if (station->damagedRun > 0 && ++station->soundRun >= soundRepliesToAcquit)
        station->damagedRun = station->garbledRun = 0;
}

void LiveList::onUnanswered(Record& station, bool retried, const Observation& seen)
{
    if (m_cycle.damaged) {
        ++station.damagedReplies;
        suspectDuplicate(station, m_cycle.garbledReply, seen);
        return;
    }
    if (station.isMissing() || station.state == StationState::InRing)
        return;
    // An address that was asked for data once, as by a tool that searches, is no missing station.
    const bool heard = station.isListed();
    if (!heard && !m_cycle.control.isSrd())
        return;
    if (++station.silentTries < (retried || !heard ? silentTriesWhileRetrying : silentTriesWhenGivenUp))
        return;
    station.losses += heard ? 1 : 0;
    setState(station, heard ? StationState::Lost : StationState::NoAnswer, seen);
    seen.book.raise(Trouble::StationLost, station.address, seen, [&] {
        return (heard ? ProfibusText::tr("Station left: %1 no longer answers master %2.")
                      : ProfibusText::tr("%1 does not answer master %2."))
            .arg(name(station), QString::number(m_cycle.initiator));
    });
}

void LiveList::suspectDuplicate(Record& station, bool garbled, const Observation& seen)
{
    if (station.damagedRun == 0) {
        station.cleanCyclesAtRun = m_cleanCycles;
        station.strayDamageAtRun = m_strayDamage;
    }
    station.soundRun = 0;
    station.damagedRun = std::min(station.damagedRun + 1, damagedRepliesOfDuplicate);
    station.garbledRun = std::min(station.garbledRun + (garbled ? 1 : 0), garbledRepliesOfDuplicate);
    const bool singledOut = station.damagedRun == damagedRepliesOfDuplicate &&
                            m_strayDamage == station.strayDamageAtRun &&
                            m_cleanCycles >= station.cleanCyclesAtRun + cleanCyclesOfSoundBus;
    if (station.garbledRun == garbledRepliesOfDuplicate || singledOut) {
        if (!station.isListed())
            setState(station, StationState::Present, seen);
        seen.book.flash(Trouble::DuplicateAddress, station.address, seen, [&] {
            return ProfibusText::
                tr("Duplicate address: replies from address %1 keep colliding. Two stations share it, or its transmitter is faulty.")
                    .arg(station.address);
        });
    } else if (m_strayDamage != station.strayDamageAtRun && station.garbledRun == 0) {
        station.damagedRun = 0;
    }
}

void LiveList::onToken(Address sender, const Observation& seen)
{
    closeCycle(false, seen);
    setState(hear(sender, StationKind::Master, seen), StationState::InRing, seen);
}

void LiveList::onTokenRepeated(Address receiver)
{
    if (Record* station = recordOf(receiver))
        ++station->retries;
}

void LiveList::onLeftRing(Address master, const Observation& seen)
{
    Record* station = recordOf(master);
    if (!station || station->state != StationState::InRing)
        return;
    if (m_leaving.contains(master)) {
        forget(master, seen);
        return;
    }
    ++station->losses;
    setState(*station, StationState::Lost, seen);
    seen.book.raise(Trouble::StationLost, master, seen, [&] {
        return ProfibusText::tr("Station left: master %1 is no longer in the ring.").arg(master);
    });
}

void LiveList::markUnpolled(Time limit, const Observation& seen)
{
    for (Record& station : m_records) {
        if (isRunning(station.state) && station.lastPolled < limit)
            setState(station, StationState::NotPolled, seen);
    }
}

void LiveList::forget(Address address, const Observation& seen)
{
    if (Record* station = recordOf(address)) {
        *station = {};
        station->address = address;
    }
    seen.book.forget(address, seen);
}

void LiveList::resetCounters()
{
    m_gapPolls = 0;
    for (Record& station : m_records)
        station.frames = station.retries = station.losses = station.damagedReplies = station.refusals = 0;
}

const Station* LiveList::find(Address address) const
{
    const Station* station = m_index.at(address) ? &m_records[m_index[address] - 1U] : nullptr;
    return station && station->isListed() ? station : nullptr;
}

std::vector<const Station*> LiveList::stations() const
{
    std::vector<const Station*> listed;
    for (Address address = 0; address < broadcastAddress; ++address) {
        if (const Station* station = find(address))
            listed.push_back(station);
    }
    return listed;
}

} // namespace fieldwatch::profibus
