#include "app/links/descriptor_port.h"
#include "tests/protocols/profibus/profibus_testing.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <atomic>
#include <random>
#include <thread>

#include <poll.h>
#include <unistd.h>

namespace fieldwatch::testing {

class ProfibusCommandLineTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 90'000;

    struct Finished {
        int status = -1;
        QByteArray output;
        QByteArray errors;

        QJsonObject json() const { return QJsonDocument::fromJson(output).object(); }
    };

    static Finished runToEnd(const QStringList& arguments)
    {
        QProcess program;
        program.start(programPath("fieldwatch-cli"), arguments);
        program.waitForFinished(patience);
        return {program.exitCode(), program.readAllStandardOutput(), program.readAllStandardError()};
    }

    /// A slot time of a third of a second, so that a loaded machine keeps it.
    static QStringList onPort(const PseudoTerminal& line, const QStringList& settings)
    {
        QStringList arguments{"--protocol", "profibus", "--port", line.path()};
        for (const QString& setting :
             settings + QStringList{"slot-time=6400", "highest-address=2", "listen-time=200",
                                    "gsd=" + sourcePath("resources/demo/profibus-gsd")})
            arguments << "--set" << setting;
        return arguments;
    }

    /// The program, running until the end of the test.
    struct Running {
        explicit Running(QStringList arguments)
        {
            if (arguments.first() == u"run")
                arguments << "--data" << data.path();
            program.start(programPath("fieldwatch-cli"), arguments);
        }
        ~Running()
        {
            program.terminate();
            program.waitForFinished(patience);
        }
        bool opens()
        {
            QByteArray errors;
            return QTest::qWaitFor(
                [&] { return errors.append(program.readAllStandardError()).contains("is open"); }, patience);
        }
        /// What its recording shows so far.
        QJsonObject state() const
        {
            QDirIterator recordings(data.path(), {"*.pcapng"}, QDir::Files, QDirIterator::Subdirectories);
            return recordings.hasNext() ? runToEnd({"state", "--json", recordings.next()}).json()
                                        : QJsonObject();
        }
        QJsonValue point(const QString& name) const { return state()["points"].toObject().value(name); }

        QTemporaryDir data;
        QProcess program;
    };

    /// Two pseudo-terminals, joined as by a cable.
    struct Cable {
        Cable() : carrier([this] { carry(); }) {}
        ~Cable()
        {
            unplugged = true;
            carrier.join();
        }
        void carry() const
        {
            std::array<pollfd, 2> ends{{{left.descriptor(), POLLIN, 0}, {right.descriptor(), POLLIN, 0}}};
            std::array<char, 512> bytes{};
            while (!unplugged && ::poll(ends.data(), ends.size(), 50) >= 0) {
                for (std::size_t from = 0; from < ends.size(); ++from) {
                    const ssize_t count = (ends[from].revents & POLLIN) != 0
                                              ? ::read(ends[from].fd, bytes.data(), bytes.size())
                                              : 0;
                    if (count > 0 && ::write(ends[1 - from].fd, bytes.data(), std::size_t(count)) < 0)
                        break;
                }
            }
        }

        PseudoTerminal left;
        PseudoTerminal right;
        std::atomic<bool> unplugged = false;
        std::thread carrier;
    };

private slots:
    void aCaptureOnAPortIsRecordedWithItsState_data()
    {
        QTest::addColumn<QString>("slave");
        QTest::addColumn<int>("ident");
        QTest::addColumn<QString>("state");
        QTest::newRow("et200s_ident80e0_startup.hex") << "station/8" << 0x80E0 << "exchanging";
        QTest::newRow("et200s_ident806a_issue26.hex") << "station/5" << 0x806A << "starting";
        QTest::newRow("festo_cpv_ident0a35_issue19.hex") << "station/8" << 0x0A35 << "exchanging";
        QTest::newRow("festo_cpv_rs_reply_issue19.hex") << "station/8" << 0 << "waiting-for-parameters";
    }

