#include "tests/protocols/eis/eis_testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fieldwatch::testing {

class StationFileTest : public QObject {
    Q_OBJECT

    static QString problemWith(const QByteArray& text)
    {
        return errorOf([&text] { eis::readStation({"s.json", text}); });
    }

    static QString routeOf(const Attachment& file, const QString& point)
    {
        for (const QJsonValueRef element : eis::EisProtocol().inspect(file).value("elements").toArray()) {
            const QJsonObject object = element.toObject();
            if (object["point"] == point)
                return QJsonDocument(QJsonArray{object["tracks"], object["switches"]})
                    .toJson(QJsonDocument::Compact);
        }
        return {};
    }

private slots:
    void theSampleSurvivesASave()
    {
        const QByteArray sample = readFile(sourcePath("resources/demo/eis-station.json"));
        QCOMPARE(eis::writeStation(eis::readStation({"s.json", sample})), sample);
    }

    void routesAreTracedOnTheDiagram()
    {
        const Attachment demo = eis::demoStationFile();
        QCOMPARE(routeOf(demo, "route/3"), R"([[3,4,7],{"21":"normal","22":"reverse"}])");
        QCOMPARE(routeOf(demo, "route/5"), R"([[11,8,6],{"31":"normal","51":"reverse"}])");
        QCOMPARE(routeOf(demo, "route/13"), R"([[8,9],{"31":"reverse"}])");
        const eis::TrackPlan plan(eis::readStation(demo));
        QCOMPARE(plan.paths().size(), 14U);
        QCOMPARE(plan.entries().size(), 2U);
        QVERIFY(!plan.trace({eis::Kind::Signal, 1}, {eis::Kind::Signal, 6}));
    }

    void aTrainCannotTurnOnAPlainCrossing()
    {
        const eis::TrackPlan plan(eis::readStation({"s.json", R"({"format": 1, "diagram": [
            {"piece": "track", "at": [0,2], "to": [4,2], "track": 1}, {"piece": "track", "at": [0,0], "to": [4,4], "track": 2},
            {"piece": "signal", "at": [0,2], "number": 1}]})"}));
        QVERIFY(plan.trace({eis::Kind::Signal, 1}, {eis::Kind::Track, 1}));
        QVERIFY(!plan.trace({eis::Kind::Signal, 1}, {eis::Kind::Track, 2}));
    }

    void mistakesAreNamedWithTheirPlace()
    {
        QVERIFY(problemWith("{\n\"format\": 1,,\n}").startsWith("s.json: Line 2 "));
        QVERIFY(problemWith(R"({"format": 2})").contains("newer version"));
        QCOMPARE(problemWith(R"({"format": 1, "elements": [{"id": "track/1"}, {"id": "track/1"}]})"),
                 "s.json: \"elements\", entry 2: track/1 is listed twice.");
        QVERIFY(problemWith(R"({"format": 1, "elements": [{"id": "track/70000"}]})").contains("track/70000"));
        QVERIFY(problemWith(R"({"format": 1, "elements": [{"id": "track/1", "nmae": "x"}]})")
                    .contains("\"nmae\""));
        QVERIFY(problemWith(R"({"format": 1, "diagram": [{"piece": "track", "at": [0,0], "to": [1,5]}]})")
                    .contains("45 degrees"));
        QVERIFY(problemWith(R"({"format": 1, "diagram": [{"piece": "buffer", "at": [0,1e9]}]})")
                    .contains("-500 to 500"));
        QVERIFY(problemWith(QByteArray(3 << 20, ' ')).contains("2 MiB"));
    }

    void anElementListAddsToTheStation()
    {
        const eis::Station station = eis::stationOf(withElementList(
            "종류;번호;이름;시점;종점 궤도\n선로전환기;21;21A;;\n진로;40;;1;77\n", withDemoStation()));
        QCOMPARE(station.nameOf({eis::Kind::Switch, 21}), "21A");
        QVERIFY(station.find({eis::Kind::Switch, 21})->offset == 0);
        QCOMPARE(station.routesFrom({eis::Kind::Signal, 1}).size(), 4U);
        QVERIFY(station.find({eis::Kind::Track, 77}));
        const QString problem =
            errorOf([] { eis::stationOf(withElementList("kind,number,offset\nswitch,1,4\ntrack,2,4\n")); });
        QVERIFY2(problem.contains("list.csv") && problem.contains('3') &&
                     problem.contains("same offset as switch/1"),
                 qPrintable(problem));
    }

    void aChecklistOfFormatOneIsRead()
    {
        const Attachment file{
            "c.csv", "element,name,bit,bit name,reported on,reported off,ticked on,ticked off,format\n"
                     "switch/21,21,2,LK,yes,yes,,2026-01-05 09:30,1\n"};
        QVERIFY(eis::EisProtocol().canInspect(file));
        QCOMPARE(QJsonDocument(eis::EisProtocol().inspect(file)).toJson(QJsonDocument::Compact),
                 R"({"ticks":[{"bit":2,"on":false,"point":"switch/21","time":"2026-01-05 09:30"}]})");
    }

    void onlyItsOwnFilesAreClaimed()
    {
        const eis::EisProtocol protocol;
        QVERIFY(protocol.canInspect(eis::demoStationFile()));
        QVERIFY(protocol.canInspect({"a.csv", "kind,number\nswitch,1\n"}));
        QVERIFY(protocol.canInspect({"a.csv", "My station\nkind,number\nswitch,\n"}));
        QVERIFY(!protocol.canInspect({"a.csv", "panel,transponder,channel,type\n1,1,1,smoke\n"}));
        QVERIFY(!protocol.canInspect({"site.json", R"({"format": 1, "links": [{"elements": "a.csv"}]})"}));
    }
};

FIELDWATCH_TEST(StationFileTest)

} // namespace fieldwatch::testing

#include "station_file_test.moc"
