#pragma once

#include "protocols/eis/control.h"
#include "protocols/eis/station/track_plan.h"
#include "protocols/eis/station_image.h"

namespace fieldwatch::eis {

/// The track circuits that one message showed becoming occupied and clear, in its order.
struct Movements {
    std::vector<ElementNumber> entered;
    std::vector<ElementNumber> left;
};

/// Follows train numbers from track to track. The link carries a number once; each end then steps it by
/// itself.
class TrainDescriber {
public:
    /// By the track that the train's head is on.
    const std::map<ElementNumber, QString>& numbers() const { return m_numbers; }

    void enter(const TrainNumber& train);
    /// `image` already holds the message.
    void step(const Movements& movements, const StationImage& image, const TrackPlan& plan);

private:
    friend struct Snapshot;

    std::optional<ElementNumber> origin(ElementNumber track, const Movements& movements,
                                        const StationImage& image, const TrackPlan& plan) const;

    std::map<ElementNumber, QString> m_numbers;
};

} // namespace fieldwatch::eis
