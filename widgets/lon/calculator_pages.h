#pragma once

#include "protocols/core/settings.h"
#include "widgets/lon/page.h"

namespace fieldwatch {
class SeriesChart;
class SettingsForm;
} // namespace fieldwatch

namespace fieldwatch::lon {

/// Inputs and figures on the left, a chart on the right. It calculates when it is first shown, and as the
/// inputs are typed.
class CalculatorPage : public Page {
    Q_OBJECT

public:
    void present(const NetworkView& view) override;

protected:
    CalculatorPage(const QString& title, const QString& chartTitle, std::vector<SettingSpec> inputs,
                   QWidget* parent);

    virtual void calculate(const Settings& inputs) = 0;
    StatTile* addTile(const QString& name, const QString& caption);

    SeriesChart* m_chart;
    QLabel* m_note;

private:
    void recalculate();

    std::vector<SettingSpec> m_specs;
    SettingsForm* m_form;
    QHBoxLayout* m_tiles;
    bool m_calculated = false;
};

/// The chance that a repeated message reaches a whole group.
class DeliveryPage : public CalculatorPage {
    Q_OBJECT

public:
    explicit DeliveryPage(QWidget* parent = nullptr);

private:
    void calculate(const Settings& inputs) override;

    StatTile* m_paper;
    StatTile* m_simulated;
    StatTile* m_independent;
};

/// Scan time and lost events of a Neuron program as priority tasks are added.
class SchedulerPage : public CalculatorPage {
    Q_OBJECT

public:
    explicit SchedulerPage(QWidget* parent = nullptr);

private:
    void calculate(const Settings& inputs) override;

    StatTile* m_scan;
    StatTile* m_lost;
    StatTile* m_bypass;
};

} // namespace fieldwatch::lon
