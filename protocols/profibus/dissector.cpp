#include "protocols/profibus/dissector.h"

#include "protocols/core/fields.h"
#include "protocols/profibus/dp_fields.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

Field kindField(ByteView frame)
{
    const char* name = frame[0] == sd1   ? "SD1"
                       : frame[0] == sd2 ? "SD2"
                       : frame[0] == sd3 ? "SD3"
                       : frame[0] == sd4 ? "SD4"
                                         : "SC";
    return {"type", ProfibusText::tr("Frame kind"), QString(name), {}, {0, 1}};
}

QString addressText(Address address)
{
    return address == broadcastAddress ? ProfibusText::tr("all") : QString::number(address);
}

std::optional<Telegram> lastTelegram(History earlier)
{
    const auto last =
        std::find_if(earlier.rbegin(), earlier.rend(), [](const Frame& frame) { return frame.ok(); });
    return last == earlier.rend() ? std::nullopt : parseTelegram(last->bytes);
}

const Gsd* recentGsd(Address slave, History earlier, const GsdLibrary& library)
{
    for (auto frame = earlier.rbegin(); frame != earlier.rend() && !library.devices.empty(); ++frame) {
        const auto telegram = frame->ok() ? parseTelegram(frame->bytes) : std::nullopt;
        if (!telegram || telegram->data.size() < DiagnosisHead::size)
            continue;
        // Both services carry the ident number at the same place.
        if (telegram->kind == Telegram::Kind::Request
                ? telegram->destination == slave && telegram->destinationSap == Sap::SetParameters
                : telegram->source == slave && telegram->sourceSap == Sap::SlaveDiagnosis)
            return library.find(bigEndian16(telegram->data, 4));
    }
    return nullptr;
}

/// The slave's SAP, if the request is one of DP's.
std::optional<Sap> serviceOfRequest(const Telegram& request)
{
    const Sap sap = request.destinationSap;
    const bool fits = sap == Sap::GlobalControl ? request.control.isSdn() : request.control.isSrd();
    return fits && !serviceName(sap).isEmpty() ? std::optional(sap) : std::nullopt;
}

QString functionOfRequest(const Telegram& request)
{
    const auto service = serviceOfRequest(request);
    return service ? serviceName(*service) : describe(request.control.function());
}

Field controlField(Control control, std::size_t at)
{
    Field field = byteField("fc", ProfibusText::tr("Frame control"), control.byte, at,
                            control.isRequest() ? describe(control.function()) : describe(control.result()));
    const Field request{"request", ProfibusText::tr("Request"), control.isRequest(), {}, {at, 1}};
    if (control.isRequest())
        field.children = {
            request,
            byteField("function", ProfibusText::tr("Function"), int(control.function()), at, field.text),
            {"fcb", ProfibusText::tr("Frame count bit"), control.countBit(), {}, {at, 1}},
            {"fcv", ProfibusText::tr("Frame count bit valid"), control.countValid(), {}, {at, 1}}};
    else
        field.children = {
            request, byteField("result", ProfibusText::tr("Result"), int(control.result()), at, field.text),
            byteField("station_type", ProfibusText::tr("Station type"), int(control.stationType()), at,
                      describe(control.stationType()))};
    field.text = toHexNumber(control.byte, 2) + ": " + field.text;
    return field;
}

std::vector<Field> headerFields(ByteView frame, const Telegram& telegram, std::size_t dataOffset)
{
    std::vector<Field> fields{kindField(frame)};
    const std::size_t start = frame[0] == sd2 ? 4 : 1;
    if (frame[0] == sd2)
        fields.push_back({"length", ProfibusText::tr("Length"), std::int64_t(frame[1]), {}, {1, 2}});
    fields.push_back(byteField("destination", ProfibusText::tr("Destination"), telegram.destination, start,
                               addressText(telegram.destination)));
    fields.push_back(byteField("source", ProfibusText::tr("Source"), telegram.source, start + 1));
    if (telegram.kind == Telegram::Kind::Token)
        return fields;
    fields.push_back(controlField(telegram.control, start + 2));
    if (telegram.destinationSap != Sap::Default)
        fields.push_back(
            byteField("dsap", ProfibusText::tr("Destination SAP"), int(telegram.destinationSap), start + 3));
    if (telegram.sourceSap != Sap::Default)
        fields.push_back(
            byteField("ssap", ProfibusText::tr("Source SAP"), int(telegram.sourceSap), dataOffset - 1));
    return fields;
}

