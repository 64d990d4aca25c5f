#include "widgets/profibus/setup_editor.h"

#include "widgets/common/buttons.h"
#include "widgets/common/inputs.h"
#include "widgets/common/labels.h"
#include "widgets/common/row_table.h"
#include "widgets/profibus/page.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace fieldwatch::profibus {

namespace {

constexpr RowId deviceRow = -1;
constexpr Address firstSlaveAddress = 3;

QComboBox* makeNarrowComboBox()
{
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(10);
    return box;
}

} // namespace

SetupEditor::SetupEditor(std::shared_ptr<const GsdLibrary> library, QWidget* parent)
    : QWidget(parent), m_library(std::move(library)), m_setup(firstSlaveAddress, m_library->devices.front())
{
    auto* columns = new QHBoxLayout;
    columns->setSpacing(em(this));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(makeHead());
    columns->addLayout(makeCatalogue(), 1);
    columns->addLayout(makeSlots(), 1);
    layout->addLayout(columns, 1);
    chooseDevice(0);
}

QLayout* SetupEditor::makeHead()
{
    m_device = makeNarrowComboBox();
    m_device->setObjectName("device");
    for (const auto& gsd : m_library->devices)
        m_device->addItem(gsd->model + " (" + toIdentText(gsd->ident) + ", " + gsd->fileName + ')');
    m_address = new QSpinBox;
    m_address->setObjectName("slave-address");
    m_address->setRange(0, deliveryAddress);
    m_watchdog = new QSpinBox;
    m_watchdog->setObjectName("slave-watchdog");
    m_watchdog->setRange(0, int(SlaveParameters::longestWatchdog.count()));
    m_watchdog->setSingleStep(100);
    m_watchdog->setSuffix(" ms");
    m_watchdog->setSpecialValueText(tr("Off"));

    auto* head = new QHBoxLayout;
    for (const auto& [title, editor] : {std::pair<QString, QWidget*>{tr("Device"), m_device},
                                        {tr("Address"), m_address},
                                        {tr("Watchdog"), m_watchdog}}) {
        editor->setAccessibleName(title);
        head->addWidget(makeLabel(title, TextStyle::Muted));
        head->addWidget(editor, editor == m_device ? 1 : 0);
    }
    connect(m_device, &QComboBox::activated, this, &SetupEditor::chooseDevice);
    connect(m_address, &QSpinBox::valueChanged, this, [this](int address) {
        m_setup.address = Address(address);
        emit changed();
    });
    connect(m_watchdog, &QSpinBox::valueChanged, this, [this](int time) {
        m_setup.head.setWatchdog(std::chrono::milliseconds(time));
        emit changed();
    });
    return head;
}

QLayout* SetupEditor::makeCatalogue()
{
    m_filter = makeSearchField("module-filter", tr("Find a module"));
    m_add = makeButton("add-module", tr("Add"));
    m_catalogue = new RowTable({{tr("Modules of the device")},
                                {tr("In"), "000", Qt::AlignRight},
                                {tr("Out"), "000", Qt::AlignRight}});
    m_catalogue->setObjectName("catalogue");
    m_catalogue->setEmptyText(tr("No module has such a name."));
    m_catalogue->setMinimumHeight(em(this) * 4);
    auto* top = new QHBoxLayout;
    top->setSpacing(em(this) / 3);
    top->addWidget(m_filter, 1);
    top->addWidget(m_add);
    auto* column = new QVBoxLayout;
    column->setSpacing(em(this) / 4);
    column->addLayout(top);
    column->addWidget(m_catalogue, 1);
    connect(m_filter, &QLineEdit::textChanged, this, &SetupEditor::showCatalogue);
    connect(m_add, &QPushButton::clicked, this, &SetupEditor::addModule);
    connect(m_catalogue, &RowTable::idActivated, this, &SetupEditor::addModule);
    connect(m_catalogue, &RowTable::selectedIdsChanged, this,
            [this] { m_add->setEnabled(m_catalogue->currentId().has_value()); });
    return column;
}

QLayout* SetupEditor::makeSlots()
{
    m_remove = makeButton("remove-module", tr("Remove"));
    m_slots = new RowTable({{tr("Slot"), "00", Qt::AlignRight},
                            {tr("Module")},
                            {tr("Identifier"), "00 00 00", Qt::AlignLeft, true}});
    m_slots->setObjectName("slots");
    m_slots->setMinimumHeight(em(this) * 4);
    auto* form = new QWidget;
    m_parameters = new QFormLayout(form);
    m_parameters->setContentsMargins({});
    m_parameters->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    auto* top = new QHBoxLayout;
    top->addWidget(new ElidedLabel(tr("Configuration"), TextStyle::Strong), 1);
    top->addWidget(m_remove);
    auto* column = new QVBoxLayout;
    column->setSpacing(em(this) / 4);
    column->addLayout(top);
    column->addWidget(m_slots, 1);
    m_parameterTitle = new ElidedLabel({}, TextStyle::Strong);
    column->addWidget(m_parameterTitle);
    column->addWidget(makeScrolling(form), 1);
    connect(m_remove, &QPushButton::clicked, this, &SetupEditor::removeModule);
    connect(m_slots, &RowTable::selectedIdsChanged, this, &SetupEditor::showParameters);
    return column;
}

void SetupEditor::chooseDevice(int index)
{
    SlaveSetup fresh(m_setup.address, m_library->devices.at(std::size_t(index)));
    fresh.addDefaultModules();
    setSetup(fresh);
}

