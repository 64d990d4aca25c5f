#include "widgets/lon/property_page.h"

#include "protocols/core/error.h"
#include "protocols/core/text_file.h"
#include "protocols/lon/listings.h"
#include "protocols/lon/property_file.h"
#include "widgets/common/file_dialogs.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace fieldwatch::lon {

PropertyPage::PropertyPage(QWidget* parent)
    : Page(parent), m_card(fillWithCard({})), m_table(new RowTable({{tr("Property"), "SCPTmaxSendTime00"},
                                                                    {tr("Applies to"), "nvoSpaceTemp +1"},
                                                                    {tr("Value")},
                                                                    {tr("Previous"), "6553.4 °C 0"},
                                                                    {tr("Type"), "SNVT_temp_setpt"},
                                                                    {tr("Stored in"), "variable"}})),
      m_limitation(makeNote({}, Tone::Warning)), m_value(new QLineEdit),
      m_asBytes(new QCheckBox(tr("As bytes"))), m_help(new ElidedLabel({}, TextStyle::Caption))
{
    m_table->setObjectName("propertyTable");
    m_value->setObjectName("propertyValue");
    m_value->setAccessibleName(tr("Value"));
    m_asBytes->setObjectName("asBytes");
    m_help->setObjectName("propertyHelp");
    m_read = addButton(m_card->header(), "readProperties", tr("Read again"));
    m_save = addButton(m_card->header(), "saveProperties", tr("Save…"));
    m_load = addButton(m_card->header(), "loadProperties", tr("Restore from file…"));
    auto* editor = new QHBoxLayout;
    editor->addWidget(m_value, 1);
    editor->addWidget(m_asBytes);
    m_previous = addButton(editor, "previousValue", tr("Previous value"));
    m_default = addButton(editor, "defaultValue", tr("XIF default"));
    m_card->body()->addWidget(m_limitation);
    m_card->body()->addWidget(m_table, 1);
    m_card->body()->addLayout(editor);
    m_card->body()->addWidget(m_help);

    connect(m_table, &RowTable::selectedIdsChanged, this, &PropertyPage::presentEditor);
    connect(m_table, &RowTable::idActivated, this, [this](RowId id) {
        if (const Sighting seen = m_view.device()->properties[std::size_t(id)].seen)
            emit frameRequested(seen.frame);
    });
    connect(m_value, &QLineEdit::textEdited, this, &PropertyPage::takeText);
    connect(m_asBytes, &QCheckBox::toggled, this, [this] {
        m_edited = {};
        presentEditor();
    });
    connect(m_previous, &QPushButton::clicked, this,
            [this] { draftChosen(m_view.device()->properties[chosen().value_or(0)].previous); });
    connect(m_default, &QPushButton::clicked, this, [this] {
        draftChosen(m_view.device()->interface->properties[chosen().value_or(0)].defaultValue);
    });
    connect(m_read, &QPushButton::clicked, this, [this] {
        emit commandRequested({"properties", {m_view.selectedNames()}});
    });
    connect(m_save, &QPushButton::clicked, this, &PropertyPage::save);
    connect(m_load, &QPushButton::clicked, this, &PropertyPage::load);
}

std::optional<std::size_t> PropertyPage::chosen() const
{
    const auto id = m_table->currentId();
    return id && m_view.device() && *id < std::ssize(m_view.device()->properties)
               ? std::optional(std::size_t(*id))
               : std::nullopt;
}

Row PropertyPage::rowOf(std::size_t index) const
{
    const Interface& interface = *m_view.device()->interface;
    const Property& property = interface.properties[index];
    const PropertyState& state = m_view.device()->properties[index];
    const auto text = [&property](const Bytes& value) {
        return value.empty() ? dash() : property.type.format(value);
    };
    const Bytes typed = m_view.valueOf(index);
    const Cell value = typed == state.value
                           ? Cell{text(state.value), property.isWritable() ? Tone::Neutral : Tone::Unknown}
                           : Cell{text(state.value) + " → " + text(typed), Tone::Info, false, true};
    return {RowId(index),
            {{.text = interface.labelOf(property), .toolTip = property.key},
             {interface.ownerText(property)},
             value,
             {text(state.previous)},
             {property.type.typeName().isEmpty() ? rangeText(property.type) : property.type.typeName()},
             {storageText(property)}}};
}

