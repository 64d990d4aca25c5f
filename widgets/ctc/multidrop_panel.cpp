#include "widgets/ctc/multidrop_panel.h"

#include "protocols/eis/type_b/multidrop_monitor.h"
#include "widgets/common/card.h"
#include "widgets/common/figures.h"
#include "widgets/common/row_table.h"
#include "widgets/common/stale_overlay.h"

namespace fieldwatch::ctc {

MultidropPanel::MultidropPanel(const PanelContext& /*context*/, QWidget* parent)
    : Panel(parent), m_table(new RowTable({{tr("Source"), "15/15"},
                                           {tr("Destination"), "15/15"},
                                           {tr("Message type"), "0x00"},
                                           {tr("Frames"), "000000000", Qt::AlignRight},
                                           {tr("Changed"), "00:00:00"},
                                           {tr("Latest data"), {}, Qt::AlignLeft, true}})),
      m_hatching(new StaleOverlay(m_table))
{
    m_table->setEmptyText(tr("No frame yet. The port must be able to receive a ninth bit."));
    auto* card = new Card(tr("Messages on the line"));
    card->body()->addWidget(makeNote(
        tr("This protocol's type codes and check rule are not published, so frames are listed unchecked and none is sent. Addresses read type/ID."),
        Tone::Info));
    card->body()->addWidget(m_table, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);
    connect(m_table, &RowTable::idActivated, this,
            [this](RowId id) { emit frameRequested(m_frames.at(id)); });
}

void MultidropPanel::present(const LinkView& view)
{
    const auto& monitor = dynamic_cast<const eis::MultidropMonitor&>(*view.monitor);
    m_hatching->setVisible((!view.connected || monitor.isSilent()) && !monitor.conversations().empty());
    if (std::exchange(m_shown, view.monitor) == view.monitor)
        return;
    std::vector<Row> rows;
    m_frames.clear();
    for (const auto& [key, conversation] : monitor.conversations()) {
        const eis::MultidropFrame& last = conversation.last;
        const RowId id = key[0] << 16 | key[1] << 8 | key[2];
        m_frames[id] = conversation.frame;
        rows.push_back({id,
                        {{eis::addressText(last.source)},
                         {eis::addressText(last.destination)},
                         {toHexNumber(last.type, 2)},
                         {QString::number(conversation.frames)},
                         {conversation.changedAt ? toClockText(*conversation.changedAt) : dash()},
                         {last.isLong ? toSpacedHex(last.data) : tr("short frame")}}});
    }
    m_table->setRows(std::move(rows));
}

} // namespace fieldwatch::ctc
