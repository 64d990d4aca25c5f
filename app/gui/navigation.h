#pragma once

#include "app/gui/link_health.h"

#include <QListWidget>

namespace fieldwatch {

/// In the order in which they are listed.
enum class Section : std::uint8_t { Home, Links, Station, ReplayLinks, ReplayTools };

struct NavigationEntry {
    Section section = Section::Home;
    QString title;
    /// Without an icon the entry is a link, and shows its health.
    QString icon;
    Health health;
    /// At the right of an entry with an icon.
    QString badge;

    bool operator==(const NavigationEntry&) const = default;
};

/// The list at the left. Each entry stands for a page.
class Navigation : public QListWidget {
    Q_OBJECT

public:
    explicit Navigation(QWidget* parent = nullptr);

    /// At `position` within its section, or else at its end.
    void add(QWidget* page, const NavigationEntry& entry, std::optional<int> position = {});
    void remove(const QWidget* page);
    void setHealth(const QWidget* page, const Health& health);
    void setBadge(const QWidget* page, const QString& badge);
    void select(const QWidget* page);

    QWidget* currentPage() const;
    std::optional<Section> currentSection() const;
    std::vector<QWidget*> pages() const;
    int rowOf(const QWidget* page) const;

private:
    class Item;
    class Delegate;

    Item* itemAtRow(int row) const;
};

} // namespace fieldwatch