void PropertyPage::present(const NetworkView& view)
{
    m_view = view;
    const Device* device = view.device();
    m_card->setTitle(device ? device->label() : tr("Properties"));
    std::vector<Row> rows;
    bool complete = device && !device->properties.empty();
    for (std::size_t index = 0; device && index < device->properties.size(); ++index) {
        rows.push_back(rowOf(index));
        const bool readable = device->interface->properties[index].variable || device->limitation().isEmpty();
        complete = complete && (!readable || !device->properties[index].value.empty());
    }
    m_limitation->setText(device ? device->limitation() : QString());
    m_limitation->setVisible(!rows.empty() && !m_limitation->text().isEmpty());
    m_table->setEmptyText(emptyReason(view, tr("This device has no configuration properties.")));
    m_table->setRows(std::move(rows));
    offer(m_read, view, device != nullptr);
    m_save->setEnabled(complete);
    m_load->setEnabled(complete);
    presentEditor();
}

void PropertyPage::presentEditor()
{
    const auto index = chosen();
    const Device* device = m_view.device();
    const Property* property = index ? &device->interface->properties[*index] : nullptr;
    const Bytes value = index ? m_view.valueOf(*index) : Bytes();
    const bool editable = property && property->isWritable() && !value.empty();
    const bool moved = std::exchange(m_edited, std::pair(device ? device->id : 0, index)) !=
                       std::pair(device ? device->id : 0, index);
    if (moved)
        m_mistake.clear();
    if (moved || (!m_value->hasFocus() && m_mistake.isEmpty()))
        m_value->setText(!property || value.empty() ? QString()
                         : m_asBytes->isChecked()   ? toSpacedHex(value)
                                                    : property->type.format(value));
    m_value->setEnabled(editable);
    m_asBytes->setEnabled(editable);
    m_previous->setEnabled(editable && index && !device->properties[*index].previous.empty());
    m_default->setEnabled(editable && !property->defaultValue.empty());
    const QString help =
        property ? (QStringList{property->key, rangeText(property->type)} + property->flagTexts()).join(" · ")
                 : tr("Select a property to edit it.");
    m_help->setText(m_mistake.isEmpty() ? help : m_mistake);
    setTone(m_help, m_mistake.isEmpty() ? Tone::Unknown : Tone::Alarm);
}

// A text that is no value takes the property out of the draft, so that half of it cannot be written.
void PropertyPage::takeText(const QString& text)
{
    const auto index = chosen();
    if (!index)
        return;
    const Property& property = m_view.device()->interface->properties[*index];
    ValueType type = property.type;
    type.size = m_view.device()->properties[*index].value.size();
    Draft values{{property.key, {}}};
    try {
        values[property.key] = type.parse(m_asBytes->isChecked() ? "hex:" + text : text);
        m_mistake.clear();
    } catch (const Error& error) {
        m_mistake = error.message();
    }
    emit drafted(values);
}

void PropertyPage::draftChosen(const Bytes& value)
{
    m_edited = {};
    emit drafted({{m_view.device()->interface->properties[chosen().value_or(0)].key, value}});
}

void PropertyPage::save()
{
    const Device& device = *m_view.device();
    const QString name = QString(device.name).replace('/', '-') + ".properties.json";
    saveFileAs(this, tr("Save properties"), name, PropertyFile::write(device).toUtf8());
}

void PropertyPage::load()
{
    const auto file = askForFile(this, tr("Restore properties"), tr("Property files (*.json)"));
    const Device* device = m_view.device();
    if (!file || !device || !device->interface)
        return;
    try {
        Draft values;
        for (const auto& [index, value] :
             PropertyFile::read(decodeText(file->content, file->name)).valuesFor(*device))
            values[device->interface->properties[index].key] = value;
        const bool same = differenceOf(values, m_view.selected).empty();
        emit drafted(values);
        if (same)
            showError(this, tr("%1 holds the values that the device has already.").arg(file->name));
    } catch (const Error& error) {
        showError(this, file->name + ": " + error.message());
    }
}

} // namespace fieldwatch::lon
