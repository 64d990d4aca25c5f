#include "app/links/descriptor_port.h"
#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <poll.h>
#include <unistd.h>

namespace fieldwatch::testing {

/// The test plays the other end of the line from fixed bytes, as another maker's equipment would.
class RailwayCommandLineTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    struct Program : QProcess {
        explicit Program(const QStringList& arguments) { start(programPath("fieldwatch-cli"), arguments); }

        /// Waits until either output holds `text`.
        bool prints(const QByteArray& text)
        {
            return QTest::qWaitFor(
                [&] {
                    return printed.append(readAllStandardError())
                        .append(readAllStandardOutput())
                        .contains(text);
                },
                patience);
        }

        bool quits()
        {
            terminate();
            return waitForFinished(patience) && exitCode() == 0;
        }

        QByteArray printed;
    };

    static void put(const PseudoTerminal& line, const QString& text)
    {
        const Bytes bytes = hex(text);
        QCOMPARE(::write(line.descriptor(), bytes.data(), bytes.size()), std::ssize(bytes));
    }

    static QString nextFrame(const PseudoTerminal& line)
    {
        Bytes frame;
        pollfd readable{line.descriptor(), POLLIN, 0};
        for (std::uint8_t byte = 0; frame.size() < 2 || frame.size() < frame[1] + 5U; frame.push_back(byte)) {
            if (::poll(&readable, 1, patience) != 1 || ::read(line.descriptor(), &byte, 1) != 1)
                break;
        }
        return toSpacedHex(frame);
    }

    static QJsonObject stateOf(const QStringList& arguments)
    {
        Program state(QStringList{"state", "--json"} + arguments);
        state.waitForFinished(patience);
        return QJsonDocument::fromJson(state.readAllStandardOutput()).object().value("points").toObject();
    }

private slots:
    void masterNeedsNoStationFile()
    {
        const QTemporaryDir data;
        const PseudoTerminal line;
        Program master({"run", "--protocol", "eis", "--role", "master", "--port", line.path(), "--set",
                        "delta-s=60000", "--data", data.path(), "--json"});
        QCOMPARE(nextFrame(line), "02 03 00 10 01 06 5C 03");
        put(line, "02 07 00 11 00 01 00 07 01 06 8E 03");
        QVERIFY(nextFrame(line).startsWith("02 08 01 40"));
        put(line, "02 02 01 41 AE 07 03");
        QCOMPARE(nextFrame(line), "02 02 02 20 EB 8C 03");
        put(line, "02 02 02 51 CD 8D 03");
        QCOMPARE(nextFrame(line), "02 02 02 20 EB 8C 03");
        put(line, "02 07 02 21 00 01 00 07 03 19 8C 03");
        QVERIFY(master.prints(R"("source":"switch/7")"));
        QVERIFY(master.quits());
        QCOMPARE(stateOf({data.filePath("recordings")}).value("switch/7").toString(), "invalid");
    }

    void simulatorNeedsNoStationFile()
    {
        const PseudoTerminal line;
        Program simulator({"simulate", "--protocol", "eis", "--port", line.path()});
        // It drops what came before it had opened the port.
        pollfd readable{line.descriptor(), POLLIN, 0};
        QVERIFY(simulator.prints("Simulating"));
        for (int tries = 0; tries < 60 && ::poll(&readable, 1, tries == 0 ? 0 : 1000) == 0; ++tries)
            put(line, "02 02 00 20 E8 00 03");
        put(line, "02 06 01 30 01 00 15 02 EC 1C 03 02 02 02 20 EB 8C 03 02 02 03");
        QString frame = nextFrame(line);
        while (frame == "02 02 00 41 AD 81 03")
            frame = nextFrame(line);
        QCOMPARE(frame, "02 02 01 41 AE 07 03");
        QVERIFY(nextFrame(line).mid(6).startsWith("02 21 00 01 00 15 20"));
        QCOMPARE(nextFrame(line), "02 02 03 51 CE 0B 03");
        QVERIFY(simulator.quits());
    }

    void aTapOfTwoPortsOnlyListens()
    {
        const QTemporaryDir data;
        const PseudoTerminal fromLdts;
        const PseudoTerminal fromEis;
        Program tap({"run", "--protocol", "eis", "--port", fromLdts.path(), "--second-port", fromEis.path(),
                     "--data", data.path(), "--json"});
        QVERIFY(tap.prints("is open"));
        put(fromLdts, "02 06 05 30 01 00 15 02 EA FC 03");
        put(fromEis, "02 02 05 41 AD 9F 03");
        QVERIFY(tap.prints("Throw switch 21 to reverse"));
        QVERIFY(tap.quits());
        for (const PseudoTerminal* line : {&fromLdts, &fromEis}) {
            pollfd readable{line->descriptor(), POLLIN, 0};
            QCOMPARE(::poll(&readable, 1, 0), 0);
        }
    }

    void anUnknownCrcIsDetectedInALog()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("log.txt"),
                  "02 02 00 20 D1 D8 03\n02 02 01 41 11 A0 03\n02 02 01 51 10 6C 03\n");
        Program detect({"detect", "--protocol", "eis", folder.filePath("log.txt")});
        QVERIFY(detect.prints("modbus"));
        QVERIFY(detect.waitForFinished(patience) || detect.state() == QProcess::NotRunning);
    }

    void aMarkedStreamIsDecoded()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("line.bin"), toByteArray(hex("FF0021 10 85 06 FFFF 01")));
        QCOMPARE(stateOf({"--protocol", "eis-b", folder.filePath("line.bin")})
                     .value("message/0x10/0x21/0x05/data")
                     .toString(),
                 "FF01");
    }
};

FIELDWATCH_TEST(RailwayCommandLineTest)

} // namespace fieldwatch::testing

#include "command_line_test.moc"
