#include "protocols/lon/property_writer.h"

#include "protocols/lon/lon_text.h"
#include "protocols/lon/survey.h"

#include <set>

namespace fieldwatch::lon {

namespace {

/// Fits the smallest usual buffers.
constexpr std::size_t longestWrite = 11;
constexpr std::chrono::milliseconds timeToStore{100};
constexpr std::chrono::seconds timeToReset{1};
constexpr int triesAfterReset = 10;
constexpr std::uint8_t disabledFlag = 0x20;

enum class BlockRequest : std::uint8_t { Disable = 1, ReportStatus = 2, Enable = 7 };

std::size_t addressOfProperty(const Device& device, const Property& property)
{
    if (property.file >= device.files.size()) {
        const QString why = device.limitation();
        throw Error(why.isEmpty() ? LonText::tr("It does not show where its property files are.") : why);
    }
    return device.files[property.file].address + property.offset;
}

/// The update that sets an input variable. It goes to the subnet and node where the device has them.
Task<Message> updateFor(Session& session, Destination device, std::size_t variable, Bytes value)
{
    const Bytes entry = co_await session.ask(device, request::queryVariableConfig(int(variable)));
    const auto config = VariableConfig::parse(entry);
    if (!config || config->output)
        throw Error(LonText::tr("The variable is no input, so it cannot be written."));
    if (config->authenticate)
        throw Error(LonText::tr("It needs authentication, which Fieldwatch does not do."));
    const Device& known = session.device(device);
    const bool addressable = known.address.isAssigned() && known.domain == session.options().domain;
    co_return session.messageFor(addressable ? Destination::of(known.address) : device, Service::Acknowledged,
                                 updateVariable(config->selector, value));
}

// The status query makes sure that the update is not taken for a copy of an earlier tool's transaction.
Task<> sendUpdate(Session& session, Message update)
{
    co_await session.ask(update.destination, request::plain(Code::QueryStatus));
    co_await session.tell(update.destination, update.apdu);
}

Bytes blockRequestOf(int block, BlockRequest kind)
{
    return {std::uint8_t(block >> 8), std::uint8_t(block), std::uint8_t(kind)};
}

std::set<int> blocksOwning(const Interface& interface, const Property& property)
{
    std::set<int> blocks;
    for (const int member : property.members) {
        if (property.owner == Owner::Blocks)
            blocks.insert(member);
        else if (std::size_t(member) < interface.variables.size())
            blocks.insert(interface.variables[std::size_t(member)].block.value_or(0));
    }
    // Block 0, the node object, stands for the whole device.
    if (blocks.empty())
        blocks.insert(0);
    return blocks;
}

Task<bool> isBlockDisabled(Session& session, Destination device, std::size_t requests, std::size_t statuses,
                           int block)
{
    const Message ask =
        co_await updateFor(session, device, requests, blockRequestOf(block, BlockRequest::ReportStatus));
    co_await sendUpdate(session, ask);
    co_await session.pause(timeToStore);
    const Bytes status = co_await session.fetch(device, statuses);
    co_return status.size() > 2 && bigEndian16(status, 0) == block && (status[2] & disabledFlag) != 0;
}

Task<> disableBlocks(Session& session, Destination device, Property property)
{
    const auto interface = session.device(device).interface;
    const auto requests = interface ? interface->variableOfType(snvt::objectRequest, false) : std::nullopt;
    const auto statuses = interface ? interface->variableOfType(snvt::objectStatus, true) : std::nullopt;
    if (!requests || !statuses)
        throw Error(
            LonText::tr("Its block must be disabled first, but the device has no node object to ask."));
    const std::set<int> blocks = blocksOwning(*interface, property);
    for (const int block : blocks) {
        const bool already = co_await isBlockDisabled(session, device, *requests, *statuses, block);
        if (already)
            continue;
        const Message enable =
            co_await updateFor(session, device, *requests, blockRequestOf(block, BlockRequest::Enable));
        const Message disable =
            co_await updateFor(session, device, *requests, blockRequestOf(block, BlockRequest::Disable));
        session.amends.push_back(enable);
        co_await sendUpdate(session, disable);
        const bool disabled = co_await isBlockDisabled(session, device, *requests, *statuses, block);
        if (!disabled)
            throw Error(LonText::tr("It did not disable block %1, so nothing was written.").arg(block));
    }
}

Task<> takeOffline(Session& session, Destination device)
{
    co_await session.ask(device, request::plain(Code::QueryStatus));
    if (session.device(device).runState() != RunState::Online)
        co_return;
    session.amends.push_back(
        session.messageFor(device, Service::Acknowledged, request::setMode(Mode::Online)));
    co_await session.tell(device, request::setMode(Mode::Offline));
    co_await session.pause(timeToStore);
    co_await session.ask(device, request::plain(Code::QueryStatus));
    if (session.device(device).runState() == RunState::Online)
        throw Error(LonText::tr("It did not go offline, so nothing was written."));
}

Task<> store(Session& session, PropertyChange change)
{
    const Property& property = change.property;
    if (property.has(PropertyFlag::DisableFirst))
        co_await disableBlocks(session, change.device, property);
    if (property.has(PropertyFlag::OfflineFirst))
        co_await takeOffline(session, change.device);
    if (property.variable) {
        const Message update = co_await updateFor(session, change.device, *property.variable, change.after);
        co_await sendUpdate(session, update);
    } else {
        const std::size_t address = addressOfProperty(session.device(change.device), property);
        for (std::size_t at = 0; at < change.after.size(); at += longestWrite) {
            const ByteView part =
                ByteView(change.after).subspan(at, std::min(longestWrite, change.after.size() - at));
            // A stale checksum can stop a Neuron's application, so both are computed anew.
            co_await session.ask(change.device, request::writeMemory(MemoryMode::Absolute, address + at,
                                                                     WriteForm::BothChecksums, part));
        }
    }
    session.report(Stage::Accepted, change.text());
    co_await session.pause(timeToStore);
}

/// False if the device did not acknowledge one of them.
Task<bool> makeAmends(Session& session, Destination device)
{
    const bool any = !session.amends.empty();
    bool delivered = true;
    while (!session.amends.empty()) {
        const Message amend = session.amends.back();
        const Outcome outcome = co_await session.transact(amend);
        delivered = delivered && outcome.result == Outcome::Result::Delivered;
        session.amends.pop_back();
    }
    if (any)
        co_await session.transact(
            session.messageFor(device, Service::Request, request::plain(Code::QueryStatus)));
    co_return delivered;
}

// A device may reset before it acknowledges, so only its coming back counts.
Task<> resetDevice(Session& session, Destination device)
{
    co_await session.transact(
        session.messageFor(device, Service::Acknowledged, request::setMode(Mode::Reset)));
    for (int tries = 1; tries < triesAfterReset; ++tries) {
        co_await session.pause(timeToReset);
        const Outcome outcome = co_await session.transact(
            session.messageFor(device, Service::Request, request::plain(Code::QueryStatus)));
        if (outcome.result == Outcome::Result::Delivered)
            co_return;
    }
    throw NoAnswer(LonText::tr("It has not come back from its reset."));
}

} // namespace

QString PropertyChange::text() const
{
    return QString("%1 %2: %3 → %4")
        .arg(deviceName, property.key, property.type.format(before), property.type.format(after));
}

QString memoryWriteWarning()
{
    return LonText::tr(
        "This writes directly to device memory. The form of the checksum update that follows such "
        "a write is unconfirmed, and a wrong checksum can stop a device's application. Try it on "
        "a spare device first.");
}

Task<Bytes> readProperty(Session& session, Destination device, Property property)
{
    Bytes value;
    if (property.variable) {
        value = co_await session.fetch(device, *property.variable);
    } else {
        const std::size_t address = addressOfProperty(session.device(device), property);
        value = co_await session.read(device, MemoryMode::Absolute, address, property.type.size);
    }
    co_return value;
}

Task<> checkChange(Session& session, PropertyChange change)
{
    const Property& property = change.property;
    if (session.device(change.device).needsAuthentication)
        throw Error(session.device(change.device).limitation());
    if (!property.isWritable())
        throw Error(LonText::tr("%1 cannot be changed: %2.").arg(property.key, property.flagTexts().first()));
    if (change.after.size() != change.before.size())
        throw Error(LonText::tr("%1 has %2 bytes in the device.")
                        .arg(property.key, QString::number(change.before.size())));
    if (!property.variable)
        co_return;
    const std::size_t variable = *property.variable;
    co_await updateFor(session, change.device, variable, change.after);
    const VariableConfig config =
        session.device(change.device).variable(variable).config.value_or(VariableConfig());
    if (!config.isBound())
        co_return;
    co_await readBindings(session, change.device);
    const Device& device = session.device(change.device);
    for (std::size_t other = 0; other < device.variables.size(); ++other) {
        const auto& shared = device.variables[other].config;
        if (other != variable && shared && !shared->output && shared->selector == config.selector)
            throw Error(LonText::tr("%1 shares its selector with variable %2, which would change too.")
                            .arg(property.key, QString::number(other)));
    }
}

Task<> writeChange(Session& session, PropertyChange change)
{
    std::exception_ptr failure;
    try {
        co_await store(session, change);
    } catch (const Error&) {
        failure = std::current_exception();
    }
    const bool restored = co_await makeAmends(session, change.device);
    if (!restored)
        throw NoAnswer(
            LonText::tr("It stopped answering, and may have been left offline or with a block disabled."));
    if (failure)
        std::rethrow_exception(failure);
    if (change.property.has(PropertyFlag::ResetAfter))
        co_await resetDevice(session, change.device);
    const Bytes readBack = co_await readProperty(session, change.device, change.property);
    if (readBack != change.after)
        throw Error(LonText::tr("The write was acknowledged, but reading back gives %1.")
                        .arg(change.property.type.format(readBack)));
}

} // namespace fieldwatch::lon
