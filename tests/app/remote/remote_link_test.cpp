#include "app/remote/link_publisher.h"
#include "app/remote/remote_link.h"
#include "app/station/link.h"
#include "tests/app/support/terminal_peer.h"

#include <QJsonDocument>

#include <random>

namespace fieldwatch::testing {

class RemoteLinkTest : public QObject {
    Q_OBJECT

    struct NoConditions final : ConditionSink {
        void onCondition(const Condition& /*condition*/) override {}
    };

    /// Keeps all that a real link reports, cut by cut.
    struct Tape final : LinkTap {
        void onFrame(const Frame& frame) override { feed.onFrame(frame); }
        void onMarker(const Marker& marker) override { feed.onMarker(marker); }
        void onState(const Monitor& monitor, const LinkStatus& status, Time now) override
        {
            feed.onState(monitor, status, now);
            if (auto cut = feed.take(); !cut->traffic.empty()) {
                cuts.push_back(std::move(*cut));
                ++count;
            }
        }

        remote::LinkFeed feed;
        std::vector<remote::LinkCut> cuts;
        std::atomic<int> count = 0;
    };

    static void play(const remote::LinkCut& cut, remote::LinkFeed& feed)
    {
        for (const remote::Traffic& item : cut.traffic) {
            if (const auto* frame = std::get_if<StoredFrame>(&item))
                feed.onFrame(frame->view());
            else
                feed.onMarker(std::get<Marker>(item));
        }
        feed.onState(*cut.monitor, cut.status, cut.time);
    }

private slots:
    void aViewerThatJoinsLateAndMissesFramesShowsWhatTheStationShows_data()
    {
        QTest::addColumn<int>("index");
        int index = 0;
        for (const LinkConfig& link : demoSite(ProtocolRegistry()).links)
            QTest::newRow(qPrintable(link.setup.protocol)) << index++;
    }

    void aViewerThatJoinsLateAndMissesFramesShowsWhatTheStationShows()
    {
        QFETCH(int, index);
        const ProtocolRegistry protocols;
        const Site site = demoSite(protocols);
        const PreparedLink prepared(site.links[std::size_t(index)], protocols, site.folder);
        const auto tape = std::make_shared<Tape>();
        {
            Link link(prepared, {});
            link.setTap(tape);
            QVERIFY(eventually([&] { return tape->count >= 8; }));
        }
        const auto feed = std::make_shared<remote::LinkFeed>();
        remote::LinkPublisher publisher(feed, *prepared.protocol, prepared.config.setup, epoch);
        remote::RemoteLink viewer(publisher.name(), protocols);
        constexpr std::size_t joins = 2;
        constexpr std::size_t givesWay = 5;
        for (std::size_t step = 0; step < 8; ++step) {
            const remote::LinkCut& cut = tape->cuts[step];
            const Time now = epoch + std::chrono::seconds(step);
            play(cut, *feed);
            if (step == joins) {
                QCOMPARE(viewer.takeRequest(now).value_or(remote::Request()).want,
                         remote::Request::Want::Setup);
                publisher.wantSetup();
            }
            for (const remote::Outgoing& message : publisher.step(now, step != givesWay)) {
                if (message.channel == remote::Channel::Setup)
                    QVERIFY(viewer.onSetup(message.payload, now));
                else if (message.channel == remote::Channel::Frames && step >= joins)
                    viewer.onBatch(message.payload, now);
            }
            if (step < joins || step == givesWay)
                continue;
            QCOMPARE(viewer.refusal(), QString());
            QVERIFY(viewer.isCurrent(now) && !viewer.isCurrent(now + 6s));
            NoConditions none;
            const auto shown = cut.monitor->clone();
            shown->advance(cut.time, none);
            QVERIFY2(viewer.monitor()->points() == shown->points(), qPrintable(QString::number(step)));
        }
        QCOMPARE(viewer.framesMissed(), std::uint64_t(std::ranges::count_if(
                                            tape->cuts[givesWay].traffic, [](const remote::Traffic& item) {
                                                return std::holds_alternative<StoredFrame>(item);
                                            })));
    }

    void aLargeSetupAndManyPointsGoInSmallPartsAndSurviveALoss()
    {
        const ProtocolRegistry protocols;
        const Protocol& fire = protocols.get("fire");
        LinkSetup setup = fire.defaultSetup();
        QByteArray plan(300'000, Qt::Uninitialized);
        std::ranges::generate(plan, [random = std::mt19937(1)]() mutable { return char(random()); });
        setup.settings.attach("plans", {{"plan.png", plan}});
        const auto monitor = fire.configure(setup)->makeMonitor();
        const auto feed = std::make_shared<remote::LinkFeed>();
        feed->onState(*monitor, {}, epoch);
        remote::LinkPublisher publisher(feed, fire, setup, epoch);
        remote::RemoteLink viewer("fire", protocols);
        std::size_t points = 0;
        int parts = 0;
        for (Time now = epoch; now < epoch + 20s; now += 250ms) {
            if (const auto request = viewer.takeRequest(now);
                request && request->want == remote::Request::Want::Setup)
                publisher.wantSetup();
            for (const remote::Outgoing& message : publisher.step(now, true)) {
                QVERIFY(message.payload.size() < 64 << 10);
                if (message.channel == remote::Channel::Points)
                    points +=
                        std::size_t(QJsonDocument::fromJson(message.payload)["points"].toObject().size());
                if (message.channel == remote::Channel::Setup && ++parts != 2)
                    viewer.onSetup(message.payload, now);
            }
        }
        QVERIFY(viewer.setup() && viewer.setup()->setup.settings.file("plans")->content == plan);
        QCOMPARE(points, monitor->points().size());
    }

    void aFeedThatNobodyEmptiesLetsGo()
    {
        remote::LinkFeed feed;
        const auto monitor = ProtocolRegistry().get("fire").configure({.protocol = "fire"})->makeMonitor();
        const Bytes mebibyte(1 << 20);
        for (int count = 0; count < 20; ++count) {
            feed.onFrame({mebibyte});
            feed.onState(*monitor, {}, epoch);
        }
        const auto cut = feed.take();
        QVERIFY(cut->broken && cut->traffic.size() <= 4);
    }

    void aWrongStateIsRefusedAndAskedForAgain()
    {
        const ProtocolRegistry protocols;
        const Protocol& fire = protocols.get("fire");
        const QByteArray setup = remote::encodeSetup(fire.defaultSetup(), fire);
        remote::RemoteLink viewer("fire", protocols);
        const QByteArray part = encode(remote::SetupPart{0, setup.size(), setup});
        QVERIFY(viewer.onSetup(part, epoch) && !viewer.onSetup(part, epoch));
        viewer.onBatch(encode(remote::Batch{.setup = remote::digestOf(setup), .state = hex("FF FF FF")}),
                       epoch);
        QVERIFY(!viewer.isCurrent(epoch) && !viewer.refusal().isEmpty());
        QCOMPARE(viewer.takeRequest(epoch).value_or(remote::Request()).want, remote::Request::Want::State);
    }
};

FIELDWATCH_TEST(RemoteLinkTest)

} // namespace fieldwatch::testing

#include "remote_link_test.moc"
