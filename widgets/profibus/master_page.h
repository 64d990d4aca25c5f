#pragma once

#include "widgets/profibus/page.h"

class QLineEdit;

namespace fieldwatch {
class Card;
class ElidedLabel;
class Lamp;
class RowTable;
} // namespace fieldwatch

namespace fieldwatch::profibus {

class SetupEditor;

/// The DP-V0 test master: a slave's setup on the left, and how it runs on the right.
class MasterPage final : public Page {
    Q_OBJECT

public:
    explicit MasterPage(const PanelContext& context);

    void present(const PageView& view) override;

private:
    QWidget* makeSetupCard();
    QWidget* makeRunCard();
    void start();
    void suggestSlave();
    void refresh();
    void showSteps(const SlaveRun* run);
    void showComparison(const SlaveRun* run);
    void showData(const SlaveRun* run);
    const SlaveRun* currentRun() const;

    PageView m_view;
    /// The editor has been filled in for a slave that waits, or by the user.
    bool m_settled = false;

    SetupEditor* m_editor = nullptr;
    ElidedLabel* m_parameterBytes = nullptr;
    ElidedLabel* m_configurationBytes = nullptr;
    Card* m_runCard = nullptr;
    QPushButton* m_join = nullptr;
    QPushButton* m_start = nullptr;
    QPushButton* m_stop = nullptr;
    QLabel* m_advice = nullptr;
    std::vector<Lamp*> m_steps;
    QLabel* m_failure = nullptr;
    RowTable* m_comparison = nullptr;
    QLabel* m_inputs = nullptr;
    QLabel* m_outputs = nullptr;
    QLineEdit* m_newOutputs = nullptr;
    QPushButton* m_setOutputs = nullptr;
    QLabel* m_others = nullptr;
    QLabel* m_outcome = nullptr;
};

} // namespace fieldwatch::profibus
