#include "tests/protocols/fire/fire_rig.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringEncoder>

namespace fieldwatch::testing {

class FirePointListTest : public QObject {
    Q_OBJECT

private slots:
    void koreanHeadersAndTypesInAnyOrder()
    {
        const Attachment file{
            "p.csv",
            "본관 회로표\n구역;층;이름;종류;회로;중계기;중계반\n동측;지하 1층;전기실;연기;2;7;1\n동측;3F;복도;경종;2;7;1\n"};
        const fire::FireProtocol protocol;
        QVERIFY(protocol.canInspect(file));
        const QJsonArray points = protocol.inspect(file)["points"].toArray();
        QCOMPARE(points.at(0).toObject(), (QJsonObject{{"point", "input/1/7/2"},
                                                       {"type", "smoke"},
                                                       {"name", "전기실"},
                                                       {"floor", "지하 1층"},
                                                       {"level", -1},
                                                       {"zone", "동측"}}));
        QCOMPARE(points.at(1)["point"].toString(), "output/1/7/2");
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            QVERIFY(protocol.canInspect(
                {"p.csv", QStringEncoder(encoding).encode(QString::fromUtf8(file.content))}));
        QVERIFY(protocol.canInspect({"p.csv", file.content + "\xFF"}));
        QVERIFY(!protocol.canInspect({"site.json", R"({"panels": 1, "transponders": 2})"}));
        QVERIFY(!protocol.canInspect({"x.csv", "kind,number,name\nswitch,21,A\n"}));
    }

    void floorsAreReadAsPeopleWriteThem()
    {
        for (const char* text : {"3", "3F", "3 층", "지상3층", "Floor 3", "3.0", "03"})
            QVERIFY2(fire::Floor::parse(text) == (fire::Floor{3, "3"}), text);
        for (const char* text : {"B2", "b2f", "-2", "지하2층", "Basement 2"})
            QVERIFY2(fire::Floor::parse(text) == (fire::Floor{-2, "B2"}), text);
        QVERIFY(fire::Floor::parse("Roof") == (fire::Floor{std::nullopt, "Roof"}));
    }

    void withoutANameTheAddressIsShown()
    {
        const fire::PointList list(
            {"p.csv", "panel,transponder,channel,type,name,floor,zone\n1,7,2,smoke,Lab %2,7,East\n"});
        QCOMPARE(list.describe(fire::PointId{fire::Side::Input, {1, 7}, 2}),
                 "Floor 7, Lab %2 (Smoke detector, zone East, 1/7/2)");
        QCOMPARE(list.describe(fire::PointId{fire::Side::Input, {1, 7}, 3}),
                 "Panel 1, transponder 7, input 3");
    }

    void faultyRowsAreNamed()
    {
        const auto refusal = [](const QByteArray& rows) {
            const Attachment file{"p.csv", "panel,transponder,channel,type\n" + rows};
            return fire::PointList::recognises(file) ? errorOf([&] {
                FireRig rig(withFile({{"panels", "2"}}, "points", file.name, file.content));
            })
                                                     : QString();
        };
        QCOMPARE(refusal("1,7,2,smoke\n\n1,7,2,heat"), "p.csv, row 4: input/1/7/2 is already in row 2.");
        QCOMPARE(refusal("1,255,2,smoke"),
                 "p.csv, row 2, column \"transponder\": 255 is out of range: it must be from 1 to 254.");
        QVERIFY(refusal("1,7,2,fog").contains("\"fog\" is not known. Use one of: smoke, heat"));
        QVERIFY(refusal("1,7,2,smoke,extra").contains("more cells"));
        QVERIFY(refusal("3,7,2,smoke").startsWith("p.csv, row 2: panel 3 would never be polled."));
    }
};

FIELDWATCH_TEST(FirePointListTest)

} // namespace fieldwatch::testing

#include "point_list_test.moc"
