#include "app/report/report_pdf.h"
#include "protocols/lon/address_text.h"
#include "protocols/lon/change_history.h"
#include "tests/app/handover/pdf_text.h"
#include "tests/app/support/window_rig.h"
#include "translations/language.h"

#include <QProcess>

namespace fieldwatch::testing {

class ReportTest : public QObject {
    Q_OBJECT

    static ReportDocument reportOf(Station& station, Time since = {})
    {
        return composeReport(
            snapshotOf(station),
            {.site = "Demo site", .customer = "customer1", .engineer = "engineer1", .since = since});
    }

    static ReportSection sectionOf(const ReportDocument& report, const QString& title, std::size_t link = 0)
    {
        const std::vector<ReportSection>& sections = report.chapters.at(link).sections;
        const auto found = std::ranges::find(sections, title, &ReportSection::title);
        return found == sections.end() ? ReportSection() : *found;
    }

    static QString textOf(const ReportRow& row)
    {
        QStringList cells;
        for (const ReportCell& cell : row)
            cells << cell.text;
        return cells.join('|');
    }

    static QStringList pagesOf(const ReportDocument& report, const QString& name)
    {
        return pdfPages(toPdf(report, [](double) {}), name);
    }

    static void carryOut(Link& link, const QString& command)
    {
        const CommandId id = link.submit(parseCommand(command), "engineer1");
        const auto stage = [&] {
            return std::ranges::find(link.commands(), id,
                                     [](const CommandRecord& each) { return each.progress.id; })
                ->progress.stage;
        };
        QVERIFY2(eventually([&] { return isFinal(stage()); }, 4 * patience) && !isFailure(stage()),
                 qPrintable(command));
    }

private slots:
    void cleanup() { installLanguage(Language::English); }

    void theDemoIsReportedInBothLanguages()
    {
        WindowRig rig;
        rig.window.openSite(demoSite(rig.protocols), true);
        Station& station = rig.station();
        const auto point = [&station](const char* link, const char* name) {
            return toText(station.link(link)->monitor()->point(name));
        };
        QVERIFY(eventually(
            [&] {
                return point("Hanul Tower", "input/1/1/1") == u"normal" &&
                       point("Pump house", "station/12/kind") == u"slave" &&
                       point("Train 102", "port/0x100") == u"fresh" &&
                       !point("Office HVAC", "device/1/11/property/SCPTmaxSendTime@nv0").isEmpty();
            },
            4 * patience));
        const QString before = point("Office HVAC", "device/1/11/property/SCPTmaxSendTime@nv0");
        carryOut(*station.link("Office HVAC"), "set 1/11 SCPTmaxSendTime@nv0 47");

        const ReportDocument report = reportOf(station, station.now() - 10min);
        const ReportSection changes = sectionOf(report, "Changed properties", 4);
        QCOMPARE(changes.rows.size(), 1U);
        QCOMPARE(textOf(changes.rows[0]).section('|', 1),
                 "engineer1|1/11|SCPTmaxSendTime@nv0|" + before + " s|47 s|Read back");
        const QString english = pagesOf(report, "demo-en").join(' ');
        for (const char* expected :
             {"2 Hanul Tower", "3 Hanul station", "4 Pump house", "5 Train 102", "6 Office HVAC",
              "Loop panels 3", "1/1/1 Pump room Smoke detector Basement 2 B2 West Not tested",
              "Bit checklist", "0x100 Effort demand 1 ms", "Open alarms"})
            QVERIFY2(english.contains(expected), expected);

        installLanguage(Language::Korean);
        const QString korean = pagesOf(reportOf(station, station.now() - 10min), "demo-ko").join(' ');
        for (const char* expected :
             {"시운전 보고서", "순회시험", "중계기", "선로전환기", "변경한 속성", "서명"})
            QVERIFY2(korean.contains(expected), expected);
    }

    void nothingIsGoodOnALinkThatWasNeverHeard()
    {
        WindowRig rig;
        std::deque<TerminalPeer> peers;
        std::vector<LinkConfig> links;
        for (const auto& protocol : rig.protocols.all())
            links.push_back(rig.link(protocol->id(), Role::Listen, peers.emplace_back().path()));
        rig.window.openSite({.links = links});
        QVERIFY(eventually([&] { return rig.station().links().back()->status().connected; }));
        const ReportDocument report = reportOf(rig.station());
        for (const ReportChapter& chapter : report.chapters)
            QVERIFY2(chapter.sections.size() > 2, qPrintable(chapter.title));
        QVERIFY(report.summary.front().finding.rating != Rating::Good);
        for (const ReportRow& row : report.summary.front().rows)
            QVERIFY2(row.back().rating != Rating::Good, qPrintable(textOf(row)));
        QVERIFY(!pagesOf(report, "unheard").isEmpty());
    }

