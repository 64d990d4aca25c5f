#pragma once

#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"
#include "widgets/fire/fire_page.h"

class QLabel;
class QVBoxLayout;

namespace fieldwatch::fire {

/// The paper's four event categories, each with its count and its list, newest first. An empty one folds
/// away to its heading.
class EventLists : public FirePage {
    Q_OBJECT

public:
    EventLists();

    void present(const FireView& view) override;

signals:
    void sourceChosen(const QString& source);

private:
    struct List {
        Category category = Category::Fire;
        QWidget* card = nullptr;
        Lamp* lamp = nullptr;
        QLabel* count = nullptr;
        RowTable* table = nullptr;
    };

    void add(Category category, const QString& title);
    const Alarm* find(std::optional<RowId> id) const;

    QVBoxLayout* m_layout;
    std::vector<List> m_lists;
    std::shared_ptr<const std::vector<Alarm>> m_alarms;
};

} // namespace fieldwatch::fire
