#pragma once

#include "protocols/core/alarm.h"

#include <QThread>

namespace fieldwatch {

enum class Sound : std::uint8_t { None, Fault, Fire };

/// What the alarms call for: a fire's sound wins.
Sound soundFor(const std::vector<Alarm>& alarms, bool silenced);

/// The audible signal. Without a sound device it falls back to the system's beep. Sound systems can take
/// seconds to answer, so it talks to them from a thread of its own.
class Sounder : public QObject {
    Q_OBJECT

public:
    static constexpr int sampleRate = 22050;

    explicit Sounder(QObject* parent = nullptr);
    ~Sounder() override;

    void play(Sound sound);
    Sound playing() const { return m_sound; }
    /// One round of a sound, in 16-bit mono.
    static QByteArray samples(Sound sound);

private:
    class Voice;

    Sound m_sound = Sound::None;
    QThread m_thread;
    Voice* m_voice;
};

} // namespace fieldwatch
