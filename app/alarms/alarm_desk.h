#pragma once

#include "app/alarms/alarm_list.h"
#include "app/alarms/journal_writer.h"

#include <QObject>

namespace fieldwatch {

/// The journal's thread reports a fault at once, so whoever must hear every event connects first.
enum class JournalStart : std::uint8_t { AtOnce, Later };

/// An operator's action on alarms: who did it, and when.
struct Actor {
    QString user;
    Time time{};
};

/// A station's live alarms and their journal. Link threads report to it directly, so an alarm waits for
/// neither the window nor the disk. All functions are thread-safe; the signals come from any thread.
class AlarmDesk : public QObject {
    Q_OBJECT

public:
    using Alarms = std::shared_ptr<const std::vector<Alarm>>;

    /// `now` stamps the desk's own alarms.
    AlarmDesk(const QString& dataFolder, std::function<Time()> now,
              JournalStart start = JournalStart::AtOnce);
    /// Once, after JournalStart::Later, and before flush().
    void startJournal();
    ~AlarmDesk() override;

    /// Puts a link's alarms from the journal back on the list, and takes them off again.
    void openLink(const QString& link);
    void closeLink(const QString& link);

    void report(const QString& link, const Condition& condition);
    /// Raises the station's own alarm of that name, or clears it if `problem` is empty.
    void reportSystem(const QString& source, const QString& problem);
    /// A journal line that is about no alarm.
    void note(const Event& event);
    /// A remote station's alarm. It makes no line, since the station's own events are copied.
    void mirror(const Alarm& remote);
    /// A remote station's event, if any, and the position that it brings the copy to.
    void copy(const std::optional<Event>& event, const CopyPosition& position);

    /// Each returns those of `alarms` that it changed.
    std::vector<Alarm> acknowledge(const std::vector<Alarm>& alarms, const Actor& actor);
    std::vector<Alarm> shelve(const std::vector<Alarm>& alarms, Duration duration, const Actor& actor);
    std::vector<Alarm> unshelve(const std::vector<Alarm>& alarms, const Actor& actor);
    /// Quiet until the next new alarm.
    void silence(const Actor& actor);
    void expireShelving();

    /// Oldest first. The same pointer until something changes.
    Alarms alarms() const;
    std::vector<Alarm> unconfirmed(const QString& link) const;
    bool isSilenced() const;
    /// Returns once the journal has been given everything so far.
    void flush() { m_writer->flush(); }

signals:
    /// Once, until alarms() is next called.
    void changed();
    void stored(const std::vector<fieldwatch::Event>& events);
    /// The journal could not take these yet.
    void delayed(const std::vector<fieldwatch::Event>& events);

private:
    using Action = std::function<bool(const Alarm&, const AlarmObserver&)>;

    std::vector<Alarm> act(const std::vector<Alarm>& alarms, const Actor& actor, const Action& action);
    void journalStep(const AlarmStep& step, const QString& user);
    void announce();

    std::function<Time()> m_now;
    mutable std::recursive_mutex m_mutex;
    AlarmList m_list;
    /// Of links that are not open, by link.
    std::map<QString, std::vector<Alarm>> m_dormant;
    mutable Alarms m_snapshot;
    mutable bool m_announced = false;
    bool m_silenced = false;
    std::unique_ptr<JournalWriter> m_writer;
};

} // namespace fieldwatch
