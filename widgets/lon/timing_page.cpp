#include "widgets/lon/timing_page.h"

#include "protocols/lon/listings.h"
#include "widgets/common/icons.h"
#include "widgets/common/inputs.h"
#include "widgets/common/style.h"
#include "widgets/lon/send_chart.h"

#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QPushButton>

namespace fieldwatch::lon {

namespace {

QString timingHelp(Timing timing)
{
    switch (timing) {
    case Timing::Heartbeat: return TimingPage::tr("An unchanged value is sent again after this time.");
    case Timing::ReceiveTimeout:
        return TimingPage::tr("An input counts as lost after this time. Make it 4 × the sender's heartbeat.");
    case Timing::Throttle:
        return TimingPage::tr("The shortest time between two updates. It overrides the min delta.");
    case Timing::MinDelta: return TimingPage::tr("A smaller change is not sent.");
    }
    return {};
}

} // namespace

TimingPage::TimingPage(QWidget* parent)
    : Page(parent), m_card(new Card), m_scroll(makeScrolling()), m_note(makeNote({}, Tone::Warning)),
      m_chart(new SendChart)
{
    m_note->setObjectName("timingNote");
    m_card->setFixedWidth(17 * em(this));
    m_card->body()->addWidget(m_scroll, 1);
    m_card->body()->addWidget(m_note);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_card);
    layout->addWidget(m_chart, 1);
}

void TimingPage::present(const NetworkView& view)
{
    m_view = view;
    const Device* device = view.device();
    const auto interface = device ? device->interface : nullptr;
    const DeviceId id = device ? device->id : 0;
    if (interface != m_interface || id != m_device) {
        m_interface = interface;
        m_device = id;
        rebuild();
    }
    m_card->setTitle(device ? device->label() : tr("Timing"));
    for (const Editor& editor : m_editors)
        presentEditor(editor);
    const QString note = noteText();
    m_note->setText(note);
    m_note->setVisible(!note.isEmpty());
    setTone(m_note, m_editors.empty() ? Tone::Info : Tone::Warning);
    m_scroll->setVisible(!m_editors.empty());
    m_card->body()->setAlignment(m_note, m_editors.empty() ? Qt::AlignTop : Qt::Alignment());
    m_chart->present(view);
}

void TimingPage::rebuild()
{
    m_editors.clear();
    auto* content = new QWidget;
    auto* rows = new QVBoxLayout(content);
    rows->setContentsMargins(0, 0, em(this) / 4, 0);
    rows->setSpacing(em(this) * 5 / 8);
    for (const Timing timing :
         {Timing::Heartbeat, Timing::Throttle, Timing::MinDelta, Timing::ReceiveTimeout}) {
        for (std::size_t index = 0; m_interface && index < m_interface->properties.size(); ++index) {
            if (m_interface->properties[index].timing() == timing)
                addEditor(rows, index);
        }
    }
    rows->addStretch();
    m_scroll->setWidget(content);
    content->setAutoFillBackground(false);
}

void TimingPage::addEditor(QVBoxLayout* rows, std::size_t index)
{
    const Property& property = m_interface->properties[index];
    const Timing timing = property.timing().value_or(Timing::Heartbeat);
    const ValueType type = property.type;
    const QString key = property.key;
    const Editor editor{index, new QDoubleSpinBox, new ElidedLabel({}, TextStyle::Caption),
                        new QPushButton(themedIcon("undo"), {})};
    QDoubleSpinBox* spin = editor.spin;
    spin->setObjectName(key);
    spin->setAccessibleName(describe(timing) + ", " + m_interface->ownerText(property));
    spin->setToolTip(plainToolTip((QStringList{timingHelp(timing), key} + property.flagTexts()).join('\n')));
    spin->setDecimals(type.decimals());
    spin->setRange(type.range().least, type.range().most);
    spin->setSingleStep(timing == Timing::MinDelta ? (type.step < 1 ? 10 * type.step : type.step) : 1);
    spin->setSuffix(type.unitText().isEmpty() ? QString() : ' ' + type.unitText());
    if (type.range().least == 0)
        spin->setSpecialValueText(tr("off"));
    spin->setFixedWidth(em(this) * 13 / 2);
    editor.previous->setObjectName("previous " + key);
    setButtonLook(editor.previous, ButtonLook::Flat);

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(em(this) / 4);
    grid->addWidget(new ElidedLabel(describe(timing), TextStyle::Strong), 0, 0);
    grid->addWidget(new ElidedLabel(m_interface->ownerText(property), TextStyle::Muted), 1, 0);
    grid->addWidget(spin, 0, 1, 2, 1);
    auto* footer = new QHBoxLayout;
    footer->addWidget(editor.caption, 1);
    footer->addWidget(editor.previous);
    grid->addLayout(footer, 2, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    rows->addLayout(grid);
    m_editors.push_back(editor);

    connect(spin, &QDoubleSpinBox::valueChanged, this, [this, index, key, type](double number) {
        m_chart->follow(index);
        emit drafted({{key, type.encode(number)}});
    });
    connect(editor.previous, &QPushButton::clicked, this, [this, index, key] {
        emit drafted({{key, m_view.device()->properties[index].previous}});
    });
}

void TimingPage::presentEditor(const Editor& editor)
{
    const Property& property = m_interface->properties[editor.property];
    const PropertyState& state = m_view.device()->properties[editor.property];
    const Bytes value = m_view.valueOf(editor.property);
    // While it is being typed into, a value that stands for the same bytes keeps its text.
    if (!editor.spin->hasFocus() || property.type.encode(editor.spin->value()) != value) {
        const QSignalBlocker blocker(editor.spin);
        const double number = property.type.number(value).value_or(0);
        if (editor.spin->value() != number)
            editor.spin->setValue(number);
    }
    editor.spin->setVisible(!state.value.empty());
    editor.spin->setEnabled(property.isWritable());
    const bool shown = property.type.number(state.value) == editor.spin->value();
    const QString present =
        state.value.empty() ? tr("Not read yet") : tr("Device has %1").arg(property.type.format(state.value));
    editor.caption->setText(shown ? rangeText(property.type) : present + " · " + rangeText(property.type));
    setTone(editor.caption, shown ? Tone::Unknown : Tone::Info);
    editor.previous->setVisible(!state.previous.empty() && state.previous != value);
    editor.previous->setToolTip(
        plainToolTip(tr("Back to the previous value, %1").arg(property.type.format(state.previous))));
    editor.previous->setAccessibleName(tr("Previous value"));
}

QString TimingPage::noteText() const
{
    if (m_editors.empty())
        return emptyReason(
            m_view, tr("This device has no standard heartbeat, throttle, min delta or max receive time."));
    for (const Variable& variable : m_interface->variables) {
        const auto number = [&](Timing timing) {
            const auto index = variable.timings[std::size_t(timing)];
            return index ? m_interface->properties[*index].type.number(m_view.valueOf(*index)).value_or(0)
                         : 0;
        };
        if (number(Timing::Heartbeat) > 0 && number(Timing::Throttle) > number(Timing::Heartbeat))
            return tr("The throttle of %1 is longer than its heartbeat, and holds it back.")
                .arg(variable.name);
    }
    return m_view.device()->limitation();
}

} // namespace fieldwatch::lon
