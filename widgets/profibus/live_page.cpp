#include "widgets/profibus/live_page.h"

#include "protocols/profibus/diagnosis.h"
#include "protocols/profibus/operator_commands.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/figures.h"
#include "widgets/common/inputs.h"
#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/common/style.h"
#include "widgets/profibus/address_grid.h"

#include <QGridLayout>
#include <QPushButton>

namespace fieldwatch::profibus {

namespace {

int urgencyOf(const Station* station)
{
    const Tone tone = toneOf(station->state);
    return tone == Tone::Alarm                   ? 4
           : tone == Tone::Warning               ? 3
           : station->ident                      ? 2
           : station->kind == StationKind::Slave ? 1
                                                 : 0;
}

QString configurationText(const Bytes& configuration)
{
    return configuration.empty() ? QString()
                                 : toSpacedHex(configuration) + '\n' + describe(ioSizeOf(configuration));
}

} // namespace

LivePage::LivePage(const PanelContext& context)
    : Page(context), m_grid(new AddressGrid),
      m_table(new RowTable({{tr("Address"), "126", Qt::AlignRight},
                            {tr("Kind"), tr("Slave") + "M"},
                            {tr("Device")},
                            {tr("State"), describe(StationState::WaitingForParameters) + "MM"},
                            {tr("Frames"), "00,000,000", Qt::AlignRight},
                            {tr("Retries"), "0000", Qt::AlignRight},
                            {tr("Losses"), "000", Qt::AlignRight}}))
{
    m_table->setObjectName("stations");
    m_table->setEmptyText(
        tr("No station has been heard yet. Check the baud rate and the wiring, and that a master runs."));
    m_table->setMinimumHeight(em(this) * 4);
    auto* list = new Card;
    m_grid->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    list->body()->addWidget(m_grid, 2);
    list->body()->addWidget(m_table, 3);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(list, 7);
    layout->addWidget(makeDetails(), 3);
    m_overlays = {new StaleOverlay(m_grid), new StaleOverlay(m_table), new StaleOverlay(m_details)};

    const auto open = [this](Address address) {
        select(address);
        openFrame(&Station::stateFrame);
    };
    connect(m_grid, &AddressGrid::selected, this, &LivePage::select);
    connect(m_grid, &AddressGrid::activated, this, open);
    connect(m_table, &RowTable::idActivated, this, [open](RowId id) { open(Address(id)); });
    connect(m_table, &RowTable::selectedIdsChanged, this, [this] {
        if (const auto id = m_table->currentId(); id && id != m_selected)
            select(Address(*id));
    });
}

QWidget* LivePage::makeDetails()
{
    m_details = new Card;
    m_details->setObjectName("details");
    m_details->setMinimumWidth(em(this) * 17);
    m_details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_state = new Lamp;
    m_state->setObjectName("state");
    m_forget = makeButton("forget", tr("Forget"));
    m_forget->setToolTip(
        tr("Takes a station that was removed on purpose off the list, and clears its alarms."));
    m_details->header()->addWidget(m_forget);

    auto* content = new QWidget;
    // Not a QFormLayout, whose hidden rows crash Qt 6.4.
    auto* form = new QGridLayout(content);
    form->setContentsMargins({});
    form->setColumnStretch(1, 1);
    form->setHorizontalSpacing(em(this) * 3 / 4);
    form->setVerticalSpacing(em(this) * 3 / 8);
    for (const auto& [name, title, bytes] : {std::tuple{"ident", tr("Ident number"), false},
                                             {"vendor", tr("Vendor"), false},
                                             {"master", tr("Master"), false},
                                             {"cause", tr("Why refused"), false},
                                             {"diagnosis", tr("Diagnosis"), false},
                                             {"inputs", tr("Inputs"), true},
                                             {"outputs", tr("Outputs"), true},
                                             {"expected", tr("Configuration"), false},
                                             {"actual", tr("Plugged"), false},
                                             {"watchdog", tr("Watchdog"), false},
                                             {"successor", tr("Passes to"), false},
                                             {"gap", tr("Last GAP poll"), false},
                                             {"replies", tr("Replies"), false},
                                             {"heard", tr("Last heard"), false}}) {
        QLabel* value = makeLabel({}, bytes ? TextStyle::Monospace : TextStyle::Body);
        const int row = form->rowCount();
        m_rows[name] = {makeLabel(title, TextStyle::Muted), value};
        value->setObjectName(name);
        value->setWordWrap(true);

        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        form->addWidget(m_rows[name].title, row, 0, Qt::AlignTop);
        form->addWidget(value, row, 1);
    }
    form->setRowStretch(form->rowCount(), 1);
    m_details->body()->addWidget(m_state);
    m_details->body()->addWidget(makeScrolling(content), 1);

    auto* links = new QHBoxLayout;
    links->addWidget(makeLabel(tr("Frame of"), TextStyle::Muted));
    const auto addLink = [&](const QString& text, const char* name, FrameNumber Station::*frame) {
        QPushButton* button = makeButton(name, text);
        setButtonLook(button, ButtonLook::Flat);
        links->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, frame] { openFrame(frame); });
        return button;
    };
    links->setSpacing(0);
    m_stateFrame = addLink(tr("State"), "state-frame", &Station::stateFrame);
    m_diagnosisFrame = addLink(tr("Diagnosis"), "diagnosis-frame", &Station::diagnosisFrame);
    m_dataFrame = addLink(tr("Data"), "data-frame", &Station::dataFrame);
    links->addStretch();
    m_details->body()->addLayout(links);
    connect(m_forget, &QPushButton::clicked, this, [this] {
        emit commandRequested({verbs::forget, {QString::number(m_selected.value_or(0))}});
    });
    return m_details;
}

