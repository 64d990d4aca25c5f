#include "app/remote/link_messages.h"
#include "app/remote/messages.h"
#include "app/remote/outbox.h"
#include "app/remote/topics.h"
#include "app/site/site.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QtEndian>

#include <random>

namespace fieldwatch::testing {

class MessagesTest : public QObject {
    Q_OBJECT

    static QByteArray pack(const QByteArray& content) { return '\1' + qCompress(content); }

    static remote::Batch sampleBatch()
    {
        return {"digest",
                7,
                epoch + 2s,
                epoch + 3s,
                true,
                {},
                {StoredFrame({hex("10 08"), epoch, 41, Direction::Outbound}),
                 Marker::command({"reset", {"a b"}}, epoch + 1s),
                 StoredFrame({hex("FF"), epoch + 1s, 42, Direction::Inbound, Rejection::Noise})},
                hex("01 02")};
    }

private slots:
    void aStoredPositionOfFormat1SaysWhereToGoOn()
    {
        const QTemporaryDir data;
        writeFile(Journal::pathIn(data.path()), readFile(sourcePath("tests/app/samples/journal-1.sqlite")));
        const auto waiting = [&data] {
            remote::Outbox outbox(data.path());
            outbox.refresh();
            return outbox.take(10).size();
        };
        QCOMPARE(waiting(), 1U);
        writeFile(data.filePath("published.json"),
                  readFile(sourcePath("tests/app/samples/published-1.json")));
        QCOMPARE(waiting(), 0U);
    }

    void namesStayTextInTopics()
    {
        const remote::Topic topic{"동관/1+#", remote::Channel::Frames, "50% a/b\n"};
        QCOMPARE(topicText(topic), "fieldwatch/동관%2F1%2B%23/frames/50%25 a%2Fb%0A");
        QCOMPARE(remote::parseTopic(topicText(topic)), topic);
        for (const char* text :
             {"", "fieldwatch", "other/a/status", "fieldwatch//status", "fieldwatch/%61/status",
              "fieldwatch/a/status/b", "fieldwatch/a%0A/status", "fieldwatch/a/frames"})
            QVERIFY2(!remote::parseTopic(text), text);
    }

    void noStationCanTakeAnothersLabel()
    {
        QCOMPARE(remote::labelOf("north", "tower"), "[north] tower");
        QVERIFY(remote::isLabelOf("north", remote::labelOf("north", "] x")));
        QVERIFY(!remote::isLabelOf("north", remote::labelOf("north] tower")));
        QVERIFY(!remote::isLabelOf("north] tower", remote::labelOf("north", "tower]")));
    }

    void anEventIsReadAsTheManualWritesIt()
    {
        const Event event =
            remote::parseEvent(R"({"id": 12, "time": "2026-01-05T09:30:00.000000Z", "link": "a",
            "category": "fire", "source": "input/1/7/2", "change": "raised", "text": "<b>", "later": 1})")
                .event;
        QCOMPARE(event.id, 12);
        QCOMPARE(event.time, epoch);
        QVERIFY(event.category == Category::Fire && event.kind == EventKind::Raised && event.text == u"<b>");
    }

