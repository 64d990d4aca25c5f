#include "widgets/alarms/sounder.h"

#include <QApplication>
#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>
#include <QTimer>

#include <cmath>
#include <numbers>

namespace fieldwatch {

namespace {

struct Note {
    double hertz = 0;
    double seconds = 0;
};

std::vector<Note> notesOf(Sound sound)
{
    if (sound == Sound::Fire)
        return {{970, 0.25}, {800, 0.25}, {970, 0.25}, {800, 0.25}, {970, 0.25}, {800, 0.25}, {0, 0.3}};
    return sound == Sound::Fault ? std::vector<Note>{{660, 0.15}, {0, 0.1}, {660, 0.15}, {0, 3.6}}
                                 : std::vector<Note>();
}

} // namespace

Sound soundFor(const std::vector<Alarm>& alarms, bool silenced)
{
    Sound sound = Sound::None;
    for (const Alarm& alarm : alarms) {
        if (!silenced && alarm.wantsAttention())
            sound = std::max(sound, alarm.key.category == Category::Fire ? Sound::Fire : Sound::Fault);
    }
    return sound;
}

class Sounder::Voice : public QObject {
public:
    Voice() : m_repeat(new QTimer(this)), m_buffer(new QBuffer(this))
    {
        connect(m_repeat, &QTimer::timeout, this, &Voice::playRound);
    }
    Q_DISABLE_COPY_MOVE(Voice)
    ~Voice() override = default;

    void play(Sound sound)
    {
        m_sink.reset();
        m_repeat->stop();
        m_buffer->close();
        m_buffer->setData(samples(sound));
        if (sound == Sound::None || !m_buffer->open(QIODevice::ReadOnly))
            return;
        m_repeat->start(int(m_buffer->size() / 2 * 1000 / sampleRate));
        playRound();
    }

private:
    // The device is looked up for each round, so speakers that are plugged in during an alarm are used.
    void playRound()
    {
        m_sink.reset();
        QAudioFormat format;
        format.setSampleRate(sampleRate);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        if (const QAudioDevice device = QMediaDevices::defaultAudioOutput(); !device.isNull()) {
            m_buffer->seek(0);
            m_sink = std::make_unique<QAudioSink>(device, format);
            m_sink->start(m_buffer);
        }
        if (!m_sink || m_sink->error() != QAudio::NoError)
            QMetaObject::invokeMethod(qApp, &QApplication::beep, Qt::QueuedConnection);
    }

    QTimer* m_repeat;
    QBuffer* m_buffer;
    std::unique_ptr<QAudioSink> m_sink;
};

Sounder::Sounder(QObject* parent) : QObject(parent), m_voice(new Voice)
{
    m_voice->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_voice, &QObject::deleteLater);
    m_thread.start();
}

Sounder::~Sounder()
{
    m_thread.quit();
    m_thread.wait();
}

void Sounder::play(Sound sound)
{
    // With no screen, as when taking pictures, there is nobody to hear it.
    if (std::exchange(m_sound, sound) != sound && QGuiApplication::platformName() != u"offscreen")
        QMetaObject::invokeMethod(
            m_voice, [voice = m_voice, sound] { voice->play(sound); }, Qt::QueuedConnection);
}

QByteArray Sounder::samples(Sound sound)
{
    constexpr double fadeSamples = sampleRate * 0.008;
    QByteArray pcm;
    for (const Note& note : notesOf(sound)) {
        const int count = int(note.seconds * sampleRate);
        for (int index = 0; index < count; ++index) {
            const double fade = std::min({1.0, index / fadeSamples, (count - index) / fadeSamples});
            const auto sample =
                std::int16_t(20000 * fade * std::sin(2 * std::numbers::pi * note.hertz * index / sampleRate));
            pcm.append(reinterpret_cast<const char*>(&sample), sizeof sample);
        }
    }
    return pcm;
}

} // namespace fieldwatch
