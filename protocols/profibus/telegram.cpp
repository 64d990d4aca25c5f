#include "protocols/profibus/telegram.h"

#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

std::uint8_t checksum(ByteView body)
{
    unsigned sum = 0;
    for (const std::uint8_t byte : body)
        sum += byte;
    return std::uint8_t(sum);
}

Bytes encode(const Telegram& telegram)
{
    if (telegram.kind == Telegram::Kind::ShortAck)
        return {shortAck};
    if (telegram.kind == Telegram::Kind::Token)
        return {sd4, telegram.destination, telegram.source};

    const auto extended = [](Address address, Sap sap) {
        return std::uint8_t(sap == Sap::Default ? address : address | 0x80);
    };
    Bytes body{extended(telegram.destination, telegram.destinationSap),
               extended(telegram.source, telegram.sourceSap), telegram.control.byte};
    for (const Sap sap : {telegram.destinationSap, telegram.sourceSap}) {
        if (sap != Sap::Default)
            body.push_back(std::uint8_t(sap));
    }
    append(body, telegram.data);

    const auto length = std::uint8_t(body.size());
    Bytes frame = length == 3 ? Bytes{sd1} : length == 11 ? Bytes{sd3} : Bytes{sd2, length, length, sd2};
    append(frame, body);
    frame.push_back(checksum(body));
    frame.push_back(endDelimiter);
    return frame;
}

QString describe(Function function)
{
    switch (function) {
    case Function::TimeEvent: return ProfibusText::tr("Time event");
    case Function::SdaLow: return ProfibusText::tr("SDA low");
    case Function::SdnLow: return ProfibusText::tr("SDN low");
    case Function::SdaHigh: return ProfibusText::tr("SDA high");
    case Function::SdnHigh: return ProfibusText::tr("SDN high");
    case Function::MulticastSrd: return ProfibusText::tr("Multicast SRD");
    case Function::FdlStatus: return ProfibusText::tr("FDL status");
    case Function::SrdLow: return ProfibusText::tr("SRD low");
    case Function::SrdHigh: return ProfibusText::tr("SRD high");
    case Function::Ident: return ProfibusText::tr("Ident request");
    case Function::LsapStatus: return ProfibusText::tr("LSAP status");
    }
    return ProfibusText::tr("Reserved code %1").arg(int(function));
}

QString describe(Result result)
{
    switch (result) {
    case Result::Ok: return ProfibusText::tr("OK (acknowledged)");
    case Result::UserError: return ProfibusText::tr("UE (user error)");
    case Result::NoResource: return ProfibusText::tr("RR (no resource)");
    case Result::NotActive: return ProfibusText::tr("RS (service not active)");
    case Result::DataLow: return ProfibusText::tr("DL (data)");
    case Result::NoData: return ProfibusText::tr("NR (no data)");
    case Result::DataHigh: return ProfibusText::tr("DH (data; a diagnosis is waiting)");
    case Result::NotTakenLow: return ProfibusText::tr("RDL (data; the sent data was not taken)");
    case Result::NotTakenHigh: return ProfibusText::tr("RDH (urgent data; the sent data was not taken)");
    }
    return ProfibusText::tr("Reserved code %1").arg(int(result));
}

QString describe(StationType type)
{
    switch (type) {
    case StationType::Slave: return ProfibusText::tr("slave");
    case StationType::MasterNotReady: return ProfibusText::tr("master, not ready");
    case StationType::MasterReady: return ProfibusText::tr("master, ready to join");
    case StationType::MasterInRing: return ProfibusText::tr("master in the ring");
    }
    return {};
}

} // namespace fieldwatch::profibus
