#pragma once

#include "widgets/common/card.h"
#include "widgets/ctc/station_page.h"

class QPushButton;
class QToolButton;

namespace fieldwatch::ctc {

/// The selected element's state, and the controls that suit it.
class SelectionCard : public Card {
    Q_OBJECT

public:
    explicit SelectionCard(QWidget* parent = nullptr);

    void present(const StationView& view, std::optional<eis::ElementId> selection);

signals:
    void controlRequested(const fieldwatch::eis::Control& control);
    void trainNumberRequested(fieldwatch::eis::ElementNumber track);
    void frameRequested(fieldwatch::FrameNumber frame);
    void trendRequested(const QString& point);

private:
    struct Offer {
        QString text;
        /// None for entering a train number.
        std::optional<eis::Control> control;
    };

    static std::vector<Offer> offersFor(eis::ElementId id, const StationView& view);
    QString adviceFor(const StationView& view) const;
    void take(std::size_t index);

    ElidedLabel* m_advice;
    QToolButton* m_frame;
    QToolButton* m_trend;
    std::array<QPushButton*, 3> m_buttons{};
    std::vector<Offer> m_offers;
    std::optional<eis::ElementId> m_selection;
    FrameNumber m_frameNumber = 0;
};

} // namespace fieldwatch::ctc
