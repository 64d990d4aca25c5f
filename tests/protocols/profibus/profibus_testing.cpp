#include "tests/protocols/profibus/profibus_testing.h"

#include <numeric>

namespace fieldwatch::testing {

std::shared_ptr<const Engine> profibusEngine(const Settings& settings)
{
    const profibus::ProfibusProtocol protocol;
    LinkSetup setup = protocol.defaultSetup();
    setup.settings = settings;
    return protocol.configure(setup);
}

Settings withDemoGsd(Settings settings)
{
    std::vector<Attachment> files;
    for (const QString name : {"demo-io.gsd", "demo-motor-drive.gsd", "demo-valves.gsd"})
        files.push_back({name, readFile(sourcePath("resources/demo/profibus-gsd/" + name))});
    settings.attach("gsd", files);
    return settings;
}

std::vector<Bytes> corpusFrames(const QString& name)
{
    std::vector<Bytes> frames;
    for (const QString& line :
         QString(readFile(corpusPath("profibus/frames/" + name))).split('\n', Qt::SkipEmptyParts))
        frames.push_back(hex(line));
    return frames;
}

QString framed(const QString& body)
{
    const Bytes bytes = hex(body);
    const auto length = std::uint8_t(bytes.size());
    Bytes frame = length == 3 ? Bytes{0x10} : Bytes{0x68, length, length, 0x68};
    append(frame, bytes);
    append(frame, Bytes{std::uint8_t(std::accumulate(bytes.begin(), bytes.end(), 0)), 0x16});
    return toSpacedHex(frame);
}

QStringList alarmLines(const std::vector<Condition>& conditions)
{
    QStringList lines;
    for (const Condition& condition : conditions) {
        if (condition.change != Change::Noted)
            lines << keyOf(condition.change) + ' ' + condition.key.kind + ' ' + condition.key.source;
    }
    return lines;
}

BusListener::BusListener(const Settings& settings)
    : engine(profibusEngine(settings)), monitor(engine->makeMonitor()),
      m_decoder(engine->makeDecoder(Direction::Inbound))
{
}

void BusListener::read(ByteView bytes)
{
    m_decoder->feed(bytes, std::nullopt, *this);
    m_decoder->flush(Flush::End, *this);
}

void BusListener::hear(const QString& frames, int times)
{
    for (int round = 0; round < times; ++round) {
        for (const QString& frame : frames.split(',')) {
            const Bytes bytes = hex(frame);
            now += LineSettings{19200, Parity::Even}.wireTime(bytes.size() + 3);
            m_decoder->feed(bytes, now, *this);
        }
    }
    m_decoder->flush(Flush::End, *this);
}

void BusListener::hearAtOnce(const QString& frames)
{
    m_decoder->feed(hex(QString(frames).remove(',')), now, *this);
    m_decoder->flush(Flush::End, *this);
}

void BusListener::wait(Duration time)
{
    now += time;
    monitor->advance(now, log);
}

QStringList BusListener::alarms() const
{
    return alarmLines(log.conditions);
}

QString BusListener::texts() const
{
    QStringList lines;
    for (const Condition& condition : log.conditions)
        lines << condition.text;
    return lines.join('\n');
}

void BusListener::onFrame(const Frame& frame)
{
    Frame numbered = frame;
    numbered.number = ++m_frames;
    if (frame.timed)
        monitor->advance(frame.time, log);
    monitor->onFrame(numbered, log);
}

} // namespace fieldwatch::testing
