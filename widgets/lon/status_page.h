#pragma once

#include "widgets/lon/page.h"

namespace fieldwatch::lon {

/// A device's identity, state and error counters, with the commands that act on the whole device.
class StatusPage : public Page {
    Q_OBJECT

public:
    explicit StatusPage(QWidget* parent = nullptr);

    void present(const NetworkView& view) override;

private:
    QPushButton* addCommand(QBoxLayout* layout, const QString& verb, const QString& text);
    std::vector<Row> factsOf(const NetworkView& view, const Device& device);

    QString m_devices;
    /// For each row, the frame that showed it.
    std::vector<FrameNumber> m_frames;
    Card* m_card;
    RowTable* m_facts;
    std::array<StatTile*, Status::CounterCount> m_counters{};
    std::vector<QPushButton*> m_sending;
    QPushButton* m_forget = nullptr;
};

} // namespace fieldwatch::lon