    void aCaptureOnAPortIsRecordedWithItsState()
    {
        REQUIRE_CORPUS();
        QFETCH(QString, slave);
        QFETCH(int, ident);
        QFETCH(QString, state);
        const PseudoTerminal line;
        Running listener(QStringList{"run"} + onPort(line, {}));
        QVERIFY(listener.opens());
        const std::vector<Bytes> frames = corpusFrames(QTest::currentDataTag());
        Bytes stream;
        for (const Bytes& frame : frames)
            append(stream, frame);
        std::mt19937 random(8);
        for (ByteView rest = stream; !rest.empty();) {
            const std::size_t size = std::min(rest.size(), 1 + random() % 20);
            QCOMPARE(::write(line.descriptor(), rest.data(), size), ssize_t(size));
            rest = rest.subspan(size);
        }
        QTRY_COMPARE_WITH_TIMEOUT(listener.state()["frames"].toInt(), int(frames.size()), patience);
        QCOMPARE(listener.point(slave + "/ident").toInt(), ident);
        QCOMPARE(listener.point(slave + "/state").toString(), state);
    }

    void twoProcessesFormARing()
    {
        const Cable cable;
        const Running first(QStringList{"run", "--role", "master"} + onPort(cable.left, {"address=0"}));
        const Running second(QStringList{"run", "--role", "master"} + onPort(cable.right, {"address=1"}));
        for (const Running* master : {&first, &second}) {
            QTRY_COMPARE_WITH_TIMEOUT(master->point("ring").toArray(), QJsonArray({0, 1}), patience);
            QTRY_VERIFY_WITH_TIMEOUT(master->point("token/rotations").toInt() > 20, patience);
        }
    }

    void twoProcessesExchangeData()
    {
        const Cable cable;
        const QString slave =
            R"(slave=8 demo-io.gsd watchdog=20000 "module=8 DO 24 V" "module=2 AI" "Measuring range=0-10 V")";
        const Running device(QStringList{"simulate"} + onPort(cable.right, {slave}));
        const Running master(QStringList{"run", "--role", "master"} +
                             onPort(cable.left, {"address=0", slave}));
        QTRY_COMPARE_WITH_TIMEOUT(master.point("station/8/inputs").toString().size(), 8, patience);
        QCOMPARE(master.point("station/8/state").toString(), "exchanging");
        QCOMPARE(master.point("station/8/model").toString(), "Remote I/O 16");
        QCOMPARE(master.point("station/8/configuration").toString(), "2051");
    }

    void aFailedStartUpEndsWithItsCause()
    {
        const Cable cable;
        const Running device(QStringList{"simulate"} + onPort(cable.right, {"slave=8 demo-valves.gsd"}));
        const Finished result = runToEnd(QStringList{"command"} + onPort(cable.left, {"address=0"}) +
                                         QStringList{"start-slave", "8", "demo-io.gsd"});
        QCOMPARE(result.status, 1);
        QVERIFY2((result.output + result.errors).contains("Set_Prm failed"), result.errors);
    }

    void inspectsAndCalculates()
    {
        const QJsonObject gsd =
            runToEnd({"inspect", "--json", sourcePath("resources/demo/profibus-gsd/demo-io.gsd")}).json();
        QCOMPARE(gsd["ident"].toInt(), 0xFE10);
        QCOMPARE(gsd["modules"].toArray().at(2).toObject().value("input_bytes").toInt(), 4);
        const QJsonObject times =
            runToEnd({"calc", "profibus-timing", "--baud", "187500", "--preset", "paper", "--json"}).json();
        QCOMPARE(times["t_tr"].toInt(), 28776);
        QCOMPARE(runToEnd({"calc", "profibus-timing", "--baud", "9600", "--t-set", "soon"}).status, 2);
    }
};

FIELDWATCH_TEST(ProfibusCommandLineTest)

} // namespace fieldwatch::testing

#include "command_line_test.moc"
