#pragma once

#include "protocols/core/timeline.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QProgressBar;
class QToolButton;

namespace fieldwatch {

class TimelineView;

/// A replay's controls: play, speed, steps, the time to go to, and the timeline.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    explicit TransportBar(QWidget* parent = nullptr);

    void setTitle(const QString& title);
    void setTimeline(Timeline timeline);
    /// `untimedText` stands in for the time where the input has none.
    void setPosition(Time time, const QString& untimedText);
    void setPlaying(bool playing);
    /// While the recording is still being read.
    void setProgress(std::optional<double> share);
    double speed() const;
    /// For the replay's other actions.
    QMenu* menu() const { return m_menu; }

signals:
    void playRequested(bool playing);
    void seekRequested(fieldwatch::Time time);
    void frameStepRequested(bool forwards);
    void eventStepRequested(bool forwards);
    void cancelRequested();
    void closeRequested();

private:
    void goToTypedTime();

    QLabel* m_title;
    QToolButton* m_play;
    QComboBox* m_speed;
    QLineEdit* m_time;
    TimelineView* m_timeline;
    QProgressBar* m_progress;
    QToolButton* m_cancel;
    QMenu* m_menu;
    Time m_position{};
};

} // namespace fieldwatch
