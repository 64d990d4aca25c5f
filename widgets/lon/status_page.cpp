#include "widgets/lon/status_page.h"

#include <QHeaderView>
#include <QPushButton>

namespace fieldwatch::lon {

StatusPage::StatusPage(QWidget* parent)
    : Page(parent), m_card(fillWithCard({})),
      m_facts(new RowTable(std::vector{Column{{}, "Firmware and model 0000"}, Column()}))
{
    m_facts->setObjectName("facts");
    m_facts->horizontalHeader()->hide();
    m_facts->setEmptyText(tr("Select a device on the left."));
    m_sending = {addCommand(m_card->header(), "wink", tr("Wink")),
                 addCommand(m_card->header(), "online", tr("Online…")),
                 addCommand(m_card->header(), "offline", tr("Offline…")),
                 addCommand(m_card->header(), "read", tr("Read again"))};
    auto* tiles = new QHBoxLayout;
    for (std::size_t counter = 0; counter < m_counters.size(); ++counter) {
        m_counters[counter] = new StatTile(Status::counterLabel(counter));
        m_counters[counter]->setObjectName(Status::counterKey(counter));
        tiles->addWidget(m_counters[counter], 1);
    }
    auto* footer = new QHBoxLayout;
    m_sending.push_back(addCommand(footer, "clear-status", tr("Clear counters…")));
    footer->addStretch();
    m_forget = addCommand(footer, "forget", tr("Remove from list…"));
    m_card->body()->addLayout(tiles);
    m_card->body()->addWidget(m_facts, 1);
    m_card->body()->addLayout(footer);
    connect(m_facts, &RowTable::idActivated, this, [this](RowId id) {
        if (const FrameNumber frame = m_frames.at(std::size_t(id)))
            emit frameRequested(frame);
    });
}

QPushButton* StatusPage::addCommand(QBoxLayout* layout, const QString& verb, const QString& text)
{
    QPushButton* button = addButton(layout, verb, text);
    connect(button, &QPushButton::clicked, this, [this, verb] {
        emit commandRequested({verb, {m_devices}});
    });
    return button;
}

std::vector<Row> StatusPage::factsOf(const NetworkView& view, const Device& device)
{
    std::vector<Row> rows;
    const auto add = [&](const QString& name, const Cell& value, Sighting seen = {}) {
        rows.push_back({std::ssize(rows), {{name, Tone::Unknown}, value}});
        m_frames.push_back(seen.frame);
    };
    const QString domain = device.domain.length == 0 ? tr("zero-length") : toHex(device.domain.bytes());
    add(tr("State"), stateCell(view, device), device.statusSeen);
    const auto ago = [&view](Sighting seen) {
        const QString age = ageText(view, seen);
        return age.front().isDigit() ? tr("%1 ago").arg(age) : age;
    };
    add(tr("Status read"), {ago(device.statusSeen)}, device.statusSeen);
    add(tr("Last heard"), {ago(device.heard)}, device.heard);
    add(tr("Address"),
        {device.address.isAssigned() ? tr("%1 in domain %2").arg(nameOf(device.address), domain) : dash()});
    add(tr("Neuron ID"), {device.neuron ? toHex(*device.neuron) : dash()}, device.servicePin);
    add(tr("Program ID"), {device.program ? nameOf(*device.program) : dash()});
    if (const auto& interface = device.interface) {
        const QString origin =
            interface->fileName.isEmpty() ? tr("self-identification") : interface->fileName;
        add(tr("Interface"),
            {interface->title().isEmpty() ? origin : interface->title() + " (" + origin + ')'});
    }
    if (!device.limitation().isEmpty())
        add(tr("Limit"), {device.limitation(), Tone::Warning, true});
    if (const auto& status = device.status) {
        add(tr("Last reset"), {status->resetCauseText()}, device.statusSeen);
        add(tr("Last error"), {status->lastError == 0 ? tr("none") : QString::number(status->lastError)},
            device.statusSeen);
        add(tr("Firmware and model"), {QString("%1, %2").arg(status->firmware).arg(status->model)},
            device.statusSeen);
    }
    add(tr("Frames sent"),
        {tr("%1, of which %2 were retries or repeats").arg(device.frames).arg(device.duplicates)},
        device.heard);
    return rows;
}

void StatusPage::present(const NetworkView& view)
{
    const Device* device = view.device();
    m_devices = view.selectedNames();
    const QString others =
        view.selected.size() > 1 ? QString(" +%1").arg(view.selected.size() - 1) : QString();
    m_card->setTitle(device ? device->label() + others : tr("Status"));
    m_frames.clear();
    m_facts->setRows(device ? factsOf(view, *device) : std::vector<Row>());
    const auto status = device ? device->status : std::nullopt;
    for (std::size_t counter = 0; counter < m_counters.size(); ++counter) {
        m_counters[counter]->setValue(status ? QString::number(status->counters[counter]) : dash(),
                                      status && status->counters[counter] > 0 ? Tone::Warning
                                                                              : Tone::Neutral);
    }
    for (QPushButton* button : m_sending)
        offer(button, view, device != nullptr);
    m_forget->setEnabled(device && view.origin == LinkOrigin::Local);
}

} // namespace fieldwatch::lon
