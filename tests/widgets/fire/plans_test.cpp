#include "tests/widgets/fire/fire_screen.h"
#include "widgets/fire/plan_view.h"

#include <QBuffer>
#include <QTemporaryDir>

namespace fieldwatch::testing {

class FirePlansTest : public QObject {
    Q_OBJECT

    static constexpr fire::PointId hall{fire::Side::Input, {1, 1}, 1};

    static Settings house()
    {
        return withFile({{"panels", "1"}}, "points", "p.csv",
                        "panel,transponder,channel,type,name,floor\n1,1,1,smoke,Hall,1\n1,1,2,heat,Loft,2\n");
    }

    static void drag(fire::PlanView& view, int symbol, const QPoint& to)
    {
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, view.symbolArea(symbol).center().toPoint());
        QTest::mouseMove(view.viewport(), to);
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, to);
    }

private slots:
    void aPngIsChosenAndAPointIsDraggedOntoIt()
    {
        const QTemporaryDir folder;
        QImage picture(400, 200, QImage::Format_RGB32);
        picture.fill(QColor(255, 255, 0));
        QVERIFY(picture.save(folder.filePath("ground.png")));
        FireScreen screen(house());
        clickTab(screen.panel, "plans");
        chooseFileNext(folder.filePath("ground.png"));
        screen.press("choosePlan");
        QCOMPARE(fire::PlanSet(screen.changed).planOf("1")->name, "ground.png");
        QVERIFY(!fire::PlanSet(screen.changed).planOf("2"));
        auto* view = screen.shown<fire::PlanView>();
        QCOMPARE(view->viewport()->grab().toImage().pixelColor(view->sheetArea().center().toPoint()).hue(),
                 60);
        savePicture(screen.panel, "fire-unplaced");

        const auto quarter = [view] {
            return (view->sheetArea().topLeft() * 3 / 4 + view->sheetArea().bottomRight() / 4).toPoint();
        };
        const auto place = [&screen] {
            return fire::PlanSet(screen.changed).placeOf(hall).value_or(QPointF(-1, -1));
        };
        drag(*view, 0, quarter());
        QCOMPARE(place(), QPointF(-1, -1));
        screen.press("placePoints");
        drag(*view, 0, quarter());
        QVERIFY((place() - QPointF(0.25, 0.25)).manhattanLength() < 0.01);
        QTest::keyClick(view, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY((place() - QPointF(0.26, 0.25)).manhattanLength() < 0.005);
        QTest::keyClick(view, Qt::Key_Delete);
        QCOMPARE(place(), QPointF(-1, -1));
    }

    void aPlanIsFoundByItsNameAndNeverWrittenOver()
    {
        fire::PlanSet plans(withFile({}, "plans", "2F.svg", "first"));
        QCOMPARE(plans.planOf("2")->content, "first");
        plans.setPlan("3", {"2F.svg", "second"});
        QCOMPARE(plans.planOf("2")->content, "first");
        QCOMPARE(plans.planOf("3")->name, "2F-2.svg");
    }

    void theDemoPlacesEveryPoint()
    {
        const Settings settings = towerSettings();
        const fire::PlanSet plans(settings);
        const fire::PointList points(settings.files("points").at(0));
        for (const fire::ListedPoint& point : points.all())
            QVERIFY(plans.placeOf(point.id) && plans.planOf(point.floor.key));
    }

    void aPlanIsBounded()
    {
        const auto refusal = [](const QByteArray& content) {
            return errorOf([&] { fire::PlanPicture picture({"plan", content}); });
        };
        const auto svg = [](const QByteArray& body) -> QByteArray {
            return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
                   "viewBox='0 0 9 9'>" +
                   body + "</svg>";
        };
        const auto png = [](int width, int height) {
            QImage image(width, height, QImage::Format_Mono);
            image.fill(0);
            QBuffer buffer;
            image.save(&buffer, "png");
            return buffer.data();
        };
        const auto embedded = [](const QByteArray& file) -> QByteArray {
            return "<image width='9' height='9' xlink:href='data:image/png;base64," + file.toBase64() + "'/>";
        };
        const auto groups = [&](int depth) {
            return svg(QByteArray("<g>").repeated(depth) + QByteArray("</g>").repeated(depth));
        };
        const auto cubed = [&](int copies) {
            const auto uses = [copies](char id) {
                return (QByteArray("<use xlink:href='#") + id + "'/>").repeated(copies);
            };
            return svg(uses('c') + "<defs><rect id='a' width='1' height='1'/><g id='b'>" + uses('a') +
                       "</g><g id='c'>" + uses('b') + "</g></defs>");
        };

        QVERIFY(refusal(svg(QByteArray(16 << 20, ' '))).contains("too large"));
        QCOMPARE(refusal(png(8000, 4000)), "");
        QVERIFY(refusal(png(8000, 4001)).contains("too large"));
        QCOMPARE(refusal(svg(embedded(png(4000, 4000)))), "");
        QVERIFY(refusal(svg(embedded(png(4000, 4000)).repeated(3))).contains("too large"));
        QCOMPARE(refusal(groups(255)), "");
        QVERIFY(refusal(groups(256)).contains("nest 256 deep"));
        QCOMPARE(refusal(cubed(50)), "");
        QVERIFY(refusal(cubed(1000)).contains("too intricate"));
        QVERIFY(refusal(svg(embedded(cubed(1000)))).contains("too intricate"));
        QVERIFY(refusal(svg("<g id='a'><use xlink:href='#a'/></g>")).contains("too intricate"));
        QVERIFY(refusal(QByteArray::fromHex("1F8B0800")).contains("plain SVG"));
    }

    void faultyFilesAreNamedAndSupervisionGoesOn()
    {
        const auto fault = [](const QByteArray& layout) {
            return fire::PlanSet(withFile({}, "layout", "l.json", layout)).fault();
        };
        QVERIFY(fault("{\n\"format\": 1,,\n}").startsWith("l.json: Line 2 "));
        QVERIFY(fault(R"({"format": 2})").contains("newer"));
        QVERIFY(
            fault(R"({"format": 1, "points": {"input/1/1/1": [2, 0]}})").contains("\"input/1/1/1\" must be"));
        QCOMPARE(errorOf([] {
                     fire::PlanPicture picture({"1.png", "\x89PNG"});
                 }),
                 "1.png cannot be read as a PNG or SVG picture.");

        FireScreen screen(withFile(withFile(house(), "layout", "l.json", "{"), "plans", "1.png", "\x89PNG"));
        screen.inject("fire 1/1/1");
        QCOMPARE(screen.banner(), "Floor 1, Hall");
        clickTab(screen.panel, "plans");
        QVERIFY(!screen.shown<QWidget>("placePoints")->isEnabled());
    }
};

FIELDWATCH_TEST(FirePlansTest)

} // namespace fieldwatch::testing

#include "plans_test.moc"
