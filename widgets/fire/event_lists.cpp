#include "widgets/fire/event_lists.h"

#include "widgets/common/card.h"
#include "widgets/common/moments.h"

#include <QHeaderView>

namespace fieldwatch::fire {

namespace {

/// The place, with what is wrong only where the list's own title does not say it.
QString eventPlace(const Alarm& alarm, const PointList& points)
{
    if (const auto transponder = parseTransponder(alarm.key.source))
        return points.describe(*transponder);
    const auto point = parsePoint(alarm.key.source);
    if (!point)
        return alarm.text;
    QString place = points.find(*point) ? points.place(*point) : captionOf(*point);
    if (point->side == Side::Input)
        return place;
    return (alarm.key.kind == kinds::open ? EventLists::tr("Open: %1")
                                          : EventLists::tr("Did not operate: %1"))
        .arg(place);
}

Cell eventCell(const Alarm& alarm, std::size_t column, const PointList& points)
{
    const QString tip =
        QString("%1\n%2, %3").arg(alarm.text, momentText(alarm.raisedAt), describeState(alarm));
    Cell cell{.tone = alarm.inAlarm() ? Tone::Neutral : Tone::Unknown,
              .bold = alarm.wantsAttention(),
              .toolTip = tip};
    if (column == 0) {
        cell.text = toClockText(alarm.raisedAt);
    } else if (column == 1) {
        cell.text = eventPlace(alarm, points);
    } else if (!alarm.present) {
        cell.text = alarm.latched ? EventLists::tr("Latched") : EventLists::tr("Gone");
    } else {
        cell.text = alarm.shelvedUntil   ? EventLists::tr("Shelved")
                    : alarm.acknowledged ? EventLists::tr("Seen")
                                         : EventLists::tr("New");
    }
    return cell;
}

} // namespace

EventLists::EventLists() : m_layout(new QVBoxLayout(this))
{
    m_layout->setContentsMargins({});
    m_layout->setSpacing(em(this) / 4);
    add(Category::Fire, tr("Fire"));
    add(Category::OpenCircuit, tr("Open circuit"));
    add(Category::Equipment, tr("Equipment fault"));
    add(Category::Communication, tr("Communication fault"));
}

void EventLists::add(Category category, const QString& title)
{
    auto* card = new Card;
    const int unit = em(this);
    card->layout()->setContentsMargins(unit / 2, unit / 5, unit / 2, unit / 8);
    card->layout()->setSpacing(0);
    const List list{category, card, new Lamp(title), makeLabel("0", TextStyle::Strong),
                    new RowTable({{tr("Time"), "00:00:00"}, {tr("Place")}, {tr("State"), tr("Latched")}})};
    list.lamp->setFont(scaledFont(font(), 1, QFont::Bold));
    list.count->setObjectName(keyOf(category) + "-count");
    list.table->setObjectName(keyOf(category) + "-list");
    list.table->setAccessibleName(title);
    list.table->setWrappingColumn(1);
    list.table->setGrowingColumns({2});
    list.table->horizontalHeader()->hide();
    list.table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list.table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    list.table->setMinimumHeight(list.table->verticalHeader()->defaultSectionSize());
    auto* heading = new QHBoxLayout;
    heading->addWidget(list.lamp, 1);
    heading->addWidget(list.count);
    card->body()->setSpacing(0);
    card->body()->addLayout(heading);
    card->body()->addWidget(list.table, 1);
    m_layout->addWidget(card);
    m_lists.push_back(list);

    connect(list.table, &RowTable::idActivated, this, [this](RowId id) {
        if (const Alarm* alarm = find(id); alarm && alarm->frame != 0)
            emit frameRequested(alarm->frame);
    });
    connect(list.table, &RowTable::selectedIdsChanged, this, [this, table = list.table] {
        if (const Alarm* alarm = find(table->currentId()))
            emit sourceChosen(alarm->key.source);
    });
}

const Alarm* EventLists::find(std::optional<RowId> id) const
{
    const auto found =
        std::ranges::find_if(*m_alarms, [id](const Alarm& alarm) { return RowId(alarm.id) == id; });
    return found == m_alarms->end() ? nullptr : &*found;
}

void EventLists::present(const FireView& view)
{
    m_alarms = view.alarms;
    const bool known = view.connected && view.monitor->knowsAll();
    for (const List& list : m_lists) {
        std::vector<RowId> ids;
        std::vector<const Alarm*> rows;
        int standing = 0;
        bool unacknowledged = false;
        for (auto alarm = m_alarms->rbegin(); alarm != m_alarms->rend(); ++alarm) {
            if (alarm->key.category != list.category)
                continue;
            ids.push_back(RowId(alarm->id));
            rows.push_back(&*alarm);
            standing += alarm->inAlarm();
            unacknowledged = unacknowledged || alarm->wantsAttention();
        }
        const Tone tone = standing > 0 ? toneOf(list.category) : known ? Tone::Good : Tone::Unknown;
        list.lamp->setTone(tone, unacknowledged && standing > 0);
        list.count->setText(QString::number(standing));
        setTone(list.count, standing > 0 ? tone : Tone::Unknown);
        list.table->setVisible(!ids.empty() || m_alarms->empty());
        list.table->setEmptyText(known ? tr("None") : tr("None reported"));
        const int share =
            int(std::min<std::size_t>(ids.size(), 6)) + (list.category == Category::Fire ? 3 : 2);
        m_layout->setStretchFactor(list.card, m_alarms->empty() ? 1 : ids.empty() ? 0 : share);
        list.table->setRows(std::move(ids),
                            [rows = std::move(rows), view](std::size_t row, std::size_t column) {
                                return eventCell(*rows[row], column, view.site().points);
                            });
    }
}

} // namespace fieldwatch::fire
