#include "widgets/profibus/timing_page.h"

#include "protocols/profibus/timing_calculator.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/inputs.h"
#include "widgets/common/row_table.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

#include <cmath>

namespace fieldwatch::profibus {

TimingPage::TimingPage(const PanelContext& context) : Page(context)
{
    auto* results = new Card(tr("Derived times"));
    m_apply = makeButton("use-slot-time", tr("Use this slot time"));
    results->header()->addWidget(m_apply);
    m_apply->setVisible(context.setup.role == Role::Master && !context.isViewOnly());
    m_results = new RowTable({{tr("Symbol"), "max T_SDR"},
                              {tr("Meaning")},
                              {tr("Bit times"), "0000000.00", Qt::AlignRight},
                              {tr("Time"), "000.0 ms00", Qt::AlignRight}});
    m_results->setObjectName("timing");
    m_advice = makeNote({}, Tone::Warning);
    m_advice->setObjectName("timing-advice");
    results->body()->addWidget(m_results, 1);
    results->body()->addWidget(m_advice);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeInputCard(), 2);
    layout->addWidget(results, 3);
    connect(m_apply, &QPushButton::clicked, this, [this] {
        emit settingsChangeRequested(
            {{"slot-time", QString::number(qint64(std::ceil(entered().slotTime())))}});
    });
    load(engine().masterOptions().bus);
}

QWidget* TimingPage::makeInputCard()
{
    auto* content = new QWidget;
    auto* form = new QFormLayout(content);
    form->setContentsMargins({});
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    const auto addRow = [form](const QString& title, QWidget* editor, const QString& name) {
        editor->setObjectName(name);
        editor->setAccessibleName(title);
        form->addRow(makeLabel(title), editor);
    };
    m_baud = new QComboBox;
    std::vector<int> rates = standardBaudRates();
    if (std::ranges::count(rates, context().setup.line.baud) == 0)
        rates.push_back(context().setup.line.baud);
    for (const int rate : rates)
        m_baud->addItem(QString("%1 kbit/s").arg(rate / 1000.0), rate);
    m_baud->setCurrentIndex(m_baud->findData(context().setup.line.baud));
    m_preset = new QComboBox;
    for (const SettingChoice& choice : presetChoices())
        m_preset->addItem(choice.label, choice.key);
    m_preset->setCurrentIndex(m_preset->findData(context().setup.settings.text("timing")));
    m_address = new QSpinBox;
    m_address->setRange(0, deliveryAddress - 1);
    m_address->setValue(engine().masterOptions().address);
    addRow(tr("Baud rate"), m_baud, "timing-baud");
    addRow(tr("Preset"), m_preset, "timing-preset");
    addRow(tr("The master's address"), m_address, "timing-address");
    for (const TimingInput& input : timingInputs()) {
        auto* box = new PlainSpinBox;
        box->setRange(0, 1e6);
        box->setDecimals(4);
        box->setSuffix(" bit");
        addRow(input.label, box, input.key);
        m_times.emplace_back(input.member, box);
        connect(box, &QDoubleSpinBox::valueChanged, this, &TimingPage::calculate);
    }
    for (QComboBox* box : {m_baud, m_preset})
        connect(box, &QComboBox::activated, this, [this] {
            load(presetParameters(m_preset->currentData().toString(), m_baud->currentData().toInt()));
        });
    connect(m_address, &QSpinBox::valueChanged, this, &TimingPage::calculate);
    auto* card = new Card(tr("Bus parameters"));
    card->body()->addWidget(makeScrolling(content));
    return card;
}

void TimingPage::load(const BusParameters& bus)
{
    for (const auto& [member, box] : m_times)
        box->setValue(bus.*member);
    calculate();
}

BusParameters TimingPage::entered() const
{
    BusParameters bus = BusParameters::standard(m_baud->currentData().toInt());
    for (const auto& [member, box] : m_times)
        bus.*member = box->value();
    return bus;
}

void TimingPage::calculate()
{
    const BusParameters bus = entered();
    std::vector<Row> rows;
    for (const TimingResult& result : timingResults(bus, Address(m_address->value()))) {
        const bool isSlotTime = result.key == u"t_sl";
        rows.push_back({RowId(rows.size()),
                        {{.text = result.symbol, .bold = isSlotTime},
                         {.text = result.meaning, .bold = isSlotTime},
                         {.text = QString::number(result.value, 'f', 2), .bold = isSlotTime},
                         {.text = toDurationText(bus.toDuration(result.value)), .bold = isSlotTime}}});
    }
    m_results->setRows(std::move(rows));
    const Bits needed = BusParameters::usbAdapter(bus.baud).slotTime();
    m_advice->setText(
        tr("A PC behind a USB adapter cannot keep this slot time. To take part, it needs about %1 bit times, on every master of the ring.")
            .arg(needed));
    m_advice->setVisible(bus.slotTime() < needed);
    m_apply->setEnabled(bus.baud == context().setup.line.baud &&
                        std::ceil(bus.slotTime()) != std::ceil(engine().masterOptions().bus.slotTime()));
}

} // namespace fieldwatch::profibus