Dissection dissectRejected(const Frame& frame)
{
    Dissection dissection{.summary = describe(frame.rejection)};
    const ByteView bytes = frame.bytes;
    const bool variable = bytes.size() >= 4 && bytes[0] == sd2;
    const std::size_t start = variable ? 4 : 1;
    if (frame.rejection == Rejection::BadLength && variable && bytes[1] != bytes[2])
        dissection.summary =
            ProfibusText::tr("The two length bytes differ: %1 and %2").arg(bytes[1]).arg(bytes[2]);
    if (frame.rejection == Rejection::BadCheck && bytes.size() >= start + 5 && bytes.back() == endDelimiter) {
        const std::size_t at = bytes.size() - 2;
        const std::uint8_t expected = checksum(bytes.subspan(start, at - start));
        dissection.summary = ProfibusText::tr("The FCS is %1, but the bytes add up to %2")
                                 .arg(toHexNumber(bytes[at], 2), toHexNumber(expected, 2));
        dissection.fields = {byteField("fcs", "FCS", bytes[at], at, toHexNumber(bytes[at], 2)),
                             byteField("expected_fcs", ProfibusText::tr("Expected FCS"), expected, at,
                                       toHexNumber(expected, 2))};
    }
    return dissection;
}

Dissection dissectShortAck(ByteView frame, const std::optional<Telegram>& request)
{
    if (!request || !request->wantsReply())
        return {.function = "SC",
                .summary = ProfibusText::tr("Short acknowledgement with no request before it"),
                .fields = {kindField(frame)}};
    const QString function = functionOfRequest(*request);
    return {addressText(request->destination),
            addressText(request->source),
            "SC",
            ProfibusText::tr("%1 received (short acknowledgement)").arg(function),
            {kindField(frame), byteField("destination", ProfibusText::tr("Destination"), request->source, 0),
             byteField("source", ProfibusText::tr("Source"), request->destination, 0)}};
}

} // namespace

Dissection dissectTelegram(const Frame& frame, History earlier, const GsdLibrary& library)
{
    if (!frame.ok())
        return dissectRejected(frame);
    const auto telegram = parseTelegram(frame.bytes);
    if (!telegram)
        return {.summary = ProfibusText::tr("The frame does not hold what its header announces")};
    auto before = lastTelegram(earlier);
    if (telegram->kind == Telegram::Kind::ShortAck)
        return dissectShortAck(frame.bytes, before);

    const std::size_t checkOffset = frame.bytes.size() - 2;
    const std::size_t dataOffset = checkOffset - telegram->data.size();
    Dissection dissection{.source = addressText(telegram->source),
                          .destination = addressText(telegram->destination),
                          .fields = headerFields(frame.bytes, *telegram, dataOffset)};
    if (telegram->kind == Telegram::Kind::Token) {
        dissection.function = ProfibusText::tr("Token");
        dissection.summary =
            ProfibusText::tr("Token from %1 to %2").arg(dissection.source, dissection.destination);
        return dissection;
    }

    const bool isRequest = telegram->kind == Telegram::Kind::Request;
    const Control control = telegram->control;
    if (before && !(before->wantsReply() && before->destination == telegram->source))
        before.reset();
    std::optional<Sap> service;
    if (isRequest || before)
        service = serviceOfRequest(isRequest ? *telegram : *before);
    else if (!telegram->data.empty() && !serviceName(telegram->sourceSap).isEmpty())
        service = telegram->sourceSap;
    dissection.function = service     ? serviceName(*service)
                          : isRequest ? describe(control.function())
                          : before    ? describe(before->control.function())
                                      : ProfibusText::tr("Response");

    ServiceFields content{toSpacedHex(telegram->data)};
    if (service) {
        const Address slave = isRequest ? telegram->destination : telegram->source;
        content =
            dissectService(*telegram, *service, dataOffset, library, recentGsd(slave, earlier, library));
        dissection.fields.push_back({"service", ProfibusText::tr("DP service"), dissection.function});
    }
    if (!telegram->data.empty())
        dissection.fields.push_back({"data",
                                     ProfibusText::tr("Data"),
                                     toHex(telegram->data),
                                     toSpacedHex(telegram->data),
                                     {dataOffset, telegram->data.size()},
                                     content.fields});
    dissection.fields.push_back(byteField("fcs", "FCS", frame.bytes[checkOffset], checkOffset,
                                          toHexNumber(frame.bytes[checkOffset], 2)));

    QStringList details;
    if (!isRequest && control.result() != Result::DataLow)
        details << (control.result() == Result::Ok ? describe(control.stationType())
                                                   : describe(control.result()));
    if (!content.summary.isEmpty())
        details << content.summary;
    dissection.summary = isRequest           ? ProfibusText::tr("%1 request").arg(dissection.function)
                         : service || before ? ProfibusText::tr("%1 reply").arg(dissection.function)
                                             : dissection.function;
    if (!details.isEmpty())
        dissection.summary += ": " + details.join(", ");
    return dissection;
}

} // namespace fieldwatch::profibus
