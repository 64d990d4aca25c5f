#include "widgets/fire/scan_page.h"

#include "protocols/fire/loop_monitor.h"
#include "widgets/common/figures.h"
#include "widgets/common/icons.h"

#include <QPushButton>

namespace fieldwatch::fire {

namespace {

enum class ScanColumn : std::uint8_t { Address, Place, State, Replies, Misses, ReplyTime };

QString placesOf(TransponderId id, const PointList& points)
{
    QStringList places;
    for (const PointId input : pointsOf(Side::Input, id)) {
        if (points.find(input))
            places << (places.isEmpty() ? points.place(input) : points.title(input));
    }
    return places.isEmpty() ? points.describe(id) : places.join("; ");
}

Cell scanCell(const FireView& view, TransponderId id, ScanColumn column)
{
    const ReplyFigures& figures = static_cast<const LoopMonitor&>(*view.monitor).figures(id.number);
    switch (column) {
    case ScanColumn::Address: return {QString::number(id.number)};
    case ScanColumn::Place: return {placesOf(id, view.site().points)};
    case ScanColumn::Replies: return {QString::number(figures.replies)};
    case ScanColumn::Misses:
        return {QString::number(figures.misses), figures.misses > 0 ? Tone::Warning : Tone::Neutral};
    case ScanColumn::ReplyTime: return {figures.replyTime ? toDurationText(*figures.replyTime) : dash()};
    case ScanColumn::State: break;
    }
    const Look look = view.look(id);
    return {look.text, look.tone, true};
}

} // namespace

ScanPage::ScanPage(FireView view)
    : m_view(std::move(view)), m_answering(new StatTile(tr("Answering"))),
      m_scanTime(new StatTile(tr("Scan time"))), m_misses(new StatTile(tr("Missed replies"))),
      m_search(new QPushButton(themedIcon("search"), tr("Search the loop"))),
      m_table(new RowTable({{tr("Address"), "254"},
                            {tr("Place")},
                            {tr("State"), "MMMMMMMMMMM"},
                            {tr("Replies"), "88888888", Qt::AlignRight},
                            {tr("Missed replies"), "88888888", Qt::AlignRight},
                            {tr("Reply time"), "888.8 ms", Qt::AlignRight}}))
{
    m_search->setObjectName("searchLoop");
    m_search->setToolTip(tr("Tries all 254 addresses. Known transponders stay supervised meanwhile."));
    m_table->setObjectName("transponders");
    m_table->setEmptyText(tr("No transponder has answered yet. Check the wiring and the line settings."));
    auto* card = new Card;
    for (StatTile* tile : {m_answering, m_scanTime, m_misses})
        card->header()->addWidget(tile, 1);
    card->header()->addStretch(2);
    card->header()->addWidget(m_search);
    card->body()->addWidget(m_table);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);
    connect(m_search, &QPushButton::clicked, this,
            [this] { emit commandRequested(toCommand({Verb::Scan})); });
    connect(m_table, &RowTable::idActivated, this, [this](RowId number) {
        if (const FrameNumber frame =
                m_view.monitor->frameOf(TransponderId{m_view.site().firstPanel, int(number)}))
            emit frameRequested(frame);
    });
}

void ScanPage::present(const FireView& view)
{
    m_view = view;
    const auto& loop = static_cast<const LoopMonitor&>(*view.monitor);
    const int panel = view.site().firstPanel;
    const std::vector<int> numbers = loop.transponders(panel);
    const auto answering = std::ranges::count_if(numbers, [&](int number) {
        return loop.health({panel, number}) == Health::Ok;
    });
    m_answering->setValue(view.connected ? tr("%1 of %2").arg(answering).arg(numbers.size()) : dash(),
                          answering < std::ssize(numbers) ? Tone::Warning : Tone::Neutral);
    const auto scanTime = loop.scanTime();
    m_scanTime->setValue(scanTime && view.connected ? toDurationText(*scanTime) : dash());
    m_misses->setValue(QString::number(loop.misses()));
    m_search->setEnabled(view.canSend);
    m_table->setRows({numbers.begin(), numbers.end()},
                     [view, panel, numbers](std::size_t row, std::size_t column) {
                         return scanCell(view, {panel, numbers[row]}, ScanColumn(column));
                     });
}

} // namespace fieldwatch::fire
