#include "widgets/lon/variable_page.h"

#include <QPushButton>

namespace fieldwatch::lon {

VariablePage::VariablePage(QWidget* parent)
    : Page(parent), m_card(fillWithCard({})),
      m_table(new RowTable({{tr("Variable"), "nvoOutdoorTemp0"},
                            {tr("Direction"), "output"},
                            {tr("Type"), "SNVT_obj_request"},
                            {tr("Value")},
                            {tr("Age"), "9 min 59 s", Qt::AlignRight},
                            {tr("Last interval"), "9 min 59 s", Qt::AlignRight},
                            {tr("Heartbeat"), "00 missed, 60 s"}}))
{
    m_table->setObjectName("variableTable");
    m_frame = addButton(m_card->header(), "showFrame", tr("Show frame"));
    m_trend = addButton(m_card->header(), "trend", tr("Trend"));
    m_read = addButton(m_card->header(), "readVariables", tr("Read again"));
    m_card->body()->addWidget(m_table);
    const auto showFrame = [this] {
        if (const FrameNumber frame = m_leads[m_table->currentId().value_or(-1)].frame)
            emit frameRequested(frame);
    };
    connect(m_table, &RowTable::idActivated, this, showFrame);
    connect(m_table, &RowTable::selectedIdsChanged, this, &VariablePage::offerActions);
    connect(m_frame, &QPushButton::clicked, this, showFrame);
    connect(m_trend, &QPushButton::clicked, this,
            [this] { emit trendRequested(m_leads[m_table->currentId().value_or(-1)].point); });
    connect(m_read, &QPushButton::clicked, this, [this] {
        emit commandRequested({"variables", {m_devices}});
    });
}

std::vector<Cell> VariablePage::rhythmCells(const NetworkView& view, const Stream* stream)
{
    std::vector<Cell> cells(2);
    if (stream && stream->interval)
        cells[0] = {toDurationText(*stream->interval)};
    if (stream && stream->heartbeat > Duration()) {
        const bool missed = stream->watch == Stream::Watch::Missed;
        const QString period = toDurationText(stream->heartbeat);
        cells[1] = {missed ? tr("missed, %1").arg(period) : period,
                    !view.current ? Tone::Unknown
                    : missed      ? Tone::Alarm
                                  : Tone::Good,
                    true};
    }
    return cells;
}

void VariablePage::present(const NetworkView& view)
{
    const Device* device = view.device();
    std::vector<Row> rows;
    m_leads.clear();
    const auto add = [&](RowId id, std::vector<Cell> cells, Sighting seen, const Stream* stream,
                         const QString& point) {
        cells.push_back({ageText(view, seen)});
        std::ranges::copy(rhythmCells(view, stream), std::back_inserter(cells));
        rows.push_back({id, std::move(cells)});
        m_leads[id] = {seen.frame, "device/" + device->name + '/' + point};
    };
    const std::size_t declared = device && device->interface ? device->interface->variables.size() : 0;
    const Tone valueTone =
        view.current && device && device->trouble == Trouble::None ? Tone::Neutral : Tone::Unknown;
    for (std::size_t index = 0; device && index < std::max(declared, device->variables.size()); ++index) {
        const VariableState& state = device->variable(index);
        const Variable variable = index < declared ? device->interface->variables[index]
                                                   : Variable{.name = QString("nv%1").arg(index)};
        if (variable.configuration || (index >= declared && !state.seen))
            continue;
        const bool output = state.config ? state.config->output : variable.output;
        add(RowId(index),
            {{variable.name},
             {index >= declared && !state.config ? dash()
              : output                           ? tr("output")
                                                 : tr("input")},
             {variable.type.typeName()},
             {state.seen ? variable.type.format(state.value) : dash(), valueTone, false, true}},
            state.seen, device->streamOf(index), "variable/" + variable.name);
    }
    for (std::size_t index = 0; device && index < device->streams.size(); ++index) {
        const Stream& stream = device->streams[index];
        const QString selector = toHexNumber(stream.selector, 4);
        if (!stream.variable) {
            add(RowId(Interface::mostVariables) + stream.selector,
                {{tr("Selector %1").arg(selector)},
                 {tr("output")},
                 {},
                 {toSpacedHex(stream.value), valueTone, false, true}},
                stream.seen, &stream, "selector/" + selector + "/interval_s");
        }
    }
    m_devices = view.selectedNames();
    m_card->setTitle(device ? device->label() : tr("Variables"));
    m_table->setEmptyText(emptyReason(view, tr("This device has no network variables.")));
    m_table->setRows(std::move(rows));
    offer(m_read, view, device != nullptr);
    offerActions();
}

void VariablePage::offerActions()
{
    const auto id = m_table->currentId();
    m_frame->setEnabled(id && m_leads[*id].frame != 0);
    m_trend->setEnabled(id.has_value());
}

} // namespace fieldwatch::lon
