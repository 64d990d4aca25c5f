#include "widgets/lon/lon_panel.h"

#include "widgets/common/buttons.h"
#include "widgets/common/figures.h"
#include "widgets/common/lamp.h"
#include "widgets/common/stage_tone.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/lon/advice_page.h"
#include "widgets/lon/binding_page.h"
#include "widgets/lon/calculator_pages.h"
#include "widgets/lon/change_list.h"
#include "widgets/lon/property_page.h"
#include "widgets/lon/status_page.h"
#include "widgets/lon/timing_page.h"
#include "widgets/lon/variable_page.h"

#include <QPushButton>
#include <QScopedValueRollback>
#include <QTabWidget>

namespace fieldwatch::lon {

namespace {

constexpr std::chrono::milliseconds liveRefreshPause{400};

/// The lamp alone stands for "online"; any other state is spelt out before the name.
Row deviceRow(const NetworkView& view, const Device& device, bool edited)
{
    const Cell state = Page::stateCell(view, device);
    const bool addressed = device.address.isAssigned();
    QStringList words{addressed ? device.label().section(' ', 1) : device.label()};
    if (words.first().isEmpty())
        words = {device.needsAuthentication ? LonPanel::tr("Needs authentication")
                 : device.neuron            ? toHex(*device.neuron)
                                            : QString()};
    if (state.text != describe(RunState::Online))
        words.prepend(state.text);
    words.removeAll(QString());
    const Tone tone = state.tone == Tone::Alarm ? Tone::Alarm : edited ? Tone::Info : Tone::Neutral;
    return {device.id,
            {{addressed ? device.name : dash(), state.tone, true, false,
              state.toolTip.isEmpty() ? state.text : state.toolTip},
             {(edited ? "* " : "") + words.join(" · "), tone, false, state.bold}}};
}

} // namespace

LonPanel::LonPanel(const PanelContext& context, QWidget* parent)
    : Panel(parent), m_devices(new RowTable({{tr("Address"), "000 255/127"}, {tr("Name")}})),
      m_counters(new ElidedLabel({}, TextStyle::Caption)), m_tabs(new QTabWidget), m_changes(new ChangeList),
      m_stage(new Lamp), m_outcome(new ElidedLabel({}, TextStyle::Muted))
{
    m_view.monitor = std::static_pointer_cast<const LonMonitor>(
        std::shared_ptr<const Monitor>(context.engine->makeMonitor()));
    m_view.origin = context.origin;
    addPage(new TimingPage, "timing", tr("Timing"));
    addPage(new PropertyPage, "properties", tr("Properties"));
    addPage(new VariablePage, "variables", tr("Variables"));
    addPage(new StatusPage, "status", tr("Status"));
    addPage(new BindingPage, "bindings", tr("Bindings"));
    m_adviceTab = m_tabs->count();
    addPage(new AdvicePage, "advice", tr("Advice"));
    addPage(new DeliveryPage, "delivery", tr("Delivery"));
    addPage(new SchedulerPage, "scheduler", tr("Scheduler"));
    // A link that only listens seldom learns any property.
    if (context.setup.role != Role::Master)
        m_tabs->setCurrentIndex(2);

    m_stage->setObjectName("stage");
    m_outcome->setObjectName("outcome");
    m_stage->hide();
    m_outcome->hide();
    auto* result = new QHBoxLayout;
    result->addWidget(m_stage);
    result->addWidget(m_outcome, 1);
    auto* right = new QVBoxLayout;
    right->addWidget(m_tabs, 1);
    right->addWidget(m_changes);
    right->addLayout(result);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeDeviceCard(), 2);
    layout->addLayout(right, 5);

    connect(m_tabs, &QTabWidget::currentChanged, this, &LonPanel::refresh);
    connect(m_changes, &Page::commandRequested, this, &Panel::commandRequested);
    connect(m_changes, &ChangeList::discarded, this, [this] {
        m_drafts.erase(m_shown);
        refresh();
    });
    refresh();
}

Card* LonPanel::makeDeviceCard()
{
    m_deviceCard = new Card(tr("Devices"));
    m_deviceCard->setMaximumWidth(28 * em(this));
    m_discover = makeButton("discover", tr("Search"), "search");
    m_deviceCard->header()->addWidget(m_discover);
    m_devices->setObjectName("deviceTable");
    m_devices->setWrappingColumn(1);
    m_devices->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_deviceCard->body()->addWidget(m_devices, 1);
    m_deviceCard->body()->addWidget(
        new ElidedLabel(tr("Ctrl+click selects several, to change them at once."), TextStyle::Caption));
    m_deviceCard->body()->addWidget(m_counters);
    m_stale.push_back(new StaleOverlay(m_devices));
    for (RowTable* table : m_tabs->findChildren<RowTable*>())
        m_stale.push_back(new StaleOverlay(table));
    connect(m_discover, &QPushButton::clicked, this, [this] { emit commandRequested({"discover"}); });
    connect(m_devices, &RowTable::selectedIdsChanged, this, [this] {
        m_chosenByOperator = m_chosenByOperator || !m_refreshing;
        refresh();
    });
    connect(m_devices, &RowTable::idActivated, this, [this](RowId id) {
        if (const Device* device = m_view.monitor->find(id); device && device->heard)
            emit frameRequested(device->heard.frame);
    });
    return m_deviceCard;
}

