#pragma once

#include "protocols/core/alarm.h"

#include <QBasicTimer>
#include <QWidget>

#include <map>
#include <memory>

class QPushButton;

namespace fieldwatch {

class CategoryLamp;
class HeadlineButton;

using AlarmSnapshot = std::shared_ptr<const std::vector<Alarm>>;

/// How many of the site's links are connected.
enum class Coverage : std::uint8_t { None, Some, All };

/// Always in view: a lamp and a count for each category, the most urgent alarm, Acknowledge and Silence.
class AlarmBanner : public QWidget {
    Q_OBJECT

public:
    explicit AlarmBanner(QWidget* parent = nullptr);

    /// While a link is down, "no fire" is not known, so such lamps are hatched rather than green.
    void present(const AlarmSnapshot& alarms, bool silenced, Coverage coverage);

signals:
    /// The alarms that the banner was showing, so one that has only just come stays unacknowledged.
    void acknowledgeRequested(const std::vector<fieldwatch::Alarm>& alarms);
    void silenceRequested();
    void categoryChosen(fieldwatch::Category category);
    void alarmChosen(const fieldwatch::Alarm& alarm);

protected:
    void paintEvent(QPaintEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    AlarmSnapshot m_alarms;
    std::optional<Alarm> m_mostUrgent;
    std::map<Category, CategoryLamp*> m_lamps;
    HeadlineButton* m_headline;
    QPushButton* m_acknowledge;
    QPushButton* m_silence;
    QBasicTimer m_flash;
};

} // namespace fieldwatch
