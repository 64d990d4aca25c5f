#pragma once

#include "widgets/common/card.h"
#include "widgets/fire/point_table.h"

class QComboBox;
class QProgressBar;

namespace fieldwatch::fire {

/// Starts and ends a walk test, and lists the inputs that have passed and those still untested.
class WalkTestPage : public FirePage {
    Q_OBJECT

public:
    explicit WalkTestPage(const FireView& view);

    void present(const FireView& view) override;

private:
    void addScopes();
    void exportChecklist();

    FireView m_view;
    std::vector<WalkScope> m_scopes;
    QComboBox* m_scope;
    QPushButton* m_toggle;
    QPushButton* m_export;
    QProgressBar* m_progress;
    ElidedLabel* m_summary;
    Card* m_untestedCard;
    Card* m_passedCard;
    RowTable* m_untestedTable;
    RowTable* m_passedTable;
    std::vector<PointId> m_untested;
    /// Newest first.
    std::vector<std::pair<Time, PointId>> m_passed;
};

} // namespace fieldwatch::fire
