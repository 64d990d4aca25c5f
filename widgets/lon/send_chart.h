#pragma once

#include "protocols/lon/send_rules.h"
#include "widgets/common/series_chart.h"
#include "widgets/lon/page.h"

class QComboBox;

namespace fieldwatch::lon {

/// Shows what an output would send under the timing values as they are typed.
class SendChart : public Card {
    Q_OBJECT

public:
    explicit SendChart(QWidget* parent = nullptr);

    void present(const NetworkView& view);
    /// Turns to an output that the property rules, unless it shows one already.
    void follow(std::size_t property);

private:
    void listOutputs();
    void redraw();
    SendRules rulesOf(std::size_t variable, bool typed) const;
    Signal signalOf(std::size_t variable) const;
    void draw(const Signal& signal, const SendPreview& preview, const QString& unit);

    NetworkView m_view;
    std::shared_ptr<const Interface> m_interface;
    std::vector<std::size_t> m_outputs;
    /// What the chart was last drawn from: the output, its signal, the typed rules and the device's.
    std::tuple<std::size_t, Signal, SendRules, SendRules> m_drawn;
    QComboBox* m_output;
    QComboBox* m_source;
    SeriesChart* m_chart;
    StatTile* m_rate;
    StatTile* m_reasons;
    StatTile* m_missed;
};

} // namespace fieldwatch::lon