    void aStationOnALostLinkIsUnknownAndTheAlarmIsListed()
    {
        WindowRig rig;
        TerminalPeer peer;
        rig.start({rig.link("profibus", Role::Listen, peer.path(), {{"silence-timeout", "3600"}})});
        peer.write(hex("10 08 02 49 53 16 10 02 08 00 0A 16"));
        QVERIFY(eventually([&] { return rig.point("station/8/kind") == u"slave"; }));
        const auto slave = [&rig] { return sectionOf(reportOf(rig.station()), "Stations").rows.back(); };
        QVERIFY(slave().front().text == u"8" && slave().back().rating == Rating::Good);
        peer.unplug();
        QVERIFY(eventually([&] { return !rig.station().links().front()->status().connected; }));
        QCOMPARE(slave().back().text, "Unknown");
        const ReportSection alarms = reportOf(rig.station()).summary.back();
        QCOMPARE(alarms.finding.text, "1 open");
        QCOMPARE(alarms.rows.at(0).at(2).text, "Communication");
    }

    void walkTestsAddUpOverRestartsAndMissingStationsAreNamed()
    {
        WindowRig rig;
        LinkConfig config =
            rig.link("fire", Role::Master, "simulator", {{"panels", "1"}, {"reply-timeout", "2000"}});
        config.setup.settings.attach(
            "points",
            {{"p.csv",
              "panel,transponder,channel,type,name\n1,1,1,smoke,Hall\n1,2,1,heat,Store\n1,3,1,heat,Attic\n1,3,2,heat,Annex\n"}});
        for (const QString input : {"1/1/1", "1/2/1"}) {
            rig.start({config});
            Link& link = *rig.station().links().front();
            QVERIFY(eventually([&] { return rig.point("input/" + input) == u"normal"; }));
            carryOut(link, "walk-test on all");
            carryOut(link, "fire " + input + " on");
            QVERIFY(eventually([&] { return rig.point("input/" + input) != u"normal"; }));
        }
        Link& link = *rig.station().links().front();
        carryOut(link, "inhibit input/1/3/1 on");
        carryOut(link, "silent 1/1 on");
        QVERIFY(eventually([&] { return rig.point("transponder/1/1") == u"silent"; }));

        const ReportDocument report = reportOf(rig.station());
        const ReportSection walk = sectionOf(report, "Walk test");
        QCOMPARE(walk.finding.text, "2 of 4 inputs passed");
        QCOMPARE(walk.rows.at(2).back().text, "Not tested");
        QCOMPARE(sectionOf(report, "Inhibited points").rows.at(0).front().text, "input/1/3/1");
        const ReportSection transponders = sectionOf(report, "Transponders");
        QCOMPARE(transponders.finding.text, "2 of 3 expected found; 1 missing");
        QCOMPARE(transponders.rows.at(0).at(3).text, "1");
        QCOMPARE(sectionOf(reportOf(rig.station(), rig.station().now()), "Walk test").finding.text,
                 "0 of 4 inputs passed");
    }

    void theBitChecklistShowsWhatIsStillOpen()
    {
        WindowRig rig;
        const TerminalPeer peer;
        LinkConfig config = rig.link("eis", Role::Listen, peer.path(), {{"switch-bits", "NP,RP"}});
        config.setup.settings.attach("elements", {{"e.csv", "kind,number\nswitch,21\n"}});
        config.setup.settings.attach(
            "checklist", {{"c.csv", "element,bit,ticked on,ticked off\nswitch/21,0,x,x\nswitch/21,1,x,\n"}});
        rig.start({config});
        QCOMPARE(textOf(sectionOf(reportOf(rig.station()), "Bit checklist").rows.at(0)),
                 "Switch 21|NP RP|NP|RP|3/4");
    }

