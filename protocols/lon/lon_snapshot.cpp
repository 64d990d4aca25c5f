// The decoders blank authentication keys before the monitor sees a frame, so no state holds one.

#include "protocols/core/state_archive.h"
#include "protocols/lon/lon_monitor.h"

namespace fieldwatch::lon {

using namespace archiving;

struct Snapshot {
    using Archive = StateArchive<Snapshot>;

    static constexpr StateFormat format{"lon", 1};
    static constexpr std::size_t addressSpace = 0x10000;
    static constexpr std::size_t mostFiles = ConstantFile + 1;
    static constexpr int greatestRun = 1 << 30;

    static auto value(Bytes& bytes) { return atMost(bytes, addressSpace); }

    static void transfer(Archive& archive, Domain& domain)
    {
        archive.members(domain, domain.id, upTo(domain.length, domain.id.size()));
    }

    static void transfer(Archive& archive, NodeAddress& it) { archive.members(it, it.subnet, it.node); }

    static void transfer(Archive& archive, Destination& it)
    {
        archive.members(it, upTo(it.format, AddressFormat::Neuron), it.subnet, it.number, it.neuron);
    }

    static void transfer(Archive& archive, Sighting& seen) { archive.members(seen, seen.time, seen.frame); }

    static void transfer(Archive& archive, Reading& it)
    {
        archive.members(it, it.time, it.value);
        archive.require(std::abs(it.value) <= std::numeric_limits<float>::max());
    }

    static void transfer(Archive& archive, Status& it)
    {
        archive.members(it, it.counters, it.resetCause, it.state, it.firmware, it.lastError, it.model);
    }

    static void transfer(Archive& archive, VariableConfig& it)
    {
        archive.members(it, upTo(it.selector, 0x3FFF), it.output, it.priority, it.turnaround, it.authenticate,
                        upTo(it.service, Service::Request), upTo(it.addressIndex, VariableConfig::noAddress));
    }

    static void transfer(Archive& archive, AddressEntry& entry) { archive.members(entry, entry.bytes); }

    static void transfer(Archive& archive, FileExtent& file)
    {
        archive.members(file, file.address, file.size);
        archive.require(file.address + file.size <= addressSpace);
    }

    static void transfer(Archive& archive, MemoryImage::Page& page)
    {
        archive.members(page, page.bytes, page.known);
    }

    static void transfer(Archive& archive, MemoryImage& image)
    {
        archive.members(image, upTo(image.m_pages, addressSpace / MemoryImage::pageSize - 1));
    }

    /// A variable's type is the standard one for its index and size.
    static void transfer(Archive& archive, ValueType& type)
    {
        archive.value(within(type.index, -greatestRun, greatestRun));
        archive.value(upTo(type.size, addressSpace));
        if (archive.isRestoring())
            type = ValueType::standard(type.index, type.size);
    }

    static void transfer(Archive& archive, Variable& it)
    {
        archive.members(it, it.name, it.output, it.configuration, it.polled, it.type, it.documentation,
                        upTo(it.element, Interface::mostVariables),
                        within(it.elementCount, 1, Interface::mostVariables), value(it.defaultValue),
                        unsaved(it.block), unsaved(it.timings));
    }

    static void transfer(Archive& archive, Interface& it)
    {
        archive.members(it, it.fileName, it.programId, it.documentation,
                        atMost(it.variables, Interface::mostVariables), atMost(it.files, 1 << 20),
                        it.filesFromDevice, unsaved(it.blocks), unsaved(it.properties));
        archive.require(it.files.size() <= mostFiles);
        if (archive.isRestoring())
            it.complete();
        // Completing takes time for each pair of a property and a variable, which is bounded the same way.
        archive.charge(it.blocks.size() * sizeof(Property) + it.properties.size() * it.variables.size() / 4);
        // An XIF file's defaults outlive it when the device's own template is read.
        for (Property& property : it.properties) {
            archive.charge(sizeof(Property) + property.members.size() * sizeof(int));
            archive.value(value(property.defaultValue));
        }
    }

    static void transfer(Archive& archive, std::shared_ptr<const Interface>& shared)
    {
        bool known = shared != nullptr;
        archive.value(known);
        if (known && archive.isRestoring())
            shared = std::make_shared<Interface>();
        if (known)
            archive.value(const_cast<Interface&>(*shared));
    }

