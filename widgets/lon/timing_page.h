#pragma once

#include "widgets/lon/page.h"

class QDoubleSpinBox;
class QScrollArea;

namespace fieldwatch::lon {

class SendChart;

/// The editors for heartbeat, max receive time, throttle and min delta, beside the chart of their effect.
class TimingPage : public Page {
    Q_OBJECT

public:
    explicit TimingPage(QWidget* parent = nullptr);

    void present(const NetworkView& view) override;

private:
    struct Editor {
        std::size_t property = 0;
        QDoubleSpinBox* spin = nullptr;
        QLabel* caption = nullptr;
        QPushButton* previous = nullptr;
    };

    void rebuild();
    void addEditor(QVBoxLayout* rows, std::size_t index);
    void presentEditor(const Editor& editor);
    QString noteText() const;

    NetworkView m_view;
    std::shared_ptr<const Interface> m_interface;
    DeviceId m_device = 0;
    std::vector<Editor> m_editors;
    Card* m_card;
    QScrollArea* m_scroll;
    QLabel* m_note;
    SendChart* m_chart;
};

} // namespace fieldwatch::lon
