#include "app/gui/navigation.h"

#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace fieldwatch {

class Navigation::Item final : public QListWidgetItem {
public:
    Item(QWidget* itsPage, NavigationEntry itsEntry)
        : QListWidgetItem(itsEntry.title), page(itsPage), entry(std::move(itsEntry))
    {
        setToolTip(plainToolTip(entry.title));
    }

    QWidget* page;
    NavigationEntry entry;
};

class Navigation::Delegate final : public QStyledItemDelegate {
public:
    explicit Delegate(Navigation* list) : QStyledItemDelegate(list), m_list(*list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override
    {
        const bool twoLines = m_list.itemAtRow(index.row())->entry.icon.isEmpty();
        return {em(&m_list), headingHeight(index.row()) + em(&m_list) * (twoLines ? 11 : 8) / 4};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const NavigationEntry& entry = m_list.itemAtRow(index.row())->entry;
        const Theme theme = Theme::current();
        const int unit = em(&m_list);
        const bool replay = entry.section >= Section::ReplayLinks;
        const QColor accent = replay ? theme.replay : theme.accent;
        const int heading = headingHeight(index.row());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setFont(scaledFont(option.font, 0.85, QFont::Bold));
        painter->setPen(replay ? theme.replay : theme.muted);
        painter->drawText(QRect(unit, option.rect.top(), option.rect.width(), heading - 2), Qt::AlignBottom,
                          headingOf(index.row()));

        const QRect area = option.rect.adjusted(unit * 3 / 8, heading + 1, -unit * 3 / 8, -1);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        if (selected || option.state.testFlag(QStyle::State_MouseOver)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(selected ? blend(theme.surface, accent, m_list.hasFocus() ? 0.24 : 0.16)
                                       : theme.raised);
            painter->drawRoundedRect(area, 6, 6);
        }
        const QRectF symbol(area.left() + unit * 0.55, area.center().y() - unit * 0.55 + 1, unit * 1.1,
                            unit * 1.1);
        const QRect words = area.adjusted(unit * 9 / 4, 2, -unit / 2, -3);
        // Names differ at either end: "[station] link", "Pump house 2".
        const auto write = [&](const QString& text, const QFont& font, const QColor& color, int alignment) {
            painter->setFont(font);
            painter->setPen(color);
            painter->drawText(words, alignment | Qt::TextSingleLine,
                              painter->fontMetrics().elidedText(text, Qt::ElideMiddle, words.width()));
        };
        const QFont titleFont = scaledFont(option.font, 1, selected ? QFont::Bold : QFont::Normal);
        if (entry.icon.isEmpty()) {
            paintLamp(*painter, symbol.adjusted(1, 1, -1, -1), entry.health.tone, theme);
            write(entry.title, titleFont, theme.text, Qt::AlignTop);
            const bool abnormal = entry.health.tone == Tone::Alarm || entry.health.tone == Tone::Warning;
            write(entry.health.text, scaledFont(option.font, 0.88),
                  abnormal ? theme.color(entry.health.tone) : theme.muted, Qt::AlignBottom);
        } else {
            paintIcon(*painter, entry.icon, symbol, selected ? accent : theme.muted);
            write(entry.title, titleFont, theme.text, Qt::AlignVCenter);
            write(entry.badge, scaledFont(option.font, 0.9, QFont::Bold), theme.muted,
                  Qt::AlignVCenter | Qt::AlignRight);
        }
        painter->restore();
    }

private:
    QString headingOf(int row) const
    {
        const Section section = m_list.itemAtRow(row)->entry.section;
        if (row > 0 && m_list.itemAtRow(row - 1)->entry.section >= std::min(section, Section::ReplayLinks))
            return {};
        switch (section) {
        case Section::Home: return {};
        case Section::Links: return Navigation::tr("LINKS");
        case Section::Station: return Navigation::tr("SITE");
        default: return Navigation::tr("REPLAY");
        }
    }

    int headingHeight(int row) const { return headingOf(row).isEmpty() ? 0 : em(&m_list) * 7 / 4; }

    const Navigation& m_list;
};

Navigation::Navigation(QWidget* parent) : QListWidget(parent)
{
    setObjectName("navigation");
    setAccessibleName(tr("Pages"));
    setItemDelegate(new Delegate(this));
    setFixedWidth(em(this) * 12);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    viewport()->setAttribute(Qt::WA_Hover);
}

Navigation::Item* Navigation::itemAtRow(int row) const
{
    return static_cast<Item*>(item(row));
}

void Navigation::add(QWidget* page, const NavigationEntry& entry, std::optional<int> position)
{
    int row = 0;
    while (row < count() && itemAtRow(row)->entry.section < entry.section)
        ++row;
    for (int passed = 0;
         row < count() && itemAtRow(row)->entry.section == entry.section && passed != position; ++passed)
        ++row;
    insertItem(row, new Item(page, entry));
    scheduleDelayedItemsLayout();
}

int Navigation::rowOf(const QWidget* page) const
{
    for (int row = 0; row < count(); ++row) {
        if (itemAtRow(row)->page == page)
            return row;
    }
    return -1;
}

void Navigation::remove(const QWidget* page)
{
    delete takeItem(rowOf(page));
    scheduleDelayedItemsLayout();
}

void Navigation::setHealth(const QWidget* page, const Health& health)
{
    if (Item* found = itemAtRow(rowOf(page)); found && std::exchange(found->entry.health, health) != health)
        found->setData(Qt::AccessibleDescriptionRole, health.text);
}

void Navigation::setBadge(const QWidget* page, const QString& badge)
{
    if (Item* found = itemAtRow(rowOf(page)); found && std::exchange(found->entry.badge, badge) != badge)
        found->setData(Qt::AccessibleDescriptionRole, badge);
}

void Navigation::select(const QWidget* page)
{
    setCurrentRow(std::max(0, rowOf(page)));
}

QWidget* Navigation::currentPage() const
{
    return currentItem() ? static_cast<Item*>(currentItem())->page : nullptr;
}

std::optional<Section> Navigation::currentSection() const
{
    return currentItem() ? std::optional(static_cast<Item*>(currentItem())->entry.section) : std::nullopt;
}

std::vector<QWidget*> Navigation::pages() const
{
    std::vector<QWidget*> all(static_cast<std::size_t>(count()));
    for (int row = 0; row < count(); ++row)
        all[std::size_t(row)] = itemAtRow(row)->page;
    return all;
}

} // namespace fieldwatch