    void aWriteThatFailedOrWasCutOffIsNotConfirmed()
    {
        const auto line = [](EventKind kind, const QString& text) {
            return Event{.kind = kind, .text = text};
        };
        const auto changes = lon::changesIn(
            {line(EventKind::Requested, "Write properties: all heartbeat: 30"),
             line(EventKind::Requested,
                  "Write properties: all heartbeat: 30: 1/11 hb: 60 s → 30 s; 1/12 hb: 90 s → 30 s"),
             line(
                 EventKind::TimedOut,
                 "Write properties: all heartbeat: 30: 1/11 hb: 60 s → 30 s; 1/12 hb: 90 s → 30 s failed: No answer."),
             line(EventKind::Requested, "Restore: 1/13"),
             line(EventKind::Requested, "Restore: 1/13: 1/13 place: A; B: 1 → C")});
        QCOMPARE(changes.size(), 3U);
        QVERIFY(changes[0].confirmed && !changes[1].confirmed && !changes[2].confirmed);
        QCOMPARE(changes[1].before + '|' + changes[1].after, "90 s|30 s");
        QCOMPARE(changes[2].before, "A; B: 1");
    }

    void lonDevicesAreComparedWithTheExpectedOnes()
    {
        WindowRig rig;
        rig.start({rig.link("lon", Role::Master, "simulator", {{"devices", "1/11-13, 1/11 0102030405A6"}})});
        const auto rowOf = [&rig](const QString& device) {
            for (const ReportRow& row : sectionOf(reportOf(rig.station()), "Devices").rows) {
                if (row.front().text.section(' ', 0, 0) == device)
                    return textOf(row).section('|', 3);
            }
            return QString();
        };
        QVERIFY(eventually([&] { return rig.point("device/1/12/state") == u"online"; }, 4 * patience));
        QVERIFY(eventually(
            [&] { return rowOf("1/11") + rowOf("1/12") + rowOf("1/21") == u"Yes|OnlineYes|OnlineNo|Online"; },
            4 * patience));
        QVERIFY(eventually(
            [&] { return rowOf("1/13") + rowOf("0102030405A6") == u"Yes|Not foundYes|Not found"; }));
        const ReportCell finding = sectionOf(reportOf(rig.station()), "Devices").finding;
        QVERIFY2(finding.text.contains("of 4 expected found") && finding.rating == Rating::Fault,
                 qPrintable(finding.text));

        QCOMPARE(lon::parseDeviceList("1/126-1/127;255/127").size(), 3U);
        for (const char* wrong : {"1/14-11", "1/1-2/1", "1/1-128", "11", "1/1-"})
            QVERIFY2(errorOf([wrong] { lon::parseDeviceList(wrong); }).contains("is not an address"), wrong);
    }

    void printedTimesTellTheRepeatedHourApart()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("night.hex"),
                  "2026-10-25T00:30:00Z 10 08 02 49 53 16\n2026-10-25T01:30:00Z 10 08 02 49 53 16\n");
        QProcess program;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        program.setProcessEnvironment(environment);
        program.start(programPath("fieldwatch-cli"),
                      {"decode", "--protocol", "profibus", folder.filePath("night.hex")});
        QVERIFY(program.waitForFinished(patience));
        const QByteArray printed = program.readAllStandardOutput();
        QVERIFY2(printed.contains("02:30:00.000 +02:00") && printed.contains("02:30:00.000 +01:00"), printed);
    }

    void aLongTableRepeatsItsHeadAndLosesNothing()
    {
        ReportSection table{.title = "Points", .columns = {{"Number"}, {"Wording"}}};
        for (int number = 0; number < 150; ++number)
            table.rows.push_back({{QString("row%1.").arg(number)}, {"<i>%1</i> &amp; 소화전"}});
        // Higher than a page.
        table.rows.push_back({{"last"}, {QString("word ").repeated(1500) + QString(300, 'Z')}});
        const QStringList pages = pagesOf({.site = "Plant", .chapters = {{"Link", {}, {table}}}}, "long");
        QVERIFY(pages.size() >= 6);
        for (qsizetype page = 0; page < pages.size(); ++page) {
            QVERIFY(pages[page].contains(QString("Page %1 of %2").arg(page + 1).arg(pages.size())));
            QVERIFY(page == 0 || pages[page].startsWith("Commissioning report · Plant"));
            QCOMPARE(pages[page].contains("Number Wording"), pages[page].contains("row") ||
                                                                 pages[page].contains("word") ||
                                                                 pages[page].contains("ZZ"));
        }
        const QString text = pages.join(' ');
        for (int number = 0; number < 150; ++number)
            QCOMPARE(text.count("row" + QString::number(number) + ". <i>%1</i> &amp; 소화전"), 1);
        QCOMPARE(text.count("word"), 1500);
        QCOMPARE(text.count('Z'), 300);
    }
};

FIELDWATCH_TEST(ReportTest)

} // namespace fieldwatch::testing

#include "report_test.moc"
