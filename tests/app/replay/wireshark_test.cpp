#include "protocols/core/frame_reader.h"
#include "tests/app/replay/recorded_traffic.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

#include <random>

#include <unistd.h>

namespace fieldwatch::testing {

class WiresharkTest : public QObject {
    Q_OBJECT

    /// A line per packet, with these fields of the plug-in between bars.
    QStringList shown(const RecordingDraft& draft, const QStringList& fields) const
    {
        QStringList arguments{"-X", "lua_script:" + m_folder.filePath("fieldwatch.lua"),
                              "-r", draft.save(m_folder.filePath("a.pcapng")),
                              "-T", "fields",
                              "-E", "separator=|"};
        for (const QString& field : fields)
            arguments << "-e" << (field.startsWith('_') ? field : "fieldwatch." + field);
        QProcess tshark;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("HOME", m_folder.path());
        tshark.setProcessEnvironment(environment);
        // Wireshark runs no script for root.
        tshark.setChildProcessModifier([] {
            constexpr uid_t nobody = 65534;
            if (geteuid() == 0 && (setgid(nobody) != 0 || setuid(nobody) != 0))
                _exit(1);
        });
        tshark.start("tshark", arguments);
        if (!tshark.waitForFinished(120'000) || tshark.exitCode() != 0)
            return {tshark.readAllStandardError()};
        return QString::fromUtf8(tshark.readAllStandardOutput()).chopped(1).split('\n');
    }

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("tshark").isEmpty())
            QSKIP("tshark is not installed.");
        QVERIFY(QFile::setPermissions(m_folder.path(), QFile::permissions(m_folder.path()) |
                                                           QFile::ReadOther | QFile::ExeOther));
        writeFile(m_folder.filePath("fieldwatch.lua"),
                  readFile(sourcePath("resources/wireshark/fieldwatch.lua")));
        for (const auto& protocol : m_protocols.all())
            m_setups.push_back(protocol->defaultSetup());
    }

    void showsEachProtocolAndTheMarkers()
    {
        RecordingDraft draft(m_setups);
        QStringList expected;
        const auto add = [&](const QString& protocol, const QString& bytes, const QString& meaning,
                             Direction direction = Direction::Inbound) {
            draft.frame(pcapng::InterfaceId(std::ranges::find(m_setups, protocol, &LinkSetup::protocol) -
                                            m_setups.begin()),
                        1ms, bytes, direction);
            expected << protocol + (direction == Direction::Inbound ? "|in|" : "|out|") + meaning + "||";
        };
        add("fire", firePoll, "Host|1|Status poll", Direction::Outbound);
        add("fire", fireReport, "1|Host|Fire report");
        add("fire-loop", "C0 07 81 02 8A", "7|Host|Fire report");
        add("eis", "02 02 05 41 00 00 03", "EIS|LDTS|ACK");
        add("eis-a", "00 00 45 44 0A 00 00 02 FF FF 10 03 1A", "LDTS|EIS|FETCH");
        add("eis-a", "02", "||STX");
        add("eis-b", "FF 00 21 FF FF 05 37", "15/15|2/1|Type 0x05");
        add("profibus", statusRequest, "2|8|FDL status");
        add("profibus", "68 05 05 68 88 82 6D 3C 3E F1 16", "2|8|Slave_Diag");
        add("profibus", "DC 04 02", "2|4|Token");
        add("mvb", toHex(viewOf(QByteArray("0.0021969,000134,971e07\n"))),
            "Master|0x001|F0 Process data, 16 bits");
        add("mvb", "7E 21 01 00 7D 5E 00 00 00 00 00 00 7E", "Master|0x07E|F1 Process data, 32 bits");
        add("mvb", "B1" + QString(34, '0') + "03 F0 05 00", "Master|0x005|F15 Device status");
        add("lon", "00 35 01 AA 05 42 80 10 01", "1/42|group 5|Variable update");
        add("lon", "7E 00 09 12 00 18 01 AA 01 83 02 51", "1/42|1/3|Query status", Direction::Outbound);
        draft.frame(0, 2ms, "55", Direction::Inbound, Rejection::BadCheck);
        draft.marker(0, 3ms, Marker::Kind::Command, {"reset"});
        expected << m_setups[0].protocol + "|in||||bad-check|"
                 << m_setups[0].protocol + "||||||command reset";
        QCOMPARE(shown(draft,
                       {"protocol", "direction", "source", "destination", "function", "rejected", "marker"}),
                 expected);
    }

    void agreesWithOurOwnAddresses()
    {
        RecordingDraft draft(m_setups);
        QStringList expected;
        for (pcapng::InterfaceId link = 0; link < m_setups.size(); ++link) {
            LiveRun live(m_protocols.get(m_setups[link].protocol));
            while (live.watcher->entries.size() < 200)
                live.run(20ms);
            for (const LineEnd::Entry& entry : live.watcher->entries) {
                if (entry.kind != LineEnd::Entry::Kind::Frame || !entry.frame.view().ok())
                    continue;
                const Dissection ours = live.watcher->engine().dissect(entry.frame.view(), {});
                // In these we go beyond the master frame's address, which is all that the plug-in shows of
                // MVB.
                if (ours.function.contains(QRegularExpression("^F(9|12|13) ")))
                    continue;
                draft.entry(link, entry);
                expected << m_setups[link].protocol + '|' + ours.source + '|' + ours.destination;
            }
        }
        QCOMPARE(shown(draft, {"protocol", "source", "destination"}), expected);
    }

    void copesWithAnyBytes()
    {
        RecordingDraft draft(m_setups);
        std::mt19937 random(3);
        const Bytes likely = hex("00 01 02 10 12 21 68 7D 7E B1 DC FF");
        constexpr int count = 4000;
        for (int packet = 0; packet < count; ++packet) {
            Bytes bytes(1 + random() % 24);
            for (std::uint8_t& byte : bytes)
                byte = random() % 2 == 0 ? likely[random() % likely.size()] : std::uint8_t(random());
            draft.frame(pcapng::InterfaceId(random() % m_setups.size()), 1ms, toHex(bytes));
        }
        QCOMPARE(shown(draft, {"direction", "_ws.expert.message"}), QStringList(count, "in|"));
    }

private:
    ProtocolRegistry m_protocols;
    std::vector<LinkSetup> m_setups;
    QTemporaryDir m_folder;
};

FIELDWATCH_TEST(WiresharkTest)

} // namespace fieldwatch::testing

#include "wireshark_test.moc"
