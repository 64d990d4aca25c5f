#include "widgets/lon/binding_page.h"

#include "protocols/lon/address_text.h"
#include "protocols/lon/advice.h"

#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>

namespace fieldwatch::lon {

BindingPage::BindingPage(QWidget* parent)
    : Page(parent), m_table(new RowTable({{tr("Output"), "1/127 nvoOutdoorTemp"},
                                          {tr("Selector"), "0x0000"},
                                          {tr("Destination"), "group 9 (64)"},
                                          {tr("Service"), "unacknowledged"},
                                          {tr("Retries"), "15", Qt::AlignRight},
                                          {tr("Copies seen"), "16", Qt::AlignRight},
                                          {tr("Inputs")}})),
      m_service(new QComboBox), m_retries(new QSpinBox)
{
    Card* card = fillWithCard(tr("Connections of all devices"));
    m_table->setObjectName("bindingTable");
    m_table->setWrappingColumn(m_table->model()->columnCount() - 1);
    m_table->setEmptyText(tr("No bound variable has been read or heard yet."));
    m_service->setObjectName("service");
    m_service->setAccessibleName(tr("Service"));
    for (const Service service : {Service::Acknowledged, Service::Repeated, Service::Unacknowledged})
        m_service->addItem(describe(service));
    m_retries->setObjectName("retries");
    m_retries->setAccessibleName(tr("Retries or repeats"));
    m_retries->setRange(0, 15);
    auto* editor = new QHBoxLayout;
    editor->addWidget(makeLabel(tr("Service"), TextStyle::Muted));
    editor->addWidget(m_service);
    editor->addWidget(makeLabel(tr("Retries or repeats"), TextStyle::Muted));
    editor->addWidget(m_retries);
    m_apply = addButton(editor, "changeService", tr("Change…"));
    editor->addStretch();
    card->body()->addWidget(m_table, 1);
    card->body()->addLayout(editor);

    connect(m_table, &RowTable::selectedIdsChanged, this, &BindingPage::takeSelection);
    connect(m_table, &RowTable::idActivated, this, [this](RowId id) {
        if (const FrameNumber frame = m_bindings[id].frame)
            emit frameRequested(frame);
    });
    connect(m_apply, &QPushButton::clicked, this, [this] {
        emit commandRequested({"service", m_bindings[m_table->currentId().value_or(0)].arguments +
                                              QStringList{keyOf(Service(m_service->currentIndex())),
                                                          QString::number(m_retries->value())}});
    });
}

void BindingPage::present(const NetworkView& view)
{
    m_view = view;
    m_bindings.clear();
    std::vector<Row> rows;
    const auto copies = [](const Stream* stream) {
        return Cell{stream ? QString::number(stream->copies) : dash()};
    };
    for (const Connection& connection : connectionsOf(*view.monitor)) {
        const Device& device = *connection.sender.device;
        const Stream* stream = device.streamOf(connection.sender.variable);
        const AddressEntry entry = connection.entry.value_or(AddressEntry());
        const auto to = entry.destination();
        const QString size = entry.groupSize() > 0 ? QString(" (%1)").arg(entry.groupSize()) : QString();
        QStringList inputs;
        for (const VariableRef& input : connection.receivers)
            inputs << input.name();
        const RowId id = device.id << 16 | RowId(connection.sender.variable);
        rows.push_back({id,
                        {{connection.sender.name()},
                         {toHexNumber(connection.config.selector, 4)},
                         {to ? describe(*to) + size : dash()},
                         {describe(connection.config.service)},
                         {to ? QString::number(entry.retries()) : dash()},
                         copies(stream),
                         {inputs.isEmpty() ? dash() : inputs.join('\n')}}});
        m_bindings[id] = {stream ? stream->seen.frame : 0,
                          to ? QStringList{device.commandName(), connection.sender.name().section(' ', 1)}
                             : QStringList(),
                          connection.config.service, entry.retries()};
    }
    for (const Device* device : view.monitor->devices()) {
        for (const Stream& stream : device->streams) {
            if (stream.variable)
                continue;
            const RowId id = device->id << 16 | 0x8000 | stream.selector;
            rows.push_back({id,
                            {{device->name},
                             {toHexNumber(stream.selector, 4)},
                             {describe(stream.destination)},
                             {describe(stream.service)},
                             {dash()},
                             copies(&stream),
                             {tr("only seen in the traffic"), Tone::Unknown}}});
            m_bindings[id] = {stream.seen.frame};
        }
    }
    m_table->setRows(std::move(rows));
    const bool changeable = !m_bindings[m_table->currentId().value_or(0)].arguments.isEmpty();
    m_service->setEnabled(changeable);
    m_retries->setEnabled(changeable);
    offer(m_apply, view, changeable);
}

void BindingPage::takeSelection()
{
    const Binding binding = m_bindings[m_table->currentId().value_or(0)];
    m_service->setCurrentIndex(std::min(int(binding.service), m_service->count() - 1));
    m_retries->setValue(binding.retries);
    m_service->setEnabled(!binding.arguments.isEmpty());
    m_retries->setEnabled(!binding.arguments.isEmpty());
    offer(m_apply, m_view, !binding.arguments.isEmpty());
}

} // namespace fieldwatch::lon
