// Many headless stations feed the real window through a real broker: the time from a fire's event at its
// station to the painted banner, memory, and bandwidth. Arguments: the stations (100) and the seconds to
// measure (60).

#include "app/gui/live_broker.h"
#include "app/gui/live_site.h"
#include "app/gui/main_window.h"
#include "app/gui/workspace.h"
#include "tests/app/remote/broker_rig.h"
#include "tests/bench/bench_application.h"

#include <QAbstractButton>

#include <csignal>
#include <cstdio>
#include <random>
#include <sys/prctl.h>

namespace fieldwatch::testing {

namespace {

constexpr Duration bannerLimit = 250ms;
/// Each station has a new fire this often, on average.
constexpr double secondsPerFire = 10;
constexpr int transponders = 127;

/// A line of /proc/PID/FILE, which counts in KiB.
double mebibytesOf(qint64 process, const QString& file, const QByteArray& key)
{
    for (const QByteArray& line : readFile(QString("/proc/%1/%2").arg(process).arg(file)).split('\n')) {
        if (line.startsWith(key + ':'))
            return line.simplified().split(' ').value(1).toDouble() / 1024;
    }
    return 0;
}

/// Fires on ever new inputs, so that each is a new alarm whenever the measurement starts.
QByteArray scenarioOf(unsigned seed)
{
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> pause(0, 2 * secondsPerFire);
    QString script;
    double time = 0;
    for (int input = 0; input < transponders * 4; ++input)
        script += QString("%1 fire input/1/%2/%3 on\n")
                      .arg(time += pause(random), 0, 'f', 3)
                      .arg(1 + input / 4)
                      .arg(1 + input % 4);
    return script.toUtf8();
}

class BenchStation {
public:
    BenchStation(int number, const Broker& broker)
        : name(QString("station-%1").arg(number, 3, 10, QChar('0')))
    {
        writeFile(data.filePath("scenario.txt"), scenarioOf(unsigned(number)));
        process.setStandardOutputFile(QProcess::nullDevice());
        process.setStandardErrorFile(QProcess::nullDevice());
        process.setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGKILL); });
        process.start(programPath("fieldwatch-cli"), {"run",
                                                      "--protocol",
                                                      "fire",
                                                      "--role",
                                                      "master",
                                                      "--port",
                                                      "simulator",
                                                      "--set",
                                                      "panels=1",
                                                      "--set",
                                                      "poll-period=200",
                                                      "--set",
                                                      "reply-timeout=2000",
                                                      "--scenario",
                                                      data.filePath("scenario.txt"),
                                                      "--data",
                                                      data.path(),
                                                      "--mqtt",
                                                      broker.address(),
                                                      "--station",
                                                      name});
    }

    Q_DISABLE_COPY_MOVE(BenchStation)

    ~BenchStation()
    {
        process.kill();
        process.waitForFinished();
    }

    QString name;
    QTemporaryDir data;
    QProcess process;
};

/// Notes when each fire is first counted on the painted fire lamp.
class BannerWatch final : public QObject {
public:
    explicit BannerWatch(const MainWindow& window)
        : m_station(window.liveSite()->station()),
          m_lamp(window.workspace().banner().findChild<QAbstractButton*>("category-fire"))
    {
        m_lamp->installEventFilter(this);
    }

    struct Sample {
        Time raised;
        Duration delay;
    };
    std::vector<Sample> samples;

protected:
    bool eventFilter(QObject* /*lamp*/, QEvent* event) override
    {
        // The look comes after the whole window has been painted.
        if (event->type() == QEvent::Paint)
            QMetaObject::invokeMethod(
                this, [this, count = m_lamp->text().toUInt()] { note(count); }, Qt::QueuedConnection);
        return false;
    }

private:
    /// No fire ends, so the lamp's count stands for the oldest so many.
    void note(std::size_t count)
    {
        const Time now = m_station.now();
        const AlarmDesk::Alarms alarms = m_station.desk().alarms();
        std::size_t index = 0;
        for (const Alarm& alarm : *alarms) {
            if (alarm.key.category == Category::Fire && ++index > samples.size() && index <= count)
                samples.push_back({alarm.raisedAt, now - alarm.raisedAt});
        }
    }

