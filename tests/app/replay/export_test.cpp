#include "app/replay/traffic_export.h"
#include "tests/app/replay/recorded_traffic.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace fieldwatch::testing {

class ExportTest : public QObject {
    Q_OBJECT

    QString path(const QString& name = "a.pcapng") const { return m_folder.filePath(name); }

    QByteArray exported(ExportFormat format, const ExportSelection& selection) const
    {
        QByteArray content;
        TrafficExport sink(format, selection, [&](const QByteArray& bytes) { content += bytes; });
        readInput({path()}, {}, m_protocols, sink);
        sink.finish();
        return content;
    }

private slots:
    void init()
    {
        LinkSetup setup = listeningSetup("profibus");
        setup.name = "=펌프, \"실\"";
        RecordingDraft draft({setup});
        draft.marker(0, 0s, Marker::Kind::LinkUp);
        draft.frame(0, 1s, statusRequest, Direction::Outbound);
        draft.frame(0, 2s + 1ns, "10 02 08 00 0A 16");
        draft.marker(0, 2500ms, Marker::Kind::Restored);
        draft.frame(0, 3s, "55", Direction::Inbound, Rejection::Noise);
        draft.frame(0, 4s, "DC 02 02");
        draft.save(path());
    }

    void aRangeIsARecordingOfItsOwn()
    {
        writeFile(path("part.pcapng"),
                  exported(ExportFormat::Pcapng, {.from = epoch + 2s, .until = epoch + 3s}));
        const ReadTraffic part({path("part.pcapng")});
        QCOMPARE(part.lines, ReadTraffic({path()}).lines.mid(1, 2));
        QCOMPARE(part.markers, QStringList("restored"));
        QCOMPARE(part.frames.at(0).view().time, epoch + 2s + 1ns);
    }

    void csvSuitsASpreadsheet()
    {
        const QByteArrayList lines =
            exported(ExportFormat::Csv, {.firstFrame = 4, .lastFrame = 4}).split('\n');
        QCOMPARE(lines.size(), 3);
        QVERIFY(lines[0].startsWith("\xEF\xBB\xBFtime,link,"));
        QCOMPARE(
            QString::fromUtf8(lines[1]),
            QString(
                "2026-01-05T09:30:04.000000Z,\"'=펌프, \"\"실\"\"\",4,in,true,,2,2,Token,Token from 2 to 2,DC 02 02\r"));
    }

    void jsonLinesFollowTheFilter()
    {
        const QByteArrayList lines =
            exported(ExportFormat::JsonLines, {Filter("source == 8 or not ok")}).split('\n');
        QCOMPARE(lines.size(), 3);
        const QJsonObject reply = QJsonDocument::fromJson(lines[0]).object();
        QCOMPARE(reply["bytes"].toString(), "100208000A16");
        QCOMPARE(reply["fields"]["destination"].toInt(), 2);
        QCOMPARE(QJsonDocument::fromJson(lines[1]).object().value("cause").toString(), "noise");
    }

    void decodesAgainWithAnotherCrc()
    {
        const Protocol& fire = m_protocols.get("fire");
        const Settings actual{{"crc-order", "low-first"}, {"panels", "1"}};
        LiveRun live(fire, actual, "0.5 fire input/1/7/2 on");
        const LineEnd& listener = live.line.add(fire, Role::Listen);
        live.run(2s);
        QCOMPARE(listener.frames(Direction::Inbound).filter("01 81").size(), 0);
        RecordingDraft draft({listeningSetup("fire")});
        for (const LineEnd::Entry& entry : listener.entries)
            draft.entry(0, entry);
        const QByteArray before = readFile(draft.save(path()));

        const ReadTraffic again({path()}, {.settings = actual});
        QVERIFY(again.lines.size() > 10);
        QVERIFY(again.lines.filter(" bad ").size() <= 2);
        Player player(indexOf({path()}, {.settings = actual}));
        player.seek(never);
        QCOMPARE(toText(player.state().links().at(0).monitor->point("input/1/7/2")), "fire");
        QCOMPARE(readFile(path()), before);
        QVERIFY(errorOf([&] {
                    ReadTraffic({path()}, {.settings = {{"crc", "none-such"}}});
                }).contains("none-such"));
    }

    void decodesALinkAsAnotherProtocol()
    {
        RecordingDraft draft({listeningSetup("eis"), listeningSetup("fire")});
        draft.frame(0, 1ms, "10 08 02", Direction::Inbound, Rejection::Noise);
        draft.frame(1, 2ms, firePoll);
        draft.frame(0, 3ms, "49 53 16", Direction::Inbound, Rejection::Noise);
        QCOMPARE(ReadTraffic({draft.save(path())}, {.protocol = "profibus", .link = "eis"}).lines,
                 (QStringList{QString("fire in ") + firePoll, QString("eis in ") + statusRequest}));
    }

private:
    ProtocolRegistry m_protocols;
    QTemporaryDir m_folder;
};

FIELDWATCH_TEST(ExportTest)

} // namespace fieldwatch::testing

#include "export_test.moc"