    static void transfer(Archive& archive, VariableState& it)
    {
        archive.members(it, it.config, value(it.value), it.seen,
                        atMost(it.history, VariableState::historyLength));
    }

    static void transfer(Archive& archive, PropertyState& it)
    {
        archive.members(it, value(it.value), value(it.previous), it.seen);
    }

    static void transfer(Archive& archive, Stream& it)
    {
        constexpr Duration longest = latestTime.time_since_epoch();
        archive.members(
            it, it.selector, it.destination, upTo(it.service, Service::Request), value(it.value), it.seen,
            it.updates, upTo(it.copies, greatestRun), within(it.interval, -longest, longest),
            upTo(it.variable, Interface::mostVariables - 1), upTo(it.rhythm, std::chrono::days(1)),
            upTo(it.beats, greatestRun), it.followsHeartbeat, upTo(it.heartbeat, std::chrono::days(365)),
            it.waitingSince, upTo(it.watch, Stream::Watch::Missed));
    }

    static void transfer(Archive& archive, SentMessage& it)
    {
        archive.members(it, it.destination, it.transaction, upTo(it.length, it.start.size()), it.start);
    }

    static void transfer(Archive& archive, Device& it)
    {
        archive.members<QSharedData>(
            it, it.id, it.name, it.neuron, it.program, it.domain, it.address, it.isTool, it.isForeign,
            it.heard, it.servicePin, it.status, it.statusSeen, it.needsAuthentication, it.frames,
            it.duplicates, it.memory, it.selfIdentification, it.interface, it.problem,
            atMost(it.files, mostFiles), atMost(it.variables, Interface::mostVariables), it.properties,
            it.addressTable, atMost(it.streams, Device::mostStreams), it.requests, it.lastSent, it.lastSentAt,
            upTo(it.unanswered, greatestRun), upTo(it.trouble, Trouble::NoAnswer));
        archive.require(it.properties.size() == (it.interface ? it.interface->properties.size() : 0));
    }

    static void transfer(Archive& archive, QSharedDataPointer<Device>& shared)
    {
        archive.charge(sizeof(Device));
        if (archive.isRestoring())
            shared.reset(new Device);
        archive.value(const_cast<Device&>(*shared.constData()));
    }

    static void transfer(Archive& archive, DeviceTable& it)
    {
        archive.members(it, unsaved(it.m_home), atMost(it.m_devices, DeviceTable::capacity),
                        unsaved(it.m_byAddress), unsaved(it.m_byNeuron), it.m_lastId);
        if (!archive.isRestoring())
            return;
        it.m_byAddress.clear();
        it.m_byNeuron.clear();
        for (DeviceTable::Slot slot = 0; slot < it.size(); ++slot) {
            const Device& device = it.at(slot);
            archive.require(device.id > (slot == 0 ? 0 : it.at(slot - 1).id) && device.id <= it.m_lastId);
            if (device.address.isAssigned())
                archive.require(
                    it.m_byAddress.emplace(DeviceTable::keyFor(device.domain, device.address), slot).second);
            if (device.neuron)
                archive.require(it.m_byNeuron.emplace(*device.neuron, slot).second);
        }
    }

    static void transfer(Archive& archive, ChannelCounters& it)
    {
        archive.members(it, it.frames, it.updates, it.duplicates, it.errors);
    }

    static void transfer(Archive& archive, LonMonitor::StandingAlarm& alarm)
    {
        archive.members(alarm, alarm.key, alarm.text);
    }

    static void transfer(Archive& archive, LonMonitor& it)
    {
        archive.members<Monitor>(it, unsaved(it.m_options), it.m_table, it.m_counters, it.m_guard,
                                 atMost(it.m_alarms, DeviceTable::capacity), it.m_lastLinkMessage,
                                 orNever(it.m_nextDue), it.m_lastHeard, orNever(it.m_askingSince),
                                 it.m_portOpen, it.m_linkDown, it.m_silent, it.m_heardSinceOpen,
                                 it.m_anyInDoubt);
    }
};

Bytes LonMonitor::save() const
{
    return saveState<Snapshot>(*this, Snapshot::format);
}

void LonMonitor::restore(ByteView state)
{
    restoreState<Snapshot>(*this, Snapshot::format, state);
}

} // namespace fieldwatch::lon
