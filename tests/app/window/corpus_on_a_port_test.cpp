#include "tests/app/support/window_rig.h"
#include "widgets/common/row_table.h"

#include <random>

namespace fieldwatch::testing {

class CorpusOnAPortTest : public QObject {
    Q_OBJECT

    /// A slave's row of the live list, as "ident, state".
    static QString shown(WindowRig& rig, int address)
    {
        const auto* table = child<RowTable>(rig.panel(), "stations");
        for (int row = 0; row < table->rowCount(); ++row) {
            if (table->textAt(row, 0) == QString::number(address))
                return table->textAt(row, 2) + ", " + table->textAt(row, 3);
        }
        return {};
    }

private slots:
    // The ident numbers are in the files' names; the states follow from the last diagnosis or reply in each.
    void theWindowAndTheReplayShowTheSlave_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("largestChunk");
        QTest::addColumn<int>("address");
        QTest::addColumn<QString>("row");
        for (const int chunk : {1, 23, 4096}) {
            for (const auto& [file, address, row] :
                 std::initializer_list<std::tuple<const char*, int, const char*>>{
                     {"et200s_ident80e0_startup.hex", 8, "0x80E0, Exchanging data"},
                     {"et200s_ident806a_issue26.hex", 5, "0x806A, Starting"},
                     {"festo_cpv_ident0a35_issue19.hex", 8, "0x0A35, Exchanging data"},
                     {"festo_cpv_rs_reply_issue19.hex", 8, ", Waiting for parameters"}})
                QTest::addRow("%s by %d", file, chunk) << file << chunk << address << row;
        }
    }

    void theWindowAndTheReplayShowTheSlave()
    {
        REQUIRE_CORPUS();
        QFETCH(QString, file);
        QFETCH(int, largestChunk);
        QFETCH(int, address);
        QFETCH(QString, row);
        WindowRig rig;
        TerminalPeer peer;
        rig.start({rig.link("profibus", Role::Listen, peer.path())});
        const QByteArray log = readFile(corpusPath("profibus/frames/" + file)).trimmed();
        const Bytes stream = hex(log);
        std::mt19937 random(2);
        for (ByteView rest = stream; !rest.empty();) {
            const std::size_t size = std::min<std::size_t>(rest.size(), 1 + random() % largestChunk);
            peer.write(rest.first(size));
            rest = rest.subspan(size);
            // Each chunk is read before the next is written, or the kernel would join them.
            for (const QDeadlineTimer limit(patience); !peer.isDrained() && !limit.hasExpired();)
                QThread::yieldCurrentThread();
        }
        const Link& link = *rig.station().links().front();
        QVERIFY(eventually([&] { return qsizetype(link.status().counters.frames) == log.count('\n') + 1; }));
        QCOMPARE(link.status().counters.rejectedBytes, 0U);
        QTRY_COMPARE_WITH_TIMEOUT(shown(rig, address), row, patience);

        rig.station().recorder().flush();
        rig.replay({rig.data.path()});
        rig.goTo("replay-profibus");
        QCOMPARE(shown(rig, address), row);
    }
};

FIELDWATCH_TEST(CorpusOnAPortTest)

} // namespace fieldwatch::testing

#include "corpus_on_a_port_test.moc"
