#pragma once

#include "widgets/profibus/page.h"

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace fieldwatch {
class RowTable;
} // namespace fieldwatch

namespace fieldwatch::profibus {

/// The calculator of bus parameters, which starts from this link's own.
class TimingPage final : public Page {
    Q_OBJECT

public:
    explicit TimingPage(const PanelContext& context);

    void present(const PageView& /*view*/) override {}

private:
    QWidget* makeInputCard();
    void load(const BusParameters& bus);
    BusParameters entered() const;
    void calculate();

    QComboBox* m_baud = nullptr;
    QComboBox* m_preset = nullptr;
    QSpinBox* m_address = nullptr;
    std::vector<std::pair<Bits BusParameters::*, QDoubleSpinBox*>> m_times;
    RowTable* m_results = nullptr;
    QLabel* m_advice = nullptr;
    QPushButton* m_apply = nullptr;
};

} // namespace fieldwatch::profibus
