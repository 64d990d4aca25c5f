#pragma once

#include "widgets/common/card.h"
#include "widgets/fire/point_table.h"

class QCheckBox;

namespace fieldwatch::fire {

/// The rules with what each drives now, the outputs of the selected one, and the blocking of groups.
class RulesPage : public FirePage {
    Q_OBJECT

public:
    RulesPage(const FireView& view, const LinkSetup& setup);

    void present(const FireView& view) override;

private:
    Cell stateOf(const Rule& rule, const FireSpread& spread) const;
    void presentOutputs();

    FireView m_view;
    RowTable* m_rules;
    Card* m_outputsCard;
    PointTable* m_outputs;
    std::map<OutputGroup, QCheckBox*> m_blocks;
};

} // namespace fieldwatch::fire
