#include "app/replay/background_job.h"
#include "app/replay/index_builder.h"
#include "tests/app/replay/recorded_traffic.h"
#include "tests/app/support/terminal_peer.h"

namespace fieldwatch::testing {

class PlayerTest : public QObject {
    Q_OBJECT

    QString path(const QString& name = "a.pcapng") const { return m_folder.filePath(name); }

    static QString fireInput(const Player& player)
    {
        return toText(player.state().links().at(0).monitor->point("input/1/7/2"));
    }

    static RecordingDraft twoLinks()
    {
        RecordingDraft draft({listeningSetup("fire"), listeningSetup("profibus")});
        for (const pcapng::InterfaceId link : {0U, 1U}) {
            draft.marker(link, 0s, Marker::Kind::Start);
            draft.marker(link, 0s, Marker::Kind::LinkUp);
        }
        return draft;
    }

private slots:
    void stepsByFrameBothWaysAmongOtherLinks()
    {
        RecordingDraft draft = twoLinks();
        draft.frame(0, 10ms, firePoll);
        draft.frame(1, 10ms, statusRequest);
        draft.frame(0, 10ms, fireReport);
        draft.frame(1, 30ms, statusRequest);
        Player player(indexOf({draft.save(path())}));
        player.seek(epoch);
        QVERIFY(player.stepFrame(0, Step::Forward));
        QVERIFY(fireInput(player) != "fire");
        QVERIFY(player.stepFrame(0, Step::Forward));
        QCOMPARE(fireInput(player), "fire");
        QVERIFY(!player.stepFrame(0, Step::Forward));
        QVERIFY(player.stepFrame(0, Step::Back));
        QVERIFY(fireInput(player) != "fire");
        QVERIFY(!player.stepFrame(0, Step::Back));
    }

    void anEventShowsAlthoughAnotherLinkWasWrittenFirst()
    {
        RecordingDraft draft = twoLinks();
        draft.frame(0, 10ms, firePoll);
        draft.frame(1, 25ms, statusRequest);
        draft.frame(0, 20ms, fireReport);
        draft.frame(1, 40ms, statusRequest);
        Player player(indexOf({draft.save(path())}));
        player.seekToEvent(epoch + 20ms);
        QCOMPARE(fireInput(player), "fire");
        player.seek(epoch + 12ms);
        while (fireInput(player) != "fire")
            QVERIFY(player.stepEvent(Step::Forward));
        QCOMPARE(player.now(), epoch + 25ms);
        player.seek(epoch + 40ms);
        while (player.now() > epoch + 25ms)
            QVERIFY(player.stepEvent(Step::Back));
        QCOMPARE(fireInput(player), "fire");
    }

    void reachesAnAlarmAfterTheLastPacket()
    {
        LiveRun live(m_protocols.get("eis-b"));
        live.run(1s);
        live.line.run(2min);
        QVERIFY(!live.watcher->conditions.empty());
        const Time raised = live.watcher->conditions.back().time;
        QVERIFY(raised > live.watcher->entries.back().time);
        live.recording().save(path());
        Player player(indexOf({path()}, {}, raised));
        player.seekToEvent(raised);
        QCOMPARE(player.now(), raised);
        QVERIFY(player.state().alarms().size() > 0);
        // Where nothing is known to have happened, no silence is made up.
        QCOMPARE(indexOf({path()}, {}, raised + 1h)->summary().end, live.watcher->entries.back().time);
    }

    void aTrendChangesWhenATimerRunsOut()
    {
        LiveRun live(m_protocols.get("fire"), {{"panels", "1"}}, "1 dead panel/1 on");
        QVERIFY(live.line.runUntil([&] { return live.watcher->point("panel/1") == u"silent"; }, 1min));
        const Time silent = live.line.now();
        live.run(2s);
        Player player(indexOf({live.recording().save(path())}));
        const Trend trend = player.trend(0, "panel/1", epoch, never, [](double) {});
        QCOMPARE(trend.textAt(silent - 1ms), "ok");
        QCOMPARE(trend.textAt(silent), "silent");
    }

