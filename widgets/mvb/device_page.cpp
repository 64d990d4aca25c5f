#include "widgets/mvb/device_page.h"

#include "widgets/common/card.h"

namespace fieldwatch::mvb {

namespace {

enum class DeviceColumn : std::uint8_t { Address, State, Class, Word, Flags, Messages, Age };

bool reportsTrouble(DeviceStatus status)
{
    return status.has(StatusFlag::DeviceDisturbed) || status.has(StatusFlag::SystemDisturbed) ||
           status.has(StatusFlag::NotReady);
}

} // namespace

DevicePage::DevicePage(QWidget* parent)
    : Page(parent), m_listCard(new Card), m_flagCard(new Card),
      m_table(new RowTable({{tr("Device"), "0x000"},
                            {tr("State"), "000Reports trouble"},
                            {tr("Class"), "Bus administrator"},
                            {tr("Status"), "0x0000", Qt::AlignLeft, true},
                            {tr("Status flags")},
                            {tr("Messages"), "000,000", Qt::AlignRight},
                            {tr("Last heard"), "1000 ms", Qt::AlignRight}})),
      m_flags(new RowTable({{tr("Flag"), "000MAS"}, {tr("Meaning")}}))
{
    m_table->setObjectName("deviceTable");
    m_flags->setObjectName("flags");
    m_listCard->body()->addWidget(m_table);
    m_flagCard->body()->addWidget(m_flags);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(em(this) / 2);
    layout->addWidget(m_listCard, 5);
    layout->addWidget(m_flagCard, 2);
    connect(m_table, &RowTable::selectedIdsChanged, this, &DevicePage::presentFlags);
    connect(m_table, &RowTable::idActivated, this, [this](RowId id) {
        if (const Device* device = m_view.bus->deviceList().find(Address(id)))
            emit frameRequested(device->frame);
    });
}

void DevicePage::present(const BusView& view)
{
    m_view = view;
    std::vector<RowId> ids;
    for (const Device& device : view.bus->deviceList().devices())
        ids.push_back(device.address);
    m_listCard->setTitle(tr("%1 devices").arg(ids.size()));
    m_table->setEmptyText(emptyReason(
        view, tr("No device has answered a status or message poll yet. A whole scan can take 16 s.")));
    m_table->setRows(std::move(ids), [view](std::size_t row, std::size_t column) {
        return cellOf(view, view.bus->deviceList().devices()[row], column);
    });
    if (m_table->rowCount() > 0 && !m_table->currentId())
        m_table->selectId(view.bus->deviceList().devices().front().address);
    presentFlags();
}

void DevicePage::presentFlags()
{
    const auto id = m_table->currentId();
    const Device* device = id ? m_view.bus->deviceList().find(Address(*id)) : nullptr;
    m_flagCard->setTitle(device ? tr("Status word of %1").arg(addressText(device->address))
                                : tr("Status word"));
    m_flags->setEmptyText(device ? tr("This device has not answered a status poll yet.")
                                 : tr("Choose a device."));
    std::vector<Row> rows;
    if (device && device->status) {
        const Tone lit = m_view.tone(device->lost ? Tone::Unknown : Tone::Info);
        for (const NamedFlag& flag : namedFlags(*device->status)) {
            rows.push_back({RowId(rows.size()),
                            {{flag.name, flag.set ? lit : Tone::Neutral, true, flag.set},
                             {flag.meaning, flag.set ? Tone::Neutral : Tone::Unknown}}});
        }
    }
    m_flags->setRows(std::move(rows));
}

QString DevicePage::classOf(const BusView& view, const Device& device)
{
    if (view.current && view.bus->master() == device.address)
        return tr("Master");
    if (device.isAdministrator())
        return tr("Bus administrator");
    if (!device.status)
        return dash();
    if (device.status->has(StatusFlag::Gateway))
        return tr("Gateway");
    return device.status->has(StatusFlag::Messages) ? tr("Message data") : tr("Process data");
}

Cell DevicePage::cellOf(const BusView& view, const Device& device, std::size_t column)
{
    const Tone plain = view.tone(device.lost ? Tone::Unknown : Tone::Neutral);
    switch (DeviceColumn(column)) {
    case DeviceColumn::Address: return {addressText(device.address)};
    case DeviceColumn::State:
        if (!view.current)
            return {tr("Unknown"), Tone::Unknown, true};
        if (device.lost)
            return {tr("Lost"), Tone::Alarm, true};
        if (device.status && reportsTrouble(*device.status))
            return {tr("Reports trouble"), Tone::Warning, true};
        return {tr("Present"), Tone::Good, true};
    case DeviceColumn::Class: return {classOf(view, device), plain};
    case DeviceColumn::Word: return {device.status ? toHexNumber(device.status->word, 4) : dash(), plain};
    case DeviceColumn::Flags: return {device.status ? flagsText(*device.status) : QString(), plain};
    case DeviceColumn::Messages: return {countText(device.messages)};
    case DeviceColumn::Age: break;
    }
    return {ageText(view, device.lastHeard)};
}

} // namespace fieldwatch::mvb
