#include "widgets/lon/send_chart.h"

#include "widgets/common/figures.h"

#include <QComboBox>

namespace fieldwatch::lon {

namespace {

enum SignalSource : std::uint8_t { SampleSource, RecordedSource };

/// More markers than this say nothing, and are slow to draw.
constexpr qsizetype mostMarkers = 150;

QList<QPointF> thinned(const QList<QPointF>& points)
{
    QList<QPointF> kept;
    for (qsizetype index = 0; index < points.size(); index += points.size() / mostMarkers + 1)
        kept << points[index];
    return kept;
}

} // namespace

SendChart::SendChart(QWidget* parent)
    : Card(tr("What would be sent, by the second"), parent), m_output(new QComboBox), m_source(new QComboBox),
      m_chart(new SeriesChart), m_rate(new StatTile(tr("Messages per minute"))),
      m_reasons(new StatTile(tr("Change / after throttle / heartbeat"))),
      m_missed(new StatTile(tr("Missed swings")))
{
    m_output->setObjectName("output");
    m_output->setAccessibleName(tr("Output"));
    m_output->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_source->setObjectName("source");
    m_source->setAccessibleName(tr("Signal"));
    m_source->addItems({tr("Sample signal"), tr("Recorded")});
    m_source->setToolTip(tr(
        "The recorded signal holds the values that were sent or polled, so it lacks what the device held back."));
    m_chart->setObjectName("sendChart");
    m_rate->setObjectName("rate");
    m_missed->setObjectName("missedSwings");
    m_output->hide();
    m_missed->setToolTip(tr("Swings of a tenth of the signal's span or more that no update comes near."));
    header()->addWidget(m_output);
    header()->addWidget(m_source);
    auto* tiles = new QHBoxLayout;
    tiles->addWidget(m_rate, 3);
    tiles->addWidget(m_reasons, 4);
    tiles->addWidget(m_missed, 2);
    body()->addWidget(m_chart, 1);
    body()->addLayout(tiles);
    connect(m_output, &QComboBox::activated, this, &SendChart::redraw);
    connect(m_source, &QComboBox::activated, this, &SendChart::redraw);
}

void SendChart::present(const NetworkView& view)
{
    m_view = view;
    const auto interface = view.device() ? view.device()->interface : nullptr;
    if (std::exchange(m_interface, interface) != interface)
        listOutputs();
    redraw();
}

void SendChart::listOutputs()
{
    const QString before = m_output->currentText();
    m_output->clear();
    m_outputs.clear();
    m_drawn = {};
    for (std::size_t index = 0; m_interface && index < m_interface->variables.size(); ++index) {
        const Variable& variable = m_interface->variables[index];
        if (variable.output &&
            std::ranges::any_of(variable.timings, [](const auto& property) { return property.has_value(); }))
            m_outputs.push_back(index);
    }
    std::stable_partition(m_outputs.begin(), m_outputs.end(), [this](std::size_t index) {
        return m_interface->variables[index].type.isNumeric();
    });
    for (const std::size_t index : m_outputs)
        m_output->addItem(m_interface->variables[index].name);
    m_output->setCurrentIndex(std::max(0, m_output->findText(before)));
    m_output->setVisible(!m_outputs.empty());
}

void SendChart::follow(std::size_t property)
{
    if (m_outputs.empty())
        return;
    const std::vector<std::size_t> ruled = m_interface->ruledBy(property);
    const auto first = std::ranges::find_first_of(m_outputs, ruled);
    if (first != m_outputs.end() &&
        std::ranges::count(ruled, m_outputs[std::size_t(m_output->currentIndex())]) == 0)
        m_output->setCurrentIndex(int(first - m_outputs.begin()));
}

SendRules SendChart::rulesOf(std::size_t variable, bool typed) const
{
    const auto number = [&](Timing timing) {
        const auto property = m_interface->variables[variable].timings[std::size_t(timing)];
        if (!property)
            return 0.0;
        const Bytes value = typed ? m_view.valueOf(*property) : m_view.device()->properties[*property].value;
        return std::min(m_interface->properties[*property].type.number(value).value_or(0), 1e9);
    };
    return {fromSeconds(number(Timing::Heartbeat)), fromSeconds(number(Timing::Throttle)),
            number(Timing::MinDelta)};
}

Signal SendChart::signalOf(std::size_t variable) const
{
    if (m_source->currentIndex() == SampleSource)
        return sampleSignal(m_interface->variables[variable].type);
    const QList<Reading>& history = m_view.device()->variable(variable).history;
    Signal signal;
    for (const Reading& reading : history)
        signal.push_back({toSeconds(reading.time - history.front().time), reading.value});
    return signal;
}

void SendChart::redraw()
{
    SendPreview preview;
    if (!m_outputs.empty()) {
        const std::size_t variable = m_outputs[std::size_t(m_output->currentIndex())];
        const auto wanted =
            std::tuple(variable, signalOf(variable), rulesOf(variable, true), rulesOf(variable, false));
        if (std::exchange(m_drawn, wanted) == wanted && !std::get<Signal>(wanted).empty())
            return;
        const auto& [index, signal, typed, present] = wanted;
        preview = previewSending(signal, typed);
        if (!preview.updates.empty()) {
            draw(signal, preview, m_interface->variables[index].type.unitText());
            const QString before =
                typed == present ? QString()
                                 : QString::number(previewSending(signal, present).perMinute, 'f', 1) + " → ";
            m_rate->setValue(before + QString::number(preview.perMinute, 'f', 1));
            return;
        }
    }
    m_chart->setEmptyText(
        !m_interface ? tr("The chart needs a device whose properties have been read.")
        : m_outputs.empty()
            ? tr("No output of this device is ruled by a heartbeat, throttle or min delta.")
            : tr("Fewer than two values have been recorded. Wait, or choose the sample signal."));
    m_chart->setSeries({});
    for (StatTile* tile : {m_rate, m_reasons, m_missed})
        tile->setValue(dash());
}

void SendChart::draw(const Signal& signal, const SendPreview& preview, const QString& unit)
{
    QList<QPointF> line;
    for (const SignalPoint& point : signal)
        line.append({point.seconds, point.value});
    QList<QPointF> received;
    std::map<SendReason, QList<QPointF>> sent;
    for (const SendPreview::Update& update : preview.updates) {
        received.append({update.at.seconds, update.at.value});
        sent[update.reason] << received.last();
    }
    received.append({signal.back().seconds, received.last().y()});
    QList<QPointF> missed;
    for (const SignalPoint& point : preview.missed)
        missed.append({point.seconds, point.value});

    const auto [low, high] = std::ranges::minmax(signal, {}, &SignalPoint::value);
    const double margin = high.value > low.value ? (high.value - low.value) / 12 : 1;
    const bool recorded = m_source->currentIndex() == RecordedSource;
    m_chart->setAxisTitles({}, unit);
    m_chart->setSeries(
        {{tr("Signal"), line, recorded ? SeriesShape::Steps : SeriesShape::Line, Tone::Unknown},
         {{}, received, SeriesShape::Steps, Tone::Info},
         {tr("Change"), thinned(sent[SendReason::Change]), SeriesShape::Dots, Tone::Info},
         {tr("After throttle"), thinned(sent[SendReason::ThrottleEnded]), SeriesShape::Dots, Tone::Warning},
         {tr("Heartbeat"), thinned(sent[SendReason::Heartbeat]), SeriesShape::Squares, Tone::Good},
         {tr("Missed"), missed, SeriesShape::Squares, Tone::Alarm}},
        AxisRange{0, signal.back().seconds}, AxisRange{low.value - margin, high.value + margin});
    m_reasons->setValue(QString("%1 / %2 / %3")
                            .arg(sent[SendReason::Change].size())
                            .arg(sent[SendReason::ThrottleEnded].size())
                            .arg(sent[SendReason::Heartbeat].size()));
    m_missed->setValue(QString::number(missed.size()), missed.isEmpty() ? Tone::Good : Tone::Alarm);
}

} // namespace fieldwatch::lon