    void refusalsNameTheirCause()
    {
        QCOMPARE(errorOf([] { remote::parseEvent(R"({"id": 1e300})"); }), "Its \"id\" is missing or wrong.");
        QCOMPARE(errorOf([] { remote::parseEvent(QByteArray(70'000, ' ')); }),
                 "It has 70000 bytes, and the limit is 65536.");
        QVERIFY(errorOf([] { remote::parseSummary(R"({"format": 2})"); }).contains("newer Fieldwatch"));
        const remote::Summary crowded{.links = std::vector<remote::LinkSummary>(257, {"a"})};
        QCOMPARE(errorOf([&] { remote::parseSummary(encode(crowded)); }),
                 "Its \"links\" has more than 256 entries.");
    }

    void aBatchKeepsItsFramesAndMarkers()
    {
        for (const QByteArray& payload :
             {encode(sampleBatch()), readFile(sourcePath("tests/app/samples/batch-1.bin"))}) {
            const remote::Batch batch = remote::parseBatch(payload);
            QVERIFY(batch.sequence == 7 && batch.until == epoch + 2s && batch.state == hex("01 02"));
            QCOMPARE(std::get<Marker>(batch.traffic.at(1)).arguments, (QStringList{"reset", "a b"}));
            const Frame last = std::get<StoredFrame>(batch.traffic.at(2)).view();
            QVERIFY(last.number == 42 && last.time == epoch + 1s && last.rejection == Rejection::Noise);
            QCOMPARE(toHex(last.bytes), "FF");
        }
    }

    void unpackingStopsAtTheLimitWhateverTheHeaderClaims()
    {
        QByteArray bomb = pack(QByteArray(33 << 20, '\0'));
        QVERIFY(errorOf([&] { remote::parseBatch(bomb); }).contains("the limit is 33554432"));
        qToBigEndian<quint32>(1000, bomb.data() + 1);
        QCOMPARE(errorOf([&] { remote::parseBatch(bomb); }), "It is damaged.");
    }

    void aSetupsPathsAndPortAreNeverOpened()
    {
        const ProtocolRegistry protocols;
        const QTemporaryDir folder;
        writeFile(folder.filePath("points.csv"), readFile(sourcePath("tests/app/samples/points-1.csv")));
        const QString json = R"({"protocol": "fire", "role": "master", "port": "%1", "scenario": "%1",
                                 "settings": {"points": "%1", "plans": ["%1"]}})";
        const remote::RemoteSetup remote =
            remote::parseSetup(pack(json.arg(folder.filePath("points.csv")).toUtf8()), protocols);
        QVERIFY(remote.engine && remote.setup.settings.attachments().empty());
    }

    void theDemosFilesTravelWithItsLinks()
    {
        const ProtocolRegistry protocols;
        for (const LinkConfig& link : demoSite(protocols).links) {
            const remote::RemoteSetup remote = remote::parseSetup(
                remote::encodeSetup(link.setup, protocols.get(link.setup.protocol)), protocols);
            QVERIFY(remote.setup.settings.attachments() == link.setup.settings.attachments());
        }
    }

    void aPlanThatWouldOpenAnotherFileIsLeftOut()
    {
        const ProtocolRegistry protocols;
        LinkSetup setup = protocols.get("fire").defaultSetup();
        const auto drawing = [](const QByteArray& reference) {
            return "<svg><image xlink:href='" + reference + "'/></svg>";
        };
        setup.settings.attach("plans",
                              {{"photo.svg", drawing("data:image/png;base64,iVBORw0KGgo=")},
                               {"file.svg", drawing("local.png")},
                               {"nested.svg", drawing("data:image/png;base64,PHN2Zz4=")},
                               {"style.svg", "<?xml-stylesheet type='text/css' href='local.css'?><svg/>"},
                               {"packed.svg", "\x1F\x8B\x08"}});
        const remote::RemoteSetup remote =
            remote::parseSetup(remote::encodeSetup(setup, protocols.get("fire")), protocols);
        QCOMPARE(remote.setup.settings.files("plans").size(), 1);
        QCOMPARE(remote.setup.settings.file("plans")->name, "photo.svg");
        QCOMPARE(remote.warnings.size(), 4);
    }

    void onlyChangedAlarmsAreSent()
    {
        const auto alarm = [](std::uint64_t id, const char* source) {
            return Alarm{.id = id, .key = {Category::Fire, source, {}}};
        };
        Alarm acknowledged = alarm(1, "acknowledged");
        acknowledged.acknowledged = true;
        QStringList changes;
        for (const Alarm& each :
             remote::changedAlarms({alarm(1, "acknowledged"), alarm(2, "gone"), alarm(3, "relisted")},
                                   {acknowledged, alarm(4, "relisted"), alarm(5, "new")}))
            changes << each.key.source + (each.present ? " on" : " off");
        QCOMPARE(changes, (QStringList{"new on", "gone off"}));
    }

    void damagedMessagesAreReadOrRefusedAndNothingElse()
    {
        const ProtocolRegistry protocols;
        const Protocol& fire = protocols.get("fire");
        const Event event{1, epoch};
        const std::vector<std::pair<QByteArray, std::function<void(const QByteArray&)>>> parsers{
            {encode(remote::StationEvent{"a", event}), remote::parseEvent},
            {encode(remote::EventHistory{"a", {1, 2}, {event}}), remote::parseHistory},
            {encode(remote::SetupPart{2, 5, "abc"}), remote::parseSetupPart},
            {encode(remote::Summary{.links = {{"a"}}}), remote::parseSummary},
            {encode(remote::AlarmUpdate{1, true, {Alarm{.raisedAt = epoch}}}), remote::parseAlarms},
            {encode(remote::Request{remote::Request::Want::Events, {1, 2}}), remote::parseRequest},
            {qUncompress(encode(sampleBatch()).mid(1)),
             [](const QByteArray& bytes) { remote::parseBatch(pack(bytes)); }},
            {qUncompress(remote::encodeSetup(fire.defaultSetup(), fire).mid(1)),
             [&](const QByteArray& bytes) { remote::parseSetup(pack(bytes), protocols); }}};
        std::mt19937 random(1);
        for (const auto& parser : parsers) {
            QCOMPARE(errorOf([&] { parser.second(parser.first); }), QString());
            int refused = 0;
            for (int round = 0; round < 500; ++round) {
                QByteArray damaged = parser.first;
                damaged[qsizetype(random()) % damaged.size()] = char(random());
                refused += errorOf([&] { parser.second(damaged); }).isEmpty() ? 0 : 1;
            }
            QVERIFY(refused > 0);
        }
    }
};

FIELDWATCH_TEST(MessagesTest)

} // namespace fieldwatch::testing

#include "messages_test.moc"
