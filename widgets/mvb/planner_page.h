#pragma once

#include "protocols/mvb/planner.h"
#include "widgets/mvb/page.h"

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPushButton;

namespace fieldwatch {
class SeriesChart;
struct PanelContext;
} // namespace fieldwatch

namespace fieldwatch::mvb {

/// Whether a port list fits, on the standard bus and on HR-MVB side by side.
class PlannerPage final : public Page {
    Q_OBJECT

public:
    explicit PlannerPage(const PanelContext& context, QWidget* parent = nullptr);

    void present(const BusView& view) override;

private:
    /// In the order of the combo box.
    enum class Source : std::uint8_t { Traffic, File };

    QLayout* makeControls(const PanelContext& context);
    void openList();
    void setFile(const Attachment& file);
    void replan();
    void presentVerdicts(const Plan& plan);
    void presentEquations(const PaperModel& model);
    void presentChart(const Plan& plan);
    void presentRemarks(const PollList& list);

    bool m_viewOnly;
    PortList m_observed;
    PortList m_listed;
    /// A file that was opened here, and is not the link's.
    std::optional<Attachment> m_opened;
    QComboBox* m_source = nullptr;
    QDoubleSpinBox* m_basicPeriod = nullptr;
    QPushButton* m_adopt = nullptr;
    QLabel* m_remarks;
    RowTable* m_verdicts;
    RowTable* m_equations;
    SeriesChart* m_chart;
};

} // namespace fieldwatch::mvb