void LonPanel::addPage(Page* page, const QString& name, const QString& title)
{
    page->addTo(*this, *m_tabs, name, title);
    connect(page, &Page::drafted, this, &LonPanel::takeDraft);
}

void LonPanel::present(const LinkView& view)
{
    auto monitor = std::static_pointer_cast<const LonMonitor>(view.monitor);
    const bool current = view.connected && !monitor->isSilent();
    const CommandRecord* latest = view.commands.empty() ? nullptr : &view.commands.back();
    const auto command = latest ? std::pair(latest->progress.id, latest->progress.stage) : m_lastCommand;
    const bool moved = std::exchange(m_lastCommand, command) != command;
    const bool early = m_view.origin == LinkOrigin::Local
                           ? std::chrono::abs(view.now - m_view.now) < liveRefreshPause
                           : view.now == m_view.now && monitor == m_view.monitor;
    if (early && !moved && current == m_view.current && view.canSend == m_view.canSend)
        return;
    m_view.selected.clear();
    m_view.monitor = std::move(monitor);
    m_view.now = view.now;
    m_view.canSend = view.canSend;
    m_view.current = current;
    refresh();
    if (latest)
        presentCommand(*latest);
}

void LonPanel::presentCommand(const CommandRecord& record)
{
    const Stage stage = record.progress.stage;
    const QString detail = record.progress.detail;
    const bool verified =
        stage == Stage::Indicated && record.command.verb != u"online" && record.command.verb != u"offline";
    m_stage->setText(verified ? tr("Written and read back") : describe(stage));
    m_stage->setTone(stageTone(stage), !isFinal(stage));
    m_outcome->setText(detail.isEmpty() ? record.info.text : detail);
    m_outcome->setToolTip(plainToolTip(record.info.text + '\n' + detail));
    setTone(m_outcome, isFailure(stage) ? Tone::Warning : Tone::Neutral);
    m_stage->show();
    m_outcome->show();
}

void LonPanel::takeDraft(const Draft& values)
{
    Draft& draft = m_drafts[m_shown];
    for (const auto& [key, value] : values) {
        if (value.empty())
            draft.erase(key);
        else
            draft[key] = value;
    }
    refresh();
}

void LonPanel::listDevices()
{
    const std::vector<const Device*> devices = m_view.monitor->devices();
    std::vector<Row> rows;
    rows.reserve(devices.size());
    for (const Device* device : devices) {
        const auto draft = m_drafts.find(device->id);
        rows.push_back(deviceRow(m_view, *device, draft != m_drafts.end() && !draft->second.empty()));
    }
    m_devices->setRows(std::move(rows));
    m_devices->setEmptyText(
        m_view.canSend
            ? tr("No device has answered yet. Check the domain in the link's settings, or press a device's service pin.")
            : tr("No device has been heard yet."));
    if (!m_chosenByOperator && !devices.empty() && m_devices->currentId() != devices.front()->id &&
        m_view.draft.empty())
        m_devices->selectId(devices.front()->id);
    const ChannelCounters& counters = m_view.monitor->counters();
    m_counters->setText(tr("Frames: %1 · Duplicates: %2 · Errors: %3")
                            .arg(counters.frames)
                            .arg(counters.duplicates)
                            .arg(counters.errors));
    m_deviceCard->setTitle(devices.empty() ? tr("Devices") : tr("Devices (%1)").arg(devices.size()));
    m_discover->setEnabled(m_view.canSend);
    for (StaleOverlay* overlay : m_stale)
        overlay->setVisible(!m_view.current && !devices.empty());
}

void LonPanel::takeSelection()
{
    const std::vector<RowId> ids = m_devices->selectedIds();
    if (std::ranges::count(ids, m_shown) == 0)
        m_shown = ids.empty() ? 0 : ids.front();
    m_view.selected.clear();
    for (const RowId id : ids) {
        if (const Device* device = m_view.monitor->find(id))
            m_view.selected.insert(id == m_shown ? m_view.selected.begin() : m_view.selected.end(), device);
    }
    // A typed value is done with once every selected device holds it.
    Draft& draft = m_drafts[m_shown];
    std::erase_if(draft,
                  [this](const auto& typed) { return differenceOf({typed}, m_view.selected).empty(); });
    m_view.draft = draft;
}

void LonPanel::refresh()
{
    if (m_refreshing)
        return;
    const QScopedValueRollback refreshing(m_refreshing, true);
    takeSelection();
    listDevices();
    takeSelection();
    const std::size_t advice = adviceFor(*m_view.monitor).size();
    const QString adviceTitle = advice == 0 ? tr("Advice") : tr("Advice (%1)").arg(advice);
    if (m_tabs->tabText(m_adviceTab) != adviceTitle)
        m_tabs->setTabText(m_adviceTab, adviceTitle);
    static_cast<Page*>(m_tabs->currentWidget())->present(m_view);
    m_changes->present(m_view);
}

} // namespace fieldwatch::lon
