#include "app/links/descriptor_port.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <poll.h>
#include <unistd.h>

namespace fieldwatch::testing {

class FireCommandLineTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    /// The program on a pseudo-terminal whose other end the test plays from fixed bytes.
    struct Session {
        explicit Session(const QStringList& arguments)
        {
            program.start(programPath("fieldwatch-cli"), arguments + QStringList{"--port", line.path()});
        }

        void put(const QString& text) const
        {
            const Bytes bytes = hex(text);
            QCOMPARE(::write(line.descriptor(), bytes.data(), bytes.size()), std::ssize(bytes));
        }

        /// Reads the line until these bytes have come.
        bool hears(const QString& text, int limit = patience)
        {
            const QByteArray wanted = toByteArray(hex(text));
            pollfd readable{line.descriptor(), POLLIN, 0};
            const QDeadlineTimer deadline(limit);
            QByteArray heard;
            for (char byte = 0; !heard.endsWith(wanted); heard += byte) {
                if (deadline.hasExpired() || ::poll(&readable, 1, limit) != 1 ||
                    ::read(line.descriptor(), &byte, 1) != 1)
                    return false;
            }
            return true;
        }

        bool prints(const QByteArray& text)
        {
            return QTest::qWaitFor(
                [&] { return printed.append(program.readAllStandardOutput()).contains(text); }, patience);
        }

        ~Session()
        {
            program.terminate();
            program.waitForFinished(patience);
        }

        PseudoTerminal line;
        QProcess program;
        QByteArray printed;
    };

    static QJsonObject resultOf(const QStringList& arguments)
    {
        QProcess program;
        program.start(programPath("fieldwatch-cli"), arguments);
        program.waitForFinished(patience);
        return QJsonDocument::fromJson(program.readAllStandardOutput()).object();
    }

private slots:
    void theMasterReportsAnotherMakersFireAndItsSilence()
    {
        const QTemporaryDir data;
        Session master({"run", "--protocol", "fire", "--role", "master", "--set", "panels=1", "--set",
                        "reply-timeout=500", "--data", data.path(), "--json"});
        QVERIFY(master.hears("C0 05 01 11 00 3F F7"));
        master.put("C0 07 01 81 01 07 02 49 69");
        QVERIFY(master.hears("C0 05 01 11 01 2F D6"));
        master.put("C0 07 01 81 01 07 02 49 69");
        QVERIFY(master.prints("panel/1"));
        QStringList fires;
        for (const QByteArray& line : master.printed.split('\n')) {
            const QJsonObject event = QJsonDocument::fromJson(line).object();
            if (event["category"] == "fire")
                fires << event["change"].toString() + ' ' + event["source"].toString();
        }
        QCOMPARE(fires, QStringList{"raised input/1/7/2"});
    }

    void theSimulatorsAnswerAnotherMakersMaster_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QString>("poll");
        QTest::addColumn<QString>("report");
        QTest::newRow("fire") << "fire"
                              << "C0 05 01 11 00 3F F7"
                              << "C0 07 01 81 01 07 02 49 69";
        QTest::newRow("fire-loop") << "fire-loop"
                                   << "C0 07 01 00 37"
                                   << "C0 07 81 02 B5";
    }

    void theSimulatorsAnswerAnotherMakersMaster()
    {
        QFETCH(QString, protocol);
        QFETCH(QString, poll);
        QFETCH(QString, report);
        Session field({"simulate", "--protocol", protocol, "--scenario", "fire"});
        QVERIFY(QTest::qWaitFor(
            [&] {
                field.put(poll);
                return field.hears(report, 200);
            },
            patience));
    }

    void aHexLogAndAPointListAreRead()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("log.hex"), "C0 05 01 11 00 3F F7\nC0 07 01 81 01 07 02 49 69\n");
        const QJsonValue points =
            resultOf({"state", "--protocol", "fire", "--json", folder.filePath("log.hex")})["points"];
        QCOMPARE(points["input/1/7/2"].toString(), "fire");
        QCOMPARE(points["panel/1"].toString(), "ok");
        QCOMPARE(points["panel/2"].toString(), "unknown");
        const QJsonArray listed =
            resultOf({"inspect", "--json", sourcePath("resources/demo/fire-points.csv")})["points"].toArray();
        QCOMPARE(listed.first()["name"].toString(), "Pump room");
    }
};

FIELDWATCH_TEST(FireCommandLineTest)

} // namespace fieldwatch::testing

#include "command_line_test.moc"
