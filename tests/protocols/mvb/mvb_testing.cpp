#include "tests/protocols/mvb/mvb_testing.h"

#include "protocols/mvb/sigrok/session.h"

#include <QBuffer>

#include <cmath>

namespace fieldwatch::mvb {

namespace {

void importInto(const Engine& engine, QByteArray file, FrameSink& sink)
{
    if (!mvbProtocol().isForeignFile(viewOf(file)))
        throw Error("The file was not recognised.");
    QBuffer buffer(&file);
    buffer.open(QIODevice::ReadOnly);
    engine.importFile(buffer, sink);
}

QString dataHalves(const QString& hexBytes)
{
    QString halves;
    for (const std::uint8_t byte : hex(hexBytes)) {
        for (int bit = 7; bit >= 0; --bit)
            halves += (byte >> bit & 1) != 0 ? "10" : "01";
    }
    return halves + "00";
}

} // namespace

MvbProtocol mvbProtocol()
{
    return MvbProtocol(readSigrokSession);
}

std::shared_ptr<const Engine> mvbEngine(const Settings& settings)
{
    LinkSetup setup = mvbProtocol().defaultSetup();
    setup.settings = settings;
    return mvbProtocol().configure(setup);
}

Settings withFile(Settings settings, const QString& key, const QByteArray& content)
{
    settings.set(key, key + ".csv");
    settings.attach(key, {{key + ".csv", content}});
    return settings;
}

Settings withDemoLists(Settings settings)
{
    for (const QString key : {"ports", "variables"})
        settings = withFile(settings, key, readFile(sourcePath("resources/demo/mvb-" + key + ".csv")));
    return settings;
}

Watcher::Watcher(const Settings& settings) : engine(mvbEngine(settings)), m_monitor(engine->makeMonitor()) {}

void Watcher::onFrame(const Frame& frame)
{
    Frame numbered = frame;
    numbered.number = ++m_frames;
    if (frame.timed)
        m_monitor->advance(frame.time, log);
    m_monitor->onFrame(numbered, log);
}

void Watcher::import(const QByteArray& file)
{
    importInto(*engine, file, *this);
}

void Watcher::add(const Telegram& telegram)
{
    m_writer.write(telegram, *this);
}

FrameLog importAll(const QByteArray& file, const Settings& settings)
{
    FrameLog log;
    importInto(*mvbEngine(settings), file, log);
    return log;
}

QString fieldText(const Engine& engine, const Frame& frame, const QString& key)
{
    return pointText(keyedFields(engine.dissect(frame, {})), key);
}

QStringList telegramLines(const FrameLog& log)
{
    QStringList lines;
    for (const StoredFrame& stored : log.frames) {
        const auto telegram = readTelegram(stored.view().bytes);
        if (!stored.view().ok() || !telegram) {
            lines << keyOf(stored.view().rejection);
            continue;
        }
        const std::array<QString, 4> replies{"missing", toHex(telegram->slave.view()), "damaged", "unseen"};
        lines << (toHex(telegram->master.view()) + ' ' + replies[std::size_t(telegram->reply)]).toLower();
    }
    return lines;
}

Telegram pollAt(Duration start, std::uint16_t word, const QString& data)
{
    Telegram telegram{.master = withChecks(word), .start = start};
    telegram.reception[Line::A] = Reception::Good;
    if (!data.isEmpty())
        telegram.answer(withChecks(hex(data)));
    return telegram;
}

QByteArray sampled(const QString& halves, double rate, double phase, double skew)
{
    const auto level = [&halves](double position) {
        const auto index = qsizetype(std::floor(position));
        return index < 0 || index >= halves.size() || halves[index] == '1';
    };
    QByteArray samples;
    for (int sample = 0; sample < double(halves.size()) * rate / 3e6; ++sample) {
        const double position = (sample - phase) * 3e6 / rate;
        const bool high =
            skew >= 0 ? level(position) && level(position - skew) : level(position) || level(position - skew);
        samples += high ? '\1' : '\0';
    }
    return samples;
}

QString masterHalves(const QString& hexBytes)
{
    return "101100011100010101" + dataHalves(hexBytes);
}

QString slaveHalves(const QString& hexBytes)
{
    return "101010100011100011" + dataHalves(hexBytes);
}

QString idleHalves(Duration time)
{
    return {qsizetype(time.count() * 3 / 1000), '1'};
}

} // namespace fieldwatch::mvb
