#include "widgets/lon/change_list.h"

#include "protocols/lon/property_writer.h"
#include "widgets/common/style.h"

#include <QHeaderView>
#include <QPushButton>

namespace fieldwatch::lon {

namespace {

constexpr int mostVisibleChanges = 3;

Row rowOfChange(const DraftChange& change, RowId id)
{
    Row row{id,
            {{change.device->name},
             {change.label},
             {},
             {change.obstacle, Tone::Alarm, !change.obstacle.isEmpty()}}};
    if (!change.property || !change.obstacle.isEmpty()) {
        row.cells[2] = {ChangeList::tr("left as it is"), Tone::Unknown};
        return row;
    }
    const Property& property = change.device->interface->properties[*change.property];
    row.cells[2] = {property.type.format(change.device->properties[*change.property].value) + " → " +
                        property.type.format(change.value),
                    Tone::Info, false, true};
    QStringList notes = property.flagTexts();
    if (!property.variable)
        notes.prepend(ChangeList::tr("memory write, checksum unconfirmed"));
    row.cells[3] = {notes.join("; "), Tone::Warning, !notes.isEmpty(), false,
                    property.variable ? QString()
                                      : (property.flagTexts() << memoryWriteWarning()).join('\n')};
    return row;
}

} // namespace

ChangeList::ChangeList(QWidget* parent)
    : Page(parent), m_card(fillWithCard({})),
      m_table(new RowTable({{tr("Device"), "255/127"},
                            {tr("Property"), "Max receive time, nviSpaceTemp +1"},
                            {tr("Change"), "6553.4 ppm → 6553.4 ppm"},
                            {tr("Note")}}))
{
    layout()->setContentsMargins({});
    m_table->setObjectName("changeTable");
    m_table->horizontalHeader()->hide();
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    QPushButton* discard = addButton(m_card->header(), "discard", tr("Discard"));
    m_write = addButton(m_card->header(), "write", tr("Write…"));
    setButtonLook(m_write, ButtonLook::Primary);
    m_card->body()->addWidget(m_table);
    connect(discard, &QPushButton::clicked, this, &ChangeList::discarded);
    connect(m_write, &QPushButton::clicked, this, [this] {
        if (const auto command = m_command)
            emit commandRequested(*command);
    });
}

void ChangeList::present(const NetworkView& view)
{
    const std::vector<DraftChange> changes = differenceOf(view.draft, view.selected);
    m_command = commandFor(changes);
    std::vector<Row> rows;
    rows.reserve(changes.size());
    for (const DraftChange& change : changes)
        rows.push_back(rowOfChange(change, std::ssize(rows)));
    m_table->setRows(std::move(rows));
    m_table->setFixedHeight(std::min(m_table->rowCount(), mostVisibleChanges) *
                                m_table->verticalHeader()->defaultSectionSize() +
                            2 * m_table->frameWidth());
    m_card->setTitle(tr("Changes not yet written: %1").arg(changes.size()));
    offer(m_write, view, m_command.has_value());
    setVisible(!changes.empty());
}

} // namespace fieldwatch::lon