void LivePage::present(const PageView& view)
{
    for (StaleOverlay* overlay : m_overlays)
        overlay->setVisible(!view.current && !view.bus->liveList().stations().empty());
    if (std::exchange(m_bus, view.bus) == view.bus)
        return;
    const std::vector<const Station*> stations = m_bus->liveList().stations();
    if (!m_userChose && !stations.empty())
        m_selected = (*std::ranges::max_element(stations, {}, urgencyOf))->address;
    m_grid->present(m_bus->liveList());
    showStations();
    showDetails();
}

void LivePage::select(Address address)
{
    m_selected = address;
    m_userChose = true;
    showDetails();
}

const Station* LivePage::chosen() const
{
    return m_bus && m_selected ? m_bus->liveList().find(*m_selected) : nullptr;
}

void LivePage::openFrame(FrameNumber Station::*frame)
{
    if (const Station* station = chosen(); station && station->*frame != 0)
        emit frameRequested(station->*frame);
}

void LivePage::showStations()
{
    const auto count = [](std::uint64_t number) {
        return Cell{QString::number(number), number == 0 ? Tone::Unknown : Tone::Warning};
    };
    std::vector<Row> rows;
    for (const Station* station : m_bus->liveList().stations()) {
        const QString kind = station->kind == StationKind::Master  ? tr("Master")
                             : station->kind == StationKind::Slave ? tr("Slave")
                                                                   : "?";
        rows.push_back({station->address,
                        {{.text = QString::number(station->address), .bold = true},
                         {kind},
                         {deviceText(*station, library())},
                         {describe(station->state), toneOf(station->state), true},
                         {countText(std::int64_t(station->frames))},
                         count(station->retries),
                         count(station->losses)}});
    }
    m_table->setRows(std::move(rows));
}

void LivePage::showDetail(const char* name, const QString& text)
{
    const DetailRow& row = m_rows.at(name);
    row.value->setText(text);
    row.value->setVisible(!text.isEmpty());
    row.title->setVisible(!text.isEmpty());
}

void LivePage::showDetails()
{
    static const Station nobody;
    const Station& station = chosen() ? *chosen() : nobody;
    m_grid->setSelected(m_selected);
    if (!chosen())
        m_table->clearSelection();
    else if (m_table->currentId() != m_selected)
        m_table->selectId(station.address);

    m_details->setTitle(chosen()     ? nameOf(station, library())
                        : m_selected ? tr("Address %1").arg(*m_selected)
                                     : tr("No station"));
    m_state->setText(describe(station.state));
    m_state->setTone(toneOf(station.state));
    const Gsd* gsd = library().find(station.ident);
    const auto number = [](std::optional<Address> address) {
        return address ? QString::number(*address) : QString();
    };
    showDetail("ident", station.ident ? toIdentText(*station.ident)
                        : station.kind == StationKind::Slave
                            ? tr("Not seen yet. A slave tells it only with its diagnosis.")
                            : QString());
    showDetail("vendor", gsd             ? gsd->vendor
                         : station.ident ? tr("Add its GSD file to the library for names.")
                                         : QString());
    showDetail("master", number(station.master));
    showDetail("cause", station.state == StationState::ParameterFault
                            ? parameterFaultCause(station.diagnosis, station.parameters, gsd)
                            : QString());
    showDetail("diagnosis",
               station.diagnosis.empty() ? QString() : diagnosisInWords(station.diagnosis, gsd).join('\n'));
    const bool running =
        station.state == StationState::Exchanging || station.state == StationState::Diagnosis;
    for (const auto& [name, bytes] : {std::pair{"inputs", &station.inputs}, {"outputs", &station.outputs}}) {
        showDetail(name,
                   bytes->empty() || running ? toSpacedHex(*bytes) : tr("%1 (old)").arg(toSpacedHex(*bytes)));
        setTone(m_rows.at(name).value, running ? Tone::Neutral : Tone::Unknown);
    }
    showDetail("expected", configurationText(station.expectedConfiguration));
    const bool differs =
        station.actualConfiguration != station.expectedConfiguration &&
        (station.state == StationState::ConfigurationFault || station.expectedConfiguration.empty());
    showDetail("actual", differs ? configurationText(station.actualConfiguration) : QString());
    const auto parameters = parseParameters(station.parameters);
    showDetail("watchdog", !parameters              ? QString()
                           : parameters->watchdogOn ? toDurationText(parameters->watchdog())
                                                    : tr("Off"));
    showDetail("successor", station.state == StationState::InRing
                                ? number(m_bus->token().ring().after(station.address))
                                : QString());
    showDetail("gap", number(station.lastGapPoll));
    showDetail("replies",
               station.damagedReplies + station.refusals == 0
                   ? QString()
                   : tr("%1 damaged, %2 negative").arg(station.damagedReplies).arg(station.refusals));
    showDetail("heard", station.lastHeard == Time() ? QString() : toClockText(station.lastHeard));

    m_stateFrame->setEnabled(station.stateFrame != 0);
    m_diagnosisFrame->setEnabled(station.diagnosisFrame != 0);
    m_dataFrame->setEnabled(station.dataFrame != 0);
    m_forget->setVisible(!context().isViewOnly() && (station.isMissing() || station.hasRefusedStartUp() ||
                                                     station.state == StationState::NotPolled));
}

} // namespace fieldwatch::profibus
