#include "widgets/mvb/bus_page.h"

#include "widgets/common/card.h"
#include "widgets/common/moments.h"
#include "widgets/common/series_chart.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/mvb/mastership_timeline.h"
#include "widgets/mvb/period_view.h"

#include <QComboBox>

namespace fieldwatch::mvb {

BusPage::BusPage(QWidget* parent) : Page(parent)
{
    auto* content = makeScrollingContent();
    auto* rows = new QVBoxLayout(content);
    rows->setContentsMargins({});
    rows->setSpacing(em(this) / 2);
    auto* top = new QHBoxLayout;
    top->addWidget(makeMasterCard(), 28);
    top->addWidget(makeAdministratorCard(), 32);
    top->addWidget(makeLineCard(), 40);
    auto* bottom = new QHBoxLayout;
    rows->addLayout(top);
    rows->addWidget(makeMastershipCard(), 1);
    bottom->addWidget(makePeriodCard(), 60);
    bottom->addWidget(makeLoadCard(), 40);
    rows->addLayout(bottom, 1);
    m_overlay = new StaleOverlay(content);
}

QWidget* BusPage::makeMasterCard()
{
    auto* card = new Card(tr("Bus master"));
    m_mode = new ElidedLabel({}, TextStyle::Muted);
    m_mode->setObjectName("mode");
    card->header()->addWidget(m_mode);
    m_master = makeLabel({}, TextStyle::Title);
    m_master->setObjectName("master");
    m_masterNote = new ElidedLabel({}, TextStyle::Caption);
    auto* who = new QHBoxLayout;
    who->addWidget(m_master);
    who->addWidget(m_masterNote, 1);
    m_basicPeriod = new StatTile(tr("Basic period"));
    m_load = new StatTile(tr("Bus load"));
    m_outage = new StatTile(tr("Last outage"));
    m_outage->setObjectName("outage");
    auto* tiles = new QHBoxLayout;
    for (StatTile* tile : {m_basicPeriod, m_load, m_outage})
        tiles->addWidget(tile, 1);
    card->body()->addLayout(who, 1);
    card->body()->addLayout(tiles);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return card;
}

QWidget* BusPage::makeAdministratorCard()
{
    auto* card = new Card(tr("Bus administrators"));
    m_administrators =
        new RowTable({{tr("Device"), "0x000"}, {tr("Role"), "00Not configured"}, {tr("Status flags")}});
    m_administrators->setObjectName("administrators");
    sizeForRows(m_administrators, 3);
    connect(m_administrators, &RowTable::idActivated, this, [this](RowId id) {
        if (const Device* device = m_view.bus->deviceList().find(Address(id)))
            emit frameRequested(device->frame);
    });
    card->body()->addWidget(m_administrators);
    return card;
}

QWidget* BusPage::makeLineCard()
{
    auto* card = new Card(tr("Lines"));
    m_lines = new RowTable({{tr("Line"), "A"},
                            {tr("State"), "000Disturbed"},
                            {tr("Use")},
                            {tr("Damaged"), "000,000", Qt::AlignRight},
                            {tr("Missing"), "0,000,000", Qt::AlignRight}});
    m_lines->setObjectName("lines");
    sizeForRows(m_lines, 2);
    connect(m_lines, &RowTable::idActivated, this, [this](RowId id) {
        if (const FrameNumber frame = m_view.bus->line(Line(id)).frame(); frame != 0)
            emit frameRequested(frame);
    });
    m_replies = new ElidedLabel({}, TextStyle::Caption);
    card->body()->addWidget(m_lines, 1);
    card->body()->addWidget(m_replies);
    return card;
}

QWidget* BusPage::makeMastershipCard()
{
    auto* card = new Card(tr("Mastership"));
    m_timeline = new MastershipTimeline;
    m_timeline->setAccessibleName(tr("Mastership"));
    connect(m_timeline, &TimeStrip::frameRequested, this, &Page::frameRequested);
    m_events = new RowTable({{tr("Time"), "00:00:00.000"},
                             {tr("Event")},
                             {tr("Master"), "0x000 → 0x000"},
                             {tr("Outage"), "00.0 ms", Qt::AlignRight}});
    m_events->setObjectName("events");
    sizeForRows(m_events, 3);
    connect(m_events, &RowTable::idActivated, this,
            [this](RowId id) { emit frameRequested(FrameNumber(id)); });
    auto* both = new QHBoxLayout;
    both->setSpacing(em(this) * 3 / 2);
    both->addWidget(m_timeline, 61);
    both->addWidget(m_events, 39);
    card->body()->addLayout(both);
    return card;
}

QWidget* BusPage::makePeriodCard()
{
    auto* card = new Card(tr("One basic period"));
    card->header()->addWidget(new ElidedLabel(tr("Solid: master frame. Light: reply."), TextStyle::Caption));
    m_whichPeriod = new QComboBox;
    m_whichPeriod->addItems({tr("Busiest"), tr("Latest")});
    m_whichPeriod->setAccessibleName(tr("One basic period"));
    connect(m_whichPeriod, &QComboBox::currentIndexChanged, this, &BusPage::presentPeriod);
    card->header()->addWidget(m_whichPeriod);
    m_period = new PeriodView;
    m_period->setAccessibleName(tr("One basic period"));
    connect(m_period, &TimeStrip::frameRequested, this, &Page::frameRequested);
    card->body()->addWidget(m_period);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return card;
}

QWidget* BusPage::makeLoadCard()
{
    auto* card = new Card(tr("Bus load in %, over seconds"));
    m_chart = new SeriesChart;
    m_chart->setMinimumHeight(em(this) * 7);
    card->body()->addWidget(m_chart);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return card;
}

void BusPage::present(const BusView& view)
{
    m_view = view;
    m_overlay->setVisible(!view.current && view.bus->form());
    presentMaster();
    presentAdministrators();
    presentLines();
    presentMastership();
    presentPeriod();
    presentLoad();
}

void BusPage::presentMaster()
{
    const BusMonitor& bus = *m_view.bus;
    const auto master = m_view.current ? bus.master() : std::nullopt;
    m_master->setText(master ? addressText(*master) : tr("Unknown"));
    setTone(m_master, master ? Tone::Neutral : Tone::Unknown);
    const auto standbys = std::ranges::count_if(bus.deviceList().devices(), [&master](const Device& device) {
        return device.isAdministrator() && device.status->has(StatusFlag::Actualised) && !device.lost &&
               device.address != master;
    });
    if (master)
        m_masterNote->setText(standbys > 0 ? tr("%1 on standby").arg(standbys) : tr("No standby seen"));
    else
        m_masterNote->setText(m_view.current && bus.showsBus() ? tr("Until its status is polled")
                                                               : QString());

    const auto mode = bus.periods().mode();
    m_mode->setText(!mode ? QString() : mode == Mode::Standard ? tr("Standard MVB") : "HR-MVB");
    const auto show = [](StatTile* tile, const QString& text) {
        tile->setValue(text.isEmpty() ? dash() : text, text.isEmpty() ? Tone::Unknown : Tone::Neutral);
    };
    const auto period = bus.periods().basicPeriod();
    const auto load = m_view.current ? bus.load().recentLoad() : std::nullopt;
    const auto outage = bus.mastership().lastOutage();
    show(m_basicPeriod, period ? tr("%1 ms").arg(toMilliseconds(*period)) : QString());
    show(m_load, load ? percentText(*load) : QString());
    show(m_outage, outage                              ? toDurationText(*outage)
                   : bus.mastership().seesAllTraffic() ? tr("None")
                                                       : QString());
}

void BusPage::presentAdministrators()
{
    std::vector<Row> rows;
    for (const Device& device : m_view.bus->deviceList().devices()) {
        if (!device.isAdministrator())
            continue;
        const DeviceStatus status = device.status.value_or(DeviceStatus());
        Cell role{tr("Standby"), Tone::Good, true};
        if (!m_view.current)
            role = {tr("Unknown"), Tone::Unknown, true};
        else if (device.lost)
            role = {tr("Lost"), Tone::Alarm, true};
        else if (m_view.bus->master() == device.address)
            role = {tr("Master"), Tone::Info, true, true};
        else if (status.isMaster())
            role = {tr("Was master"), Tone::Unknown, true};
        else if (!status.has(StatusFlag::Actualised))
            role = {tr("Not configured"), Tone::Warning, true};
        QStringList meanings;
        for (const NamedFlag& flag : namedFlags(status)) {
            if (flag.set)
                meanings << flag.name + ": " + flag.meaning;
        }
        const Cell flags{.text = flagsText(status),
                         .tone = device.lost ? Tone::Unknown : Tone::Neutral,
                         .toolTip = meanings.join('\n')};
        rows.push_back({device.address, {{addressText(device.address)}, role, flags}});
    }
    m_administrators->setEmptyText(
        emptyReason(m_view, tr("None has answered a status poll yet. A whole scan can take 16 s.")));
    m_administrators->setRows(std::move(rows));
}

void BusPage::presentLines()
{
    const BusMonitor& bus = *m_view.bus;
    const std::array<Cell, 4> states{{{tr("Unknown"), Tone::Unknown, true},
                                      {tr("Good"), Tone::Good, true},
                                      {tr("Disturbed"), Tone::Alarm, true},
                                      {tr("Silent"), Tone::Alarm, true}}};
    std::vector<Row> rows;
    for (const Line line : bothLines) {
        const LineWatch& watch = bus.line(line);
        const LineReports reports = bus.deviceList().lineReports()[line];
        const bool known = m_view.current && bus.trustedLine();
        const bool trusted = known && bus.trustedLine() == line;
        Cell state = states[std::size_t(m_view.current ? watch.state() : LineState::Unknown)];
        const auto probe = watch.probe();
        if (!probe)
            state.toolTip =
                watch.observed()
                    ? QString()
                    : tr("The input does not show this line. Only the devices' status words speak of it.");
        else
            state.toolTip =
                (probe->inverted ? tr("Analyser channel %1, inverted") : tr("Analyser channel %1"))
                    .arg(probe->channel);
        const Cell use{.text = !known    ? dash()
                               : trusted ? tr("Trusted")
                                         : tr("Observed"),
                       .bold = trusted,
                       .toolTip = tr("Devices that trust it: %1. Devices that report it disturbed: %2.")
                                      .arg(reports.trusting)
                                      .arg(reports.disturbed)};
        const auto errors = [&](std::int64_t count) {
            return watch.observed()
                       ? Cell{countText(count)}
                       : Cell{.text = tr("not seen"), .tone = Tone::Unknown, .toolTip = state.toolTip};
        };
        rows.push_back({RowId(line),
                        {{.text = nameOf(line), .bold = true},
                         state,
                         use,
                         errors(watch.damaged()),
                         errors(watch.missing())}});
    }
    m_lines->setRows(std::move(rows));
    const TelegramCounts& counts = bus.counts();
    m_replies->setText(bus.showsBus()
                           ? tr("Replies: %1 good, %2 damaged. Unanswered polls: %3.")
                                 .arg(countText(counts.goodReplies), countText(counts.damagedReplies),
                                      countText(counts.missingReplies))
                           : emptyReason(m_view, {}));
}

void BusPage::presentMastership()
{
    const Mastership& mastership = m_view.bus->mastership();
    const QString unnamed =
        tr("Master frames name no sender. The master is known once a status poll or a transfer shows it.");
    const QString waiting =
        tr("Connect a probe that sends telegram text, a gateway or a sigrok pipe, or open a "
           "logic-analyser file. A serial port cannot read the MVB line itself.");
    m_timeline->setEmptyText(m_view.bus->form() ? emptyReason(m_view, unnamed) : waiting);
    m_timeline->setBus(m_view.bus);
    std::vector<RowId> ids;
    for (auto event = mastership.events().rbegin(); event != mastership.events().rend(); ++event)
        ids.push_back(RowId(event->frame));
    m_events->setEmptyText(emptyReason(
        m_view, mastership.seesAllTraffic()
                    ? tr("No transfer or takeover so far.")
                    : tr("Outages can be measured only where the input holds every master frame.")));
    m_events->setRows(std::move(ids), [bus = m_view.bus](std::size_t row, std::size_t column) {
        const MastershipEvent& event = *(bus->mastership().events().rbegin() + std::ptrdiff_t(row));
        const bool outage = event.kind == MastershipEvent::Kind::Outage;
        const Tone tone = outage ? Tone::Alarm : Tone::Neutral;
        switch (column) {
        case 0: return Cell{shortMomentText(event.time)};
        case 1: return Cell{describe(event), tone, false, outage};
        case 2: return Cell{MastershipTimeline::partiesText(event)};
        default: return Cell{event.outage ? toDurationText(*event.outage) : dash(), tone, false, outage};
        }
    });
}

void BusPage::presentPeriod()
{
    const PeriodTracker& periods = m_view.bus->periods();
    m_period->setEmptyText(emptyReason(
        m_view,
        tr("The traffic has not shown where its basic periods begin. That takes about 50 of them, with all their polls.")));
    m_period->setPeriod(m_whichPeriod->currentIndex() == 0 ? periods.busiest() : periods.latest(),
                        periods.mode().value_or(Mode::Standard));
}

void BusPage::presentLoad()
{
    const LoadHistory& load = m_view.bus->load();
    const Duration now = m_view.bus->now();
    m_chart->setEmptyText(emptyReason(m_view, {}));
    if (m_chartedAt && now >= *m_chartedAt && now - *m_chartedAt < std::min<Duration>(now / 8, 1s))
        return;
    m_chartedAt = now;
    Series total{tr("All frames")};
    Series processData{tr("Process data")};
    const double step = toSeconds(load.stepLength());
    double seconds = -step * double(load.steps().size());
    for (const LoadHistory::Step& one : load.steps()) {
        seconds += step;
        total.points.append({seconds, std::min(toSeconds(one.total) / step * 100, 100.0)});
        processData.points.append({seconds, std::min(toSeconds(one.processData) / step * 100, 100.0)});
    }
    m_chart->setSeries({processData, total});
}

} // namespace fieldwatch::mvb