    void rotatedFilesPlayAsOne()
    {
        const QTemporaryDir folder;
        RecordingDraft first = twoLinks();
        first.frame(0, 10ms, firePoll);
        first.frame(0, 20ms, fireReport);
        first.save(folder.filePath("1.pcapng"));
        RecordingDraft second({listeningSetup("fire"), listeningSetup("profibus")});
        second.marker(0, 30ms, Marker::Kind::Continued);
        second.frame(0, 30ms, firePoll);
        second.save(folder.filePath("2.pcapng"));
        writeFile(folder.filePath("3.pcapng"), QByteArray(4096, 0));
        const auto index = indexOf({folder.path()});
        QCOMPARE(index->summary().frames, (std::vector<FrameNumber>{3, 0}));
        QVERIFY(index->summary().warnings.join(' ').contains("3.pcapng"));
        Player player(index);
        QVERIFY(player.seekToFrame(0, 3));
        QCOMPARE(fireInput(player), "fire");
        QFile::remove(folder.filePath("1.pcapng"));
        QVERIFY(errorOf([&] { Player(index).seekToFrame(0, 1); }).contains("1.pcapng"));
    }

    void theTimelineShowsEachKindWhereItHappened()
    {
        RecordingDraft draft({listeningSetup("fire")});
        draft.marker(0, 0s, Marker::Kind::Start);
        draft.marker(0, 0s, Marker::Kind::LinkUp);
        draft.frame(0, 110ms, firePoll);
        draft.frame(0, 120ms, fireReport);
        draft.frame(0, 250ms, "55", Direction::Inbound, Rejection::Noise);
        draft.marker(0, 350ms, Marker::Kind::Command, {"reset"});
        draft.marker(0, 550ms, Marker::Kind::LinkDown, {"Unplugged"});
        draft.marker(0, 750ms, Marker::Kind::LinkUp);
        draft.marker(0, 1s, Marker::Kind::Stop);
        const Timeline timeline = indexOf({draft.save(path())})->timeline(10);
        const auto drawn = [&](bool Timeline::Slot::*flag) {
            QString text;
            for (const Timeline::Slot& slot : timeline.parts)
                text += slot.*flag ? 'x' : '.';
            return text;
        };
        QCOMPARE(drawn(&Timeline::Slot::fire), ".x........");
        QCOMPARE(drawn(&Timeline::Slot::errors), "..x.......");
        QCOMPARE(drawn(&Timeline::Slot::action), "...x......");
        QCOMPARE(drawn(&Timeline::Slot::alarm), ".....x....");
        QCOMPARE(drawn(&Timeline::Slot::gap), ".....xxx..");
        QCOMPARE(timeline.parts[1].frames, 2.F);
        QCOMPARE(timeline.parts[4].frames, 0.F);
    }

    void aCancelledIndexKeepsWhatItHas()
    {
        RecordingDraft draft({listeningSetup("profibus")});
        for (int frame = 0; frame < 4000; ++frame)
            draft.frame(0, frame * 1ms, statusRequest);
        draft.save(path());
        const auto index = std::make_shared<RecordingIndex>();
        std::atomic<bool> halfway = false;
        BackgroundJob job([&](const BackgroundJob::Report& report) {
            const auto stall = [&](double share) {
                halfway = share > 0.5;
                while (halfway) {
                    report(share);
                    std::this_thread::yield();
                }
            };
            IndexBuilder(*index, m_protocols).build({path()}, {.onProgress = stall});
        });
        std::optional<BackgroundJob::Outcome> outcome;
        connect(&job, &BackgroundJob::finished, [&](BackgroundJob::Outcome how) { outcome = how; });
        QVERIFY(eventually([&] { return halfway.load(); }));
        job.cancel();
        QVERIFY(eventually([&] { return outcome.has_value(); }));
        QCOMPARE(outcome, BackgroundJob::Outcome::Cancelled);
        const FrameNumber read = index->frameCount(0);
        QVERIFY(read > 1900 && read < 2100);
        QVERIFY(Player(index).seekToFrame(0, read));
    }

private:
    ProtocolRegistry m_protocols;
    QTemporaryDir m_folder;
};

FIELDWATCH_TEST(PlayerTest)

} // namespace fieldwatch::testing

#include "player_test.moc"
