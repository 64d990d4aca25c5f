#include "widgets/mvb/variable_page.h"

#include "protocols/core/error.h"
#include "protocols/mvb/tables.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/inputs.h"
#include "widgets/common/panel.h"
#include "widgets/common/point_words.h"
#include "widgets/common/table_preview_dialog.h"

#include <QLineEdit>
#include <QPushButton>

namespace fieldwatch::mvb {

namespace {

enum class VariableColumn : std::uint8_t { Name, Value, State, Age, Port, Byte, Type };

} // namespace

VariablePage::VariablePage(const PanelContext& context, QWidget* parent)
    : Page(parent), m_viewOnly(context.isViewOnly()), m_bitOrder(bitOrderOf(context.setup.settings)),
      m_card(new Card), m_filter(makeSearchField("find", tr("Find a variable or port"))),
      m_trend(new QPushButton(themedIcon("trend"), tr("Trend"))),
      m_table(new RowTable({{tr("Variable"), "Motor temperature, car 1, bogie 2"},
                            {tr("Value"), "2026-01-05T09:30:00.500000Z", Qt::AlignRight},
                            {tr("State"), "000Outside the port"},
                            {tr("Age"), "1000 ms", Qt::AlignRight},
                            {tr("Port"), "0x000"},
                            {tr("Byte"), "00", Qt::AlignRight},
                            {tr("Type")}}))
{
    QPushButton* open = makeButton("openVariables", tr("Open variable list…"), "folder");
    m_trend->setObjectName("trend");
    m_table->setObjectName("variableTable");
    m_card->header()->addWidget(m_filter);
    m_card->header()->addWidget(m_trend);
    m_card->header()->addWidget(open);
    m_card->body()->addWidget(m_table);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_card);

    connect(open, &QPushButton::clicked, this, &VariablePage::openList);
    connect(m_filter, &QLineEdit::textChanged, this, &VariablePage::refresh);
    connect(m_table, &RowTable::selectedIdsChanged, this,
            [this] { m_trend->setEnabled(selected() && !m_ownList); });
    connect(m_trend, &QPushButton::clicked, this, [this] {
        if (const Variable* variable = selected())
            emit trendRequested(variable->pointName());
    });
    connect(m_table, &RowTable::idActivated, this, [this](RowId id) {
        const Port* port = m_view.bus->portTable().find(m_variables->at(std::size_t(id)).port);
        if (port && port->frame != 0)
            emit frameRequested(port->frame);
    });
}

void VariablePage::present(const BusView& view)
{
    m_view = view;
    if (!m_ownList)
        m_variables = {view.bus, &view.bus->config().variables};
    refresh();
}

void VariablePage::refresh()
{
    const QString wanted = m_filter->text().trimmed();
    std::vector<RowId> ids;
    for (std::size_t index = 0; index < m_variables->size(); ++index) {
        const Variable& variable = (*m_variables)[index];
        if (wanted.isEmpty() ||
            (variable.name + ' ' + addressText(variable.port)).contains(wanted, Qt::CaseInsensitive))
            ids.push_back(RowId(index));
    }
    m_card->setTitle(tr("%1 variables").arg(m_variables->size()));
    m_table->setEmptyText(
        m_variables->empty()
            ? tr("The bus carries bytes without names or types. Open the vehicle's variable list: a CSV "
                 "file with the columns name, port, byte and type, and optionally bit, scale, bias and unit.")
            : tr("No variable matches the filter."));
    m_table->setRows(ids, [view = m_view, variables = m_variables, ids](std::size_t row, std::size_t column) {
        return cellOf(view, (*variables)[std::size_t(ids[row])], column);
    });
    m_trend->setEnabled(selected() && !m_ownList);
}

void VariablePage::openList()
{
    const auto file =
        askForFile(this, tr("Open variable list"), tr("Variable lists (*.csv *.txt);;All files (*)"));
    if (!file)
        return;
    askToImport(this, tr("Open variable list"), *file, variableTable(m_bitOrder),
                [this](const Attachment& list) {
                    if (!m_viewOnly) {
                        requestFileSetting("variables", list);
                        return;
                    }
                    m_table->clearSelection();
                    m_variables = std::make_shared<const VariableList>(readVariableList(list, m_bitOrder));
                    m_ownList = true;
                    m_trend->setToolTip(
                        tr("To trend a variable, name its list in the settings when the file is opened."));
                    refresh();
                });
}

const Variable* VariablePage::selected() const
{
    const auto id = m_table->currentId();
    return id ? &m_variables->at(std::size_t(*id)) : nullptr;
}

Cell VariablePage::cellOf(const BusView& view, const Variable& variable, std::size_t column)
{
    const Port* found = view.bus->portTable().find(variable.port);
    const Port port = found ? *found : Port();
    const bool outside = port.code && !variable.fitsIn(replySize(*port.code));
    switch (VariableColumn(column)) {
    case VariableColumn::Name: return {variable.name};
    case VariableColumn::Value:
        if (!port.lastGood || outside)
            return {dash(), Tone::Unknown};
        if (const QString text = valueWord(variable.text(variable.read(port.data.view())));
            view.current && port.state == PortState::Fresh)
            return {.text = text, .bold = true};
        else
            return {tr("was %1").arg(text), Tone::Unknown};
    case VariableColumn::State:
        return outside ? Cell{tr("Outside the port"), Tone::Warning, true} : stateCell(view, port);
    case VariableColumn::Age: return {ageText(view, port.lastGood)};
    case VariableColumn::Port: return {addressText(variable.port)};
    case VariableColumn::Byte: return {QString::number(variable.firstBit / 8)};
    case VariableColumn::Type: break;
    }
    return {variable.typeName, Tone::Unknown};
}

} // namespace fieldwatch::mvb
