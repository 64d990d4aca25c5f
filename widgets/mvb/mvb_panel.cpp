#include "widgets/mvb/mvb_panel.h"

#include "protocols/mvb/sample_rate.h"
#include "widgets/common/labels.h"
#include "widgets/mvb/bus_page.h"
#include "widgets/mvb/device_page.h"
#include "widgets/mvb/planner_page.h"
#include "widgets/mvb/port_page.h"
#include "widgets/mvb/variable_page.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace fieldwatch::mvb {

namespace {

/// Live figures change with every view, and nobody can read them faster than this.
constexpr Duration liveRefreshInterval = 250ms;

} // namespace

MvbPanel::MvbPanel(const PanelContext& context, QWidget* parent)
    : Panel(parent), m_viewOnly(context.isViewOnly()), m_caveat(makeNote({}, Tone::Info)),
      m_input(makeLabel({}, TextStyle::Muted)), m_tabs(new QTabWidget)
{
    const std::shared_ptr<const Monitor> untouched = context.engine->makeMonitor();
    m_view.bus = std::static_pointer_cast<const BusMonitor>(untouched);
    m_caveat->setObjectName("caveat");
    m_input->setObjectName("input");
    m_input->setContentsMargins(0, 0, em(this) / 4, em(this) / 4);
    m_tabs->setCornerWidget(m_input);
    const auto addTab = [this](PanelPage* page, const QString& name, const QString& title) {
        page->addTo(*this, *m_tabs, name, title);
    };
    addTab(new BusPage, "bus", tr("Bus"));
    addTab(new PortPage, "ports", tr("Ports"));
    addTab(new DevicePage, "devices", tr("Devices"));
    addTab(new VariablePage(context), "variables", tr("Variables"));
    addTab(new PlannerPage(context), "planner", tr("Planner"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(em(this) / 4);
    layout->addWidget(m_caveat);
    layout->addWidget(m_tabs, 1);
    connect(m_tabs, &QTabWidget::currentChanged, this, &MvbPanel::refresh);
    refresh();
}

void MvbPanel::present(const LinkView& view)
{
    auto bus = std::static_pointer_cast<const BusMonitor>(view.monitor);
    const bool current = view.connected && bus->form() && !bus->silent();
    const bool early = !m_viewOnly && std::chrono::abs(view.now - m_refreshedAt) < liveRefreshInterval;
    if (current == m_view.current && (bus == m_view.bus || early))
        return;
    m_view = {std::move(bus), current};
    m_refreshedAt = view.now;
    refresh();
}

void MvbPanel::refresh()
{
    const QString note = caveat();
    m_caveat->setText(note);
    m_caveat->setVisible(!note.isEmpty());
    setTone(m_caveat, m_view.bus->silent() ? Tone::Alarm : Tone::Info);
    m_input->setText(inputText());
    static_cast<Page*>(m_tabs->currentWidget())->present(m_view);
}

QString MvbPanel::inputText() const
{
    const BusMonitor& bus = *m_view.bus;
    if (bus.form() == Form::Text)
        return tr("Input: telegram text");
    if (bus.form() == Form::Gateway)
        return tr("Input: gateway stream");
    if (!bus.form())
        return {};
    return bus.sampleRate() > 0 ? tr("Input: logic samples at %1").arg(sampleRateText(bus.sampleRate()))
                                : tr("Input: logic samples");
}

QString MvbPanel::caveat() const
{
    const BusMonitor& bus = *m_view.bus;
    if (bus.silent())
        return tr(
            "No telegram arrives, so what is shown is old. Check the bus, the probe, the input setting and the baud rate.");
    if (bus.form() == Form::Gateway)
        return bus.timed()
                   ? tr("A gateway passes on good process data only: no master, devices, lines or bus timing. Periods are timed by this PC.")
                   : tr("A gateway passes on good process data only, and this file has no times: no master, devices, lines, periods or ages.");
    if (bus.coarselySampled())
        return tr(
            "Below 12 MHz the analyser itself damages frames. They are counted, but raise no line alarm, and ports get four times as long to go stale.");
    return {};
}

} // namespace fieldwatch::mvb
