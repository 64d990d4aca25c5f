#pragma once

#include "app/remote/link_feed.h"
#include "app/remote/messages.h"
#include "app/remote/topics.h"

namespace fieldwatch::remote {

struct Outgoing {
    Channel channel = Channel::Frames;
    QByteArray payload;
};

/// Decides what a station publishes of one link, and when: batches, state, setup and changed points.
class LinkPublisher {
public:
    LinkPublisher(std::shared_ptr<LinkFeed> feed, const Protocol& protocol, const LinkSetup& setup, Time now);

    const QString& name() const { return m_setup.name; }
    void setSetup(const LinkSetup& setup);
    /// The next batch carries the state, and the next points are all of them.
    void startAfresh();
    void wantState() { m_stateWanted = true; }
    void wantSetup() { m_setupWanted = true; }

    /// Takes what the link has reported. Without `mayPublish` its frames are given up, and the batch that
    /// follows carries the state to go on from.
    std::vector<Outgoing> step(Time now, bool mayPublish);
    LinkSummary summary() const;
    /// Whether its port opened, closed or was first heard since the last call.
    bool takeContactChange();

private:
    QByteArray nextSetupPart();
    QByteArray nextBatch(Time now);
    std::optional<QByteArray> changedPoints(Time now);

    std::shared_ptr<LinkFeed> m_feed;
    const Protocol* m_protocol;
    LinkSetup m_setup;
    QByteArray m_setupPayload;
    QByteArray m_digest;
    LinkCut m_cut;
    std::uint64_t m_sequence;
    /// Connected, and heard.
    std::pair<bool, bool> m_contact;
    bool m_changed = false;
    bool m_stateWanted = true;
    bool m_setupWanted = false;
    /// Where the next part begins, while the setup is going out.
    std::optional<qsizetype> m_setupOffset;
    Time m_stepped{};
    Time m_batchSent{};
    Time m_stateSent{};
    Time m_pointsSent{};
    Time m_allPointsSent{};
    std::shared_ptr<const Monitor> m_pointsSource;
    std::vector<Point> m_points;
    std::vector<Point> m_unsentPoints;
    Time m_pointsTime{};
};

} // namespace fieldwatch::remote
