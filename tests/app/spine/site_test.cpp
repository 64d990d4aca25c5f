#include "app/station/station.h"
#include "tests/app/support/terminal_peer.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QPointer>

namespace fieldwatch::testing {

class SiteTest : public QObject {
    Q_OBJECT

    const ProtocolRegistry protocols;
    const QByteArray points = "panel,transponder,channel,type,name\n1,7,2,smoke,Lobby\n";

private slots:
    void aMistakeNamesItsKey_data()
    {
        QTest::addColumn<QByteArray>("link");
        QTest::addColumn<QString>("message");
        QTest::newRow("protocol") << QByteArray(R"({"protocol": "modbus", "port": "x"})")
                                  << "links[0].protocol: Unknown protocol \"modbus\"";
        QTest::newRow("port") << QByteArray(R"({"protocol": "fire"})")
                              << "links[0].port: This key is missing.";
        QTest::newRow("baud") << QByteArray(R"({"protocol": "fire", "port": "x", "baud": 96.5})")
                              << "links[0].baud: Write a whole number";
        QTest::newRow("rts") << QByteArray(R"({"protocol": "fire", "port": "x", "rts": "high"})")
                             << "links[0].rts: Write one of";
        QTest::newRow("role") << QByteArray(R"({"protocol": "fire", "port": "x", "role": "boss"})")
                              << "links[0].role: Write one of";
        QTest::newRow("setting") << QByteArray(
                                        R"({"protocol": "fire", "port": "x", "settings": {"panels": 9}})")
                                 << "links[0].settings: panels must be a whole number from 1 to 8";
        QTest::newRow("file")
            << QByteArray(R"({"protocol": "fire", "port": "x", "settings": {"points": "gone.csv"}})")
            << "gone.csv: No such file";
        QTest::newRow("name")
            << QByteArray(R"({"protocol": "fire", "port": "x"}, {"protocol": "fire", "port": "y"})")
            << "links[1].name: Another link";
        QTest::newRow("syntax") << QByteArray("{\n\"protocol\" \"fire\"}") << "Line 2 is not valid JSON";
    }

    void aMistakeNamesItsKey()
    {
        QFETCH(QByteArray, link);
        QFETCH(QString, message);
        const QTemporaryDir folder;
        writeFile(folder.filePath("site.json"), R"({"format": 1, "links": [)" + link + "]}");
        const QString error = errorOf([&] { loadSite(folder.filePath("site.json"), protocols); });
        QVERIFY2(error.startsWith(folder.filePath("site.json")) && error.contains(message),
                 qPrintable(error));
    }

    void anotherJsonFileIsNotTakenForAnEmptySite()
    {
        for (const char* path : {"resources/demo/fire-layout.json", "tests/app/samples/bookmarks-1.json"})
            QVERIFY(errorOf([&] { loadSite(sourcePath(path), protocols); }).contains("This is not a site"));
    }

    void aNewerFormatIsRefused()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("site.json"), R"({"format": 3, "links": []})");
        QVERIFY(
            errorOf([&] { loadSite(folder.filePath("site.json"), protocols); }).contains("newer Fieldwatch"));
    }

    void unknownKeysWarnAndSurviveASaveElsewhere()
    {
        const QTemporaryDir folder;
        QDir(folder.path()).mkdir("copy");
        writeFile(folder.filePath("points.csv"), points);
        writeFile(folder.filePath("site.json"),
                  "\xEF\xBB\xBF"
                  R"({"format": 1, "owner": [1], "recording": {"keep": true}, "links":
            [{"protocol": "fire", "port": "/dev/ttyS0", "colour": "red", "settings": {"points": "points.csv", "future": 5}}]})");
        Site site = loadSite(folder.filePath("site.json"), protocols);
        QCOMPARE(site.warnings.size(), 4);
        QCOMPARE(site.warnings.filter("links[0].settings.future").size(), 1);
        saveSite(site, folder.filePath("copy/site.json"), protocols);

        const QJsonDocument saved = QJsonDocument::fromJson(readFile(folder.filePath("copy/site.json")));
        QCOMPARE(saved["owner"][0], 1);
        QCOMPARE(saved["recording"]["keep"], true);
        QCOMPARE(saved["links"][0]["colour"], "red");
        QCOMPARE(saved["links"][0]["settings"]["future"], 5);
        QCOMPARE(saved["links"][0]["settings"]["points"], "../points.csv");
    }

    void theUseOfRtsSurvivesASave()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.json");
        writeFile(path,
                  R"({"format": 1, "links": [{"protocol": "fire", "port": "x", "rts": "off-to-send"}]})");
        Site site = loadSite(path, protocols);
        QVERIFY(site.links.front().port.rts == RtsUse::OffToSend);
        saveSite(site, path, protocols);
        QCOMPARE(QJsonDocument::fromJson(readFile(path))["links"][0]["rts"], "off-to-send");
    }

    void theDemoIsAnOrdinarySiteThatCanBeSaved()
    {
        const QTemporaryDir folder;
        Site demo = demoSite(protocols);
        QCOMPARE(demo.warnings, QStringList());
        saveSite(demo, folder.filePath("demo.json"), protocols);
        const Station station(protocols, loadSite(folder.filePath("demo.json"), protocols), {},
                              Attention::None);
        QCOMPARE(station.site().links.size(), demo.links.size());
        for (std::size_t index = 0; index < demo.links.size(); ++index)
            QVERIFY(station.site().links[index].setup.settings.attachments() ==
                    demo.links[index].setup.settings.attachments());
    }

    void anEditedFileNeverOverwritesAStranger()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("points.csv"), "somebody else's");
        Station station(protocols, {.links = {{protocols.get("fire").defaultSetup(), {"/dev/ttyUSB99"}}}},
                        folder.filePath("data"), Attention::None);
        station.start();
        for (const QByteArray& content : {points, points + "1,8,1,heat,Kitchen\n"}) {
            Settings change;
            change.attach("points",
                          {{station.site().path.isEmpty() ? "points.csv" : "points-2.csv", content}});
            station.changeSettings("fire", change);
            QVERIFY(station.isModified());
            station.save(folder.filePath("site.json"));
            QCOMPARE(readFile(folder.filePath("points-2.csv")), content);
        }
        QCOMPARE(readFile(folder.filePath("points.csv")), "somebody else's");
    }

    void aRefusedChangeLeavesTheLinkRunning()
    {
        const QTemporaryDir folder;
        Station station(protocols, {.links = {{protocols.get("fire").defaultSetup(), {"/dev/ttyUSB99"}}}},
                        folder.path(), Attention::None);
        station.start();
        const QPointer<Link> before = station.link("fire");
        QVERIFY(errorOf([&] { station.changeSettings("fire", {{"panels", "0"}}); }).contains("from 1 to 8"));
        QVERIFY(errorOf([&] { station.addLink(before->config()); }).contains("Another link"));
        QVERIFY(before && !station.isModified());
    }
};

FIELDWATCH_TEST(SiteTest)

} // namespace fieldwatch::testing

#include "site_test.moc"