void SetupEditor::setSetup(const SlaveSetup& setup)
{
    m_device->setCurrentIndex(
        int(std::ranges::find(m_library->devices, setup.gsd) - m_library->devices.begin()));
    m_address->setValue(setup.address);
    m_watchdog->setValue(int(setup.head.watchdog().count()));
    m_setup = setup;
    m_filter->clear();
    showCatalogue();
    showSlots();
    m_slots->selectId(RowId(m_setup.modules.size()) - 1);
    showParameters();
    emit changed();
}

std::optional<std::size_t> SetupEditor::currentSlot() const
{
    const RowId row = m_slots->currentId().value_or(deviceRow);
    return row == deviceRow || std::size_t(row) >= m_setup.modules.size() ? std::nullopt
                                                                          : std::optional(std::size_t(row));
}

void SetupEditor::addModule()
{
    const auto module = m_catalogue->currentId();
    if (!module)
        return;
    // Behind the chosen slot, so that a forgotten module can be put in its place.
    const std::size_t place = currentSlot() ? *currentSlot() + 1 : m_setup.modules.size();
    m_setup.modules.insert(m_setup.modules.begin() + std::ptrdiff_t(place), {std::size_t(*module)});
    showSlots();
    m_slots->selectId(RowId(place));
    showParameters();
    emit changed();
}

void SetupEditor::removeModule()
{
    const auto slot = currentSlot();
    if (!slot)
        return;
    m_setup.modules.erase(m_setup.modules.begin() + std::ptrdiff_t(*slot));
    showSlots();
    m_slots->selectId(std::min(RowId(*slot), RowId(m_setup.modules.size()) - 1));
    showParameters();
    emit changed();
}

void SetupEditor::showCatalogue()
{
    const auto count = [](std::size_t bytes) {
        return Cell{bytes == 0 ? QString() : QString::number(bytes)};
    };
    std::vector<Row> rows;
    for (std::size_t place = 0; place < m_setup.gsd->modules.size(); ++place) {
        const GsdModule& module = m_setup.gsd->modules[place];
        const IoSize size = ioSizeOf(module.configuration);
        if (module.name.simplified().contains(m_filter->text().simplified(), Qt::CaseInsensitive))
            rows.push_back({RowId(place), {{module.name}, count(size.inputs), count(size.outputs)}});
    }
    const std::optional<RowId> first = rows.empty() ? std::nullopt : std::optional(rows.front().id);
    m_catalogue->setRows(std::move(rows));
    if (first && !m_catalogue->currentId())
        m_catalogue->selectId(*first);
    m_add->setEnabled(first.has_value());
}

void SetupEditor::showSlots()
{
    std::vector<Row> rows{{deviceRow, {{}, {.text = m_setup.gsd->model, .bold = true}}}};
    for (const SlaveSetup::Slot& slot : m_setup.modules) {
        const GsdModule& module = m_setup.gsd->modules[slot.module];
        rows.push_back(
            {RowId(rows.size()) - 1,
             {{QString::number(rows.size())}, {module.name}, {toSpacedHex(module.configuration)}}});
    }
    m_slots->setRows(std::move(rows));
}

void SetupEditor::showParameters()
{
    while (m_parameters->rowCount() > 0)
        m_parameters->removeRow(0);
    const auto slot = currentSlot();
    m_remove->setEnabled(slot.has_value());
    m_parameterTitle->setText(slot ? tr("Parameters of slot %1").arg(*slot + 1)
                                   : tr("Parameters of the device"));
    const ParameterBlock& block =
        slot ? m_setup.gsd->modules[m_setup.modules[*slot].module].parameters : m_setup.gsd->parameters;
    for (std::size_t place = 0; place < block.entries.size(); ++place) {
        const auto& parameter = block.entries[place].parameter;
        if (!parameter)
            continue;
        auto* label = new ElidedLabel(parameter->name);
        label->setFixedWidth(em(this) * 10);
        QWidget* editor = makeParameterEditor(*parameter, slot, place);
        editor->setObjectName(parameter->name);
        editor->setAccessibleName(parameter->name);
        m_parameters->addRow(label, editor);
    }
    if (m_parameters->rowCount() == 0)
        m_parameters->addRow(makeLabel(tr("There is nothing to set here."), TextStyle::Muted));
}

QWidget* SetupEditor::makeParameterEditor(const GsdParameter& parameter, std::optional<std::size_t> slot,
                                          std::size_t place)
{
    const ParameterValues& values = slot ? m_setup.modules[*slot].values : m_setup.values;
    const std::int64_t current = values.contains(place) ? values.at(place) : parameter.defaultValue;
    const auto store = [this, slot, place, usual = parameter.defaultValue](std::int64_t value) {
        ParameterValues& chosen = slot ? m_setup.modules[*slot].values : m_setup.values;
        chosen[place] = value;
        if (value == usual)
            chosen.erase(place);
        emit changed();
    };
    if (const std::vector<std::int64_t> listed = parameter.listedValues(); !listed.empty()) {
        QComboBox* box = makeNarrowComboBox();
        for (const std::int64_t value : listed)
            box->addItem(parameter.textOf(value));
        box->setCurrentIndex(int(std::ranges::find(listed, current) - listed.begin()));
        connect(box, &QComboBox::activated, this,
                [store, listed](int index) { store(listed.at(std::size_t(index))); });
        return box;
    }
    // An Unsigned32 does not fit into QSpinBox.
    auto* box = new QDoubleSpinBox;
    box->setDecimals(0);
    box->setRange(double(std::min(parameter.minimum, current)), double(std::max(parameter.maximum, current)));
    box->setValue(double(current));
    QStringList named;
    for (const auto& [value, text] : parameter.choices)
        named << QString::number(value) + ": " + text;
    box->setToolTip(plainToolTip(named.join('\n')));
    connect(box, &QDoubleSpinBox::valueChanged, this, [store](double value) { store(std::int64_t(value)); });
    return box;
}

} // namespace fieldwatch::profibus
