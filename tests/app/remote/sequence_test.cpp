#include "app/remote/event_sequence.h"
#include "tests/support/testing.h"

#include <numeric>
#include <random>

namespace fieldwatch::testing {

using remote::EventId;
using remote::IdRange;

class SequenceTest : public QObject {
    Q_OBJECT

    struct Copy {
        Copy() { restart({}); }
        void restart(const remote::CopyCursor& cursor)
        {
            sequence.emplace(cursor, remote::EventSequence::Listener{
                                         [this](const Event& event) { ids.push_back(event.id); },
                                         [this](const QString& text) { remarks << text; }});
        }
        void give(EventId id, const QString& journal = "a")
        {
            sequence->onEvent({journal, eventNumber(id)}, epoch);
        }

        std::optional<remote::EventSequence> sequence;
        std::vector<EventId> ids;
        QStringList remarks;
    };

    static Event eventNumber(EventId id) { return {id, epoch + std::chrono::seconds(id)}; }

    static remote::EventHistory historyOf(IdRange range)
    {
        remote::EventHistory history{"a", range};
        for (EventId id = range.first; id <= range.last; ++id)
            history.events.push_back(eventNumber(id));
        return history;
    }

private slots:
    void lossesRepeatsAndRestartsLeaveEachEventOnceAndInOrder()
    {
        constexpr EventId count = 300;
        std::vector<EventId> expected(count);
        std::iota(expected.begin(), expected.end(), 1);
        for (unsigned seed = 1; seed <= 50; ++seed) {
            std::mt19937 random(seed);
            Copy copy;
            for (EventId id = 1; id <= count; ++id) {
                if (random() % 4 != 0)
                    copy.give(id);
                if (random() % 5 == 0)
                    copy.give(1 + EventId(random()) % id);
                if (const auto wanted = copy.sequence->wanted(); wanted && random() % 6 == 0)
                    copy.sequence->onHistory(historyOf(*wanted), epoch);
                if (random() % 40 == 0)
                    copy.restart(remote::cursorFromText(toStoredText(copy.sequence->cursor())));
            }
            copy.sequence->onSummary("a", count, epoch);
            while (const auto wanted = copy.sequence->wanted())
                copy.sequence->onHistory(historyOf(*wanted), epoch);
            QCOMPARE(copy.ids, expected);
            QCOMPARE(copy.remarks, QStringList());
        }
    }

    void aGapThatStaysIsReportedAndStillFilledAfterARestart()
    {
        Copy copy;
        for (const EventId id : {1, 4, 5})
            copy.give(id);
        copy.sequence->advance(epoch + 9s);
        QCOMPARE(copy.ids, std::vector<EventId>{1});
        copy.sequence->advance(epoch + 10s);
        QCOMPARE(copy.remarks, QStringList{"Gap: the station's events 2 to 3 have not arrived."});
        QCOMPARE(copy.sequence->outstanding(), 2);

        copy.restart(remote::cursorFromText(toStoredText(copy.sequence->cursor())));
        QCOMPARE(copy.sequence->wanted(), (IdRange{2, 3}));
        copy.sequence->onHistory(historyOf({1, 5}), epoch);
        QCOMPARE(copy.ids, (std::vector<EventId>{1, 4, 5, 2, 3}));
        QCOMPARE(copy.remarks.last(), "The missing events have arrived.");
        QVERIFY(!copy.sequence->wanted());
    }

    void eventsThatTheStationNoLongerHasAreWrittenOff()
    {
        Copy copy;
        copy.give(5);
        copy.sequence->onHistory({"a", {1, 4}, {eventNumber(4)}}, epoch);
        QCOMPARE(copy.ids, (std::vector<EventId>{4, 5}));
        QCOMPARE(copy.remarks, QStringList{"Gap: the station's events 1 to 3 are no longer in its journal."});
        QVERIFY(!copy.sequence->wanted());
    }

    void onlyTheRecentPastOfANewStationIsFetched()
    {
        Copy copy;
        copy.sequence->onSummary("a", 1'000'000, epoch);
        copy.give(7);
        QCOMPARE(copy.sequence->wanted(), (IdRange{990'001, 1'000'000}));
        QVERIFY(copy.ids.empty() && copy.remarks.join(' ').contains("first 990000 events are not copied"));
    }

    void aJournalPutBackToABackupGivesItsNewEventsOnly()
    {
        Copy copy;
        copy.give(1);
        copy.sequence->onHistory(historyOf({2, 9}), epoch);
        copy.ids.clear();
        const Event reused{3, epoch + 1h};
        copy.sequence->onEvent({"a", reused}, epoch);
        copy.sequence->onHistory(historyOf({1, 2}), epoch);
        copy.sequence->onEvent({"a", reused}, epoch);
        QCOMPARE(copy.ids, std::vector<EventId>{3});
        QCOMPARE(copy.remarks.size(), 1);
    }

    void twoStationsUnderOneNameAreNotCopiedOverAndOver()
    {
        Copy copy;
        for (const QString journal : {"a", "b", "a", "b"})
            copy.give(1, journal);
        QCOMPARE(copy.ids.size(), 2);
        QVERIFY(copy.remarks.last().contains("Two stations may have this name"));
    }

    void aStoredPositionKeepsItsMeaning()
    {
        const remote::CopyCursor cursor = remote::cursorFromText(
            R"({"first":3,"forgotten":false,"journal":"18","latest_ns":"1767605400000000000","missing":[[5,6]],)"
            R"("newest":9,"reused_after_ns":"0","reused_ids":0})");
        QCOMPARE(cursor, (remote::CopyCursor{"18", 3, 9, epoch, {{5, 6}}}));
    }
};

FIELDWATCH_TEST(SequenceTest)

} // namespace fieldwatch::testing

#include "sequence_test.moc"
