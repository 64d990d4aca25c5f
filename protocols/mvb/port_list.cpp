#include "protocols/mvb/port_list.h"

#include "protocols/core/csv.h"
#include "protocols/core/table.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/tables.h"

#include <QRegularExpression>

namespace fieldwatch::mvb {

namespace {

FCode readPortSize(const TableRow& row)
{
    const auto code = row.integer("f_code", 0, int(FCode::Process256));
    const auto bytes = row.integer("bytes", 2, 32);
    const auto bits = row.integer("bits", 16, 256);
    for (int candidate = 0; candidate <= int(FCode::Process256) && (code || bytes || bits); ++candidate) {
        const auto size = std::int64_t(replySize(FCode(candidate)));
        if (code.value_or(candidate) == candidate && bytes.value_or(size) == size &&
            bits.value_or(8 * size) == 8 * size)
            return FCode(candidate);
    }
    throw row.error(MvbText::tr("give one size, as bytes (2, 4, 8, 16 or 32), bits or f_code"));
}

Duration readPortPeriod(const TableRow& row)
{
    const double milliseconds = row.number("period_ms").value_or(0);
    if (milliseconds < 1 || milliseconds > 2560)
        throw row.error("period_ms", MvbText::tr("the period must be from 1 to 2560 ms"));
    return fromSeconds(milliseconds / 1000);
}

std::vector<TableColumn> portListColumns()
{
    return {{"port", {"포트", "address", "주소"}, true},
            {"period_ms", {"주기", "period", "period (ms)", "주기(ms)", "cycle"}, true},
            {"bytes", {"바이트"}},
            {"bits", {"비트 수"}},
            {"f_code", {"F코드"}},
            {"source", {"소스"}},
            {"sinks", {"싱크", "sink"}},
            {"name", {"이름"}}};
}

PlannedPort readPlannedPort(const TableRow& row)
{
    PlannedPort port{.address = Address(row.integer("port", 0, highestAddress).value_or(0)),
                     .code = readPortSize(row),
                     .period = readPortPeriod(row),
                     .name = row.text("name")};
    if (const auto source = row.integer("source", 1, highestAddress))
        port.source = Address(*source);
    const auto sinks = parseDevices(row.text("sinks"));
    if (!sinks)
        throw row.error("sinks", MvbText::tr("list device addresses from 0x001 to 0xFFF, parted by blanks"));
    port.sinks = *sinks;
    return port;
}

} // namespace

PortList readPortList(const Attachment& file)
{
    const Table table = readTable(file.content, file.name, portListColumns());
    PortList ports;
    std::map<Address, int> lines;
    for (const TableRow& row : table.rows) {
        const PlannedPort port = readPlannedPort(row);
        if (const auto [first, isNew] = lines.emplace(port.address, row.line()); !isNew)
            throw row.duplicate(addressText(port.address), first->second);
        ports.push_back(port);
    }
    if (ports.empty())
        throw Error(MvbText::tr("%1 lists no ports. Add a row for each port.").arg(file.name));
    return ports;
}

QByteArray writePortList(const PortList& ports)
{
    QByteArray text = csvByteOrderMark + csvRow({"port", "bytes", "period_ms", "source", "sinks", "name"});
    for (const PlannedPort& port : ports) {
        QStringList sinks;
        for (const Address sink : port.sinks)
            sinks << addressText(sink);
        text += csvRow({addressText(port.address), QString::number(replySize(port.code)),
                        QString::number(toMilliseconds(port.period)),
                        port.source ? addressText(*port.source) : QString(), sinks.join(' '), port.name});
    }
    return text;
}

std::optional<std::vector<Address>> parseDevices(const QString& text)
{
    std::vector<Address> devices;
    for (const QString& word : text.split(QRegularExpression("[\\s,;]+"), Qt::SkipEmptyParts)) {
        const auto address = parseInteger(word);
        if (!address || *address < 1 || *address > highestAddress)
            return std::nullopt;
        if (std::ranges::find(devices, *address) == devices.end())
            devices.push_back(Address(*address));
    }
    return devices;
}

TableKind portListTable()
{
    return {.columns = portListColumns(),
            .titles = {MvbText::tr("Port"), MvbText::tr("Name"), MvbText::tr("Bytes"), MvbText::tr("Period"),
                       MvbText::tr("Source"), MvbText::tr("Sinks")},
            .use =
                [](const TableRow& row) {
                    const PlannedPort port = readPlannedPort(row);
                    QStringList sinks;
                    for (const Address sink : port.sinks)
                        sinks << addressText(sink);
                    return QStringList{addressText(port.address),
                                       port.name,
                                       QString::number(replySize(port.code)),
                                       QString::number(toMilliseconds(port.period)) + " ms",
                                       port.source ? addressText(*port.source) : QString(),
                                       sinks.join(' ')};
                },
            .firstIsUnique = true,
            .check = [](const Attachment& file) { readPortList(file); }};
}

} // namespace fieldwatch::mvb