    Station& m_station;
    QAbstractButton* m_lamp;
};

void printBandwidth(const BrokerPeer& peer, Duration period)
{
    std::map<QByteArray, qsizetype> bytes;
    qsizetype total = 0;
    for (const auto& [topic, payload] : peer.messages) {
        bytes[topic.split('/').value(2)] += topic.size() + payload.size();
        total += topic.size() + payload.size();
    }
    std::printf("one station publishes %.0f bytes/s of topics and payloads:",
                double(total) / toSeconds(period));
    for (const auto& [channel, count] : bytes)
        std::printf(" %s %.0f", channel.constData(), double(count) / toSeconds(period));
    std::printf("\n");
}

bool benchControlRoom(int count, std::chrono::seconds period)
{
    const Broker broker;
    const ProtocolRegistry protocols;
    const QTemporaryDir data;
    MainWindow window(protocols, {}, data.path());
    window.resize(1366, 768);
    window.openSite({.broker = broker.config()});
    window.show();
    runFor(1s);
    const qint64 self = QCoreApplication::applicationPid();
    const double emptyRoom = mebibytesOf(self, "status", "VmRSS");
    const BannerWatch watch(window);
    std::deque<BenchStation> stations;
    for (int number = 1; number <= count; ++number) {
        stations.emplace_back(number, broker);
        runFor(50ms);
    }
    if (!eventually([&] { return window.liveSite()->broker().reach().connected == count; }, 4 * patience))
        qFatal("Not all stations came online.");
    window.liveSite()->showLink(remote::labelOf(stations.front().name, "fire"));
    runFor(2s);

    const Station& room = window.liveSite()->station();
    const BrokerPeer peer(broker.config(), "fieldwatch/" + stations.back().name.toUtf8() + "/#");
    const Time began = room.now();
    runFor(period / 2);
    window.liveSite()->showLink(remote::labelOf(stations.front().name));
    runFor(period / 2);
    const Time end = room.now();
    printBandwidth(peer, end - began);
    std::printf(
        "control room: %.0f MiB resident, %.0f MiB before any station; a station: %.0f MiB resident\n",
        mebibytesOf(self, "status", "VmRSS"), emptyRoom,
        mebibytesOf(stations.back().process.processId(), "status", "VmRSS"));
    runFor(3s);

    // The stations' own journals say how many fires there were.
    const auto measured = [&](Time time) { return time >= began && time < end; };
    std::ptrdiff_t fires = 0;
    for (const BenchStation& station : stations)
        fires += std::ranges::count_if(journalIn(station.data.path()), [&](const Event& event) {
            return event.category == Category::Fire && event.kind == EventKind::Raised &&
                   measured(event.time);
        });
    std::vector<Duration> delays;
    for (const BannerWatch::Sample& sample : watch.samples) {
        if (measured(sample.raised))
            delays.push_back(sample.delay);
    }
    if (delays.empty())
        qFatal("No fire reached the banner.");
    std::ranges::sort(delays);
    const Duration p99 = delays[(delays.size() * 99 + 99) / 100 - 1];
    std::printf(
        "%d stations, %zu of %td fires painted: median %.1f ms, p99 %.1f ms (limit %.0f), worst %.1f ms\n",
        count, delays.size(), fires, toMilliseconds(delays[delays.size() / 2]), toMilliseconds(p99),
        toMilliseconds(bannerLimit), toMilliseconds(delays.back()));
    return p99 < bannerLimit && std::ssize(delays) == fires;
}

} // namespace

} // namespace fieldwatch::testing

int main(int argc, char** argv)
{
    using namespace fieldwatch::testing;
    return runWindowBench(argc, argv, [] {
        const QStringList arguments = QApplication::arguments();
        const int stations = std::max(1, arguments.value(1, "100").toInt());
        const std::chrono::seconds period(std::max(2, arguments.value(2, "60").toInt()));
        return benchControlRoom(stations, period);
    });
}
