#include "protocols/lon/message_dissector.h"

#include "protocols/lon/lon_text.h"
#include "protocols/lon/management.h"

namespace fieldwatch::lon {

namespace {

// Each of these names its fields and returns the words for the summary; nothing if the data is too short.
using Detail = std::optional<QString>;

Detail dissectIdentity(ByteView data, FieldList& fields)
{
    if (data.size() < 14)
        return std::nullopt;
    const QString program = nameOf(idFrom<ProgramId>(data.subspan(6)));
    fields.hex("neuron_id", LonText::tr("Neuron ID"), data.first(6));
    fields.add("program_id", LonText::tr("Program ID"), program, data.subspan(6, 8));
    return toHex(data.first(6)) + ", " + program;
}

Detail dissectStatus(ByteView data, FieldList& fields)
{
    const auto status = Status::parse(data);
    if (!status)
        return std::nullopt;
    for (std::size_t counter = 0; counter < Status::CounterCount; ++counter) {
        fields.number(Status::counterKey(counter), Status::counterLabel(counter), status->counters[counter],
                      data.subspan(2 * counter, 2));
    }
    fields.number("reset_cause", LonText::tr("Last reset"), status->resetCause, data.subspan(10, 1),
                  status->resetCauseText());
    fields.add("state", LonText::tr("State"), keyOf(status->runState()), data.subspan(11, 1),
               describe(status->runState()));
    fields.number("firmware", LonText::tr("Firmware"), status->firmware, data.subspan(12, 1));
    fields.number("last_error", LonText::tr("Last error"), status->lastError, data.subspan(13, 1));
    fields.number("model", LonText::tr("Model"), status->model, data.subspan(14, 1));
    return describe(status->runState());
}

Detail dissectDomain(ByteView data, FieldList& fields)
{
    const auto entry = DomainEntry::parse(data);
    if (!entry)
        return std::nullopt;
    fields.add("entry_domain", LonText::tr("Domain"), toHex(entry->domain.bytes()), data.first(6));
    fields.add("entry_address", LonText::tr("Address"), nameOf(entry->address), data.subspan(6, 2));
    fields.add({}, LonText::tr("Key"), {}, data.subspan(DomainEntry::keyOffset), LonText::tr("blanked"));
    if (!entry->used)
        return LonText::tr("unused");
    return LonText::tr("%1 in domain %2").arg(nameOf(entry->address), toHex(entry->domain.bytes()));
}

Detail dissectAddress(ByteView data, FieldList& fields)
{
    const auto entry = AddressEntry::parse(data);
    if (!entry)
        return std::nullopt;
    const auto to = entry->destination();
    if (!to)
        return LonText::tr("unused");
    fields.add("entry_destination", LonText::tr("Destination"), nameOf(*to), data.first(5));
    if (to->format == AddressFormat::Group)
        fields.number("group_size", LonText::tr("Group size"), entry->groupSize(), data.first(1));
    fields.number("retries", LonText::tr("Retries"), entry->retries(), data.subspan(2, 1));
    fields.add("repeat_timer_ms", LonText::tr("Repeat timer, ms"), toMilliseconds(entry->repeatTimer()),
               data.subspan(2, 1));
    fields.add("transmit_timer_ms", LonText::tr("Transmit timer, ms"), toMilliseconds(entry->transmitTimer()),
               data.subspan(3, 1));
    return nameOf(*to);
}

Detail dissectVariableConfig(ByteView data, FieldList& fields)
{
    const auto config = VariableConfig::parse(data);
    if (!config)
        return std::nullopt;
    const QString selector = toHexNumber(config->selector, 4);
    fields.number("entry_selector", LonText::tr("Selector"), config->selector, data.first(2), selector);
    fields.add("entry_output", LonText::tr("Output"), config->output, data.first(1));
    fields.add("entry_service", LonText::tr("Service"), keyOf(config->service), data.subspan(2, 1),
               describe(config->service));
    fields.number("address_index", LonText::tr("Address entry"), config->addressIndex, data.subspan(2, 1));
    return selector + ", " + describe(config->service);
}

Detail dissectMemory(ByteView data, bool write, FieldList& fields)
{
    const auto access = MemoryAccess::parse(data);
    if (!access || (write && data.size() < 5))
        return std::nullopt;
    constexpr std::array modes{"absolute", "read-only", "configuration", "statistics"};
    const QString mode = modes[std::size_t(access->mode)];
    fields.add("memory", LonText::tr("Memory"), mode, data.first(1));
    fields.number("offset", LonText::tr("Offset"), access->offset, data.subspan(1, 2),
                  toHexNumber(access->offset, 4));
    fields.number("count", LonText::tr("Count"), access->count, data.subspan(3, 1));
    const QString place = mode + ' ' + toHexNumber(access->offset, 4);
    if (!write)
        return place + QString(" +%1").arg(access->count);
    fields.number("form", LonText::tr("Form"), data[4], data.subspan(4, 1));
    return place + " = " + toSpacedHex(data.subspan(5));
}

Detail dissectIndexed(Code code, ByteView data, FieldList& fields)
{
    const auto indexed = Indexed::parse(data);
    if (!indexed)
        return std::nullopt;
    fields.number("index", LonText::tr("Index"), indexed->index,
                  data.first(data.size() - indexed->rest.size()));
    const ByteView rest = indexed->rest;
    const QString index = QString::number(indexed->index);
    if (rest.empty())
        return index;
    Detail entry;
    switch (code) {
    case Code::UpdateDomain: entry = dissectDomain(rest, fields); break;
    case Code::UpdateAddress: entry = dissectAddress(rest, fields); break;
    case Code::UpdateVariableConfig: entry = dissectVariableConfig(rest, fields); break;
    case Code::UpdateKey: fields.add({}, LonText::tr("Key"), {}, rest, LonText::tr("blanked")); return index;
    default: fields.hex("fetched", LonText::tr("Value"), rest); break;
    }
    return index + " = " + entry.value_or(toSpacedHex(rest));
}

Detail dissectChoice(ByteView data, const QStringList& words, FieldList& fields)
{
    if (data.empty() || data[0] >= words.size())
        return std::nullopt;
    fields.add("mode", LonText::tr("Mode"), words[data[0]], data.first(1));
    return words[data[0]];
}

Detail dissectRequest(Code code, ByteView data, FieldList& fields)
{
    switch (code) {
    case Code::ServicePin: return dissectIdentity(data, fields);
    case Code::QueryId:
        return dissectChoice(data, {"unconfigured", "selected", "selected-unconfigured"}, fields);
    case Code::RespondToQuery: return dissectChoice(data, {"off", "on"}, fields);
    case Code::SetMode: return dissectChoice(data, {"offline", "online", "reset", "change-state"}, fields);
    case Code::ReadMemory:
    case Code::WriteMemory: return dissectMemory(data, code == Code::WriteMemory, fields);
    case Code::QuerySelfIdentification:
        if (data.size() < 3)
            return std::nullopt;
        fields.number("offset", LonText::tr("Offset"), bigEndian16(data, 0), data.first(2));
        fields.number("count", LonText::tr("Count"), data[2], data.subspan(2, 1));
        return QString("%1 +%2").arg(bigEndian16(data, 0)).arg(data[2]);
    case Code::UpdateDomain:
    case Code::LeaveDomain:
    case Code::UpdateKey:
    case Code::UpdateAddress:
    case Code::QueryAddress:
    case Code::QueryVariableConfig:
    case Code::QueryDomain:
    case Code::UpdateVariableConfig:
    case Code::FetchVariable: return dissectIndexed(code, data, fields);
    default: return std::nullopt;
    }
}

Detail dissectSuccess(Code code, ByteView data, FieldList& fields)
{
    switch (code) {
    case Code::QueryStatus: return dissectStatus(data, fields);
    case Code::QueryId: return dissectIdentity(data, fields);
    case Code::QueryDomain: return dissectDomain(data, fields);
    case Code::QueryAddress: return dissectAddress(data, fields);
    case Code::QueryVariableConfig: return dissectVariableConfig(data, fields);
    case Code::FetchVariable: return dissectIndexed(code, data, fields);
    default: return std::nullopt;
    }
}

MessageText dissectVariable(const Packet& packet, const VariableMessage& message, FieldList& fields)
{
    const QString selector = toHexNumber(message.selector, 4);
    fields.number("selector", LonText::tr("Selector"), message.selector, packet.apdu.first(2), selector);
    fields.add("nv_direction", LonText::tr("Direction"), QString(message.output ? "output" : "input"),
               packet.apdu.first(1));
    fields.hex("value", LonText::tr("Value"), message.value);
    const bool response = packet.pdu == Pdu::Response;
    const QString function = response                ? LonText::tr("NV poll response")
                             : message.value.empty() ? LonText::tr("NV poll")
                                                     : LonText::tr("NV update");
    if (message.value.empty())
        return {function, response ? selector + ", " + LonText::tr("no such variable") : selector};
    return {function, selector + " = " + toSpacedHex(message.value)};
}

QString applicationText(std::uint8_t code, bool response)
{
    if (code >= 0x40)
        return LonText::tr("Foreign frame %1").arg(toHexNumber(code, 2));
    if (response)
        return code == 0x3F ? LonText::tr("Response: offline")
                            : LonText::tr("Response %1").arg(toHexNumber(code, 2));
    return code == 0x3E ? LonText::tr("File transfer")
                        : LonText::tr("Application message %1").arg(toHexNumber(code, 2));
}

} // namespace

MessageText dissectMessage(const Packet& packet, ByteView request, FieldList& fields)
{
    if (const auto message = parseVariableMessage(packet.apdu))
        return dissectVariable(packet, *message, fields);
    const std::uint8_t first = packet.apdu[0];
    const ByteView data = packet.apdu.subspan(1);
    fields.number("code", LonText::tr("Code"), first, packet.apdu.first(1), toHexNumber(first, 2));
    if (!data.empty())
        fields.hex("data", LonText::tr("Data"), data);

    const bool response = packet.pdu == Pdu::Response;
    if (!response && isManagement(first))
        return {describe(Code(first)), dissectRequest(Code(first), data, fields).value_or(toSpacedHex(data))};
    if (!request.empty() && isManagement(request[0]) && (first & 0xDF) == failureOf(Code(request[0]))) {
        const auto code = Code(request[0]);
        const bool success = first == successOf(code);
        fields.number("request_code", LonText::tr("Answers"), request[0], {}, describe(code));
        fields.add("success", LonText::tr("Success"), success, packet.apdu.first(1));
        if (!success)
            return {LonText::tr("%1 failed").arg(describe(code)), {}};
        return {LonText::tr("%1 response").arg(describe(code)),
                dissectSuccess(code, data, fields).value_or(toSpacedHex(data))};
    }
    return {applicationText(first, response), toSpacedHex(data)};
}

} // namespace fieldwatch::lon
