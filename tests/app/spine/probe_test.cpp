#include "app/station/port_probe.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

class ProbeTest : public QObject {
    Q_OBJECT

    const ProtocolRegistry protocols;
    const Bytes profibus = hex(QString("10 08 02 49 53 16 10 02 08 00 0A 16 ").repeated(10));

    ProbeResult hearing(const QString& protocol, const Bytes& bytes, int onlyAtBaud = 0) const
    {
        return probe(
            protocols.get(protocol).defaultSetup(), protocols,
            [&](const LineSettings& line, Duration) {
                return onlyAtBaud == 0 || line.baud == onlyAtBaud ? bytes : Bytes(40, 0xF8);
            },
            true);
    }

private slots:
    void theRightProtocolIsConfirmed()
    {
        const ProbeResult result = hearing("profibus", profibus);
        QVERIFY(result.understood && !result.suggestion);
        QVERIFY2(result.text.startsWith("Heard 120 bytes, 100 %"), qPrintable(result.text));
    }

    void anotherProtocolIsSuggested()
    {
        QCOMPARE(hearing("fire", profibus).suggestion.value_or(LinkSetup()).protocol, "profibus");
        QCOMPARE(hearing("profibus", hex(QString("C0 01 01 00 3D ").repeated(10)))
                     .suggestion.value_or(LinkSetup())
                     .protocol,
                 "fire-loop");
    }

    void theBaudRateIsFoundByListening()
    {
        QCOMPARE(hearing("profibus", profibus, 187'500).suggestion.value_or(LinkSetup()).line.baud, 187'500);
    }

    void silenceAndNoiseAreToldApart()
    {
        QVERIFY(hearing("profibus", {}).text.contains("nothing was heard"));
        const ProbeResult noise = hearing("profibus", profibus, 1);
        QVERIFY(!noise.understood && !noise.suggestion && noise.text.contains("F8 F8"));
    }
};

FIELDWATCH_TEST(ProbeTest)

} // namespace fieldwatch::testing

#include "probe_test.moc"
