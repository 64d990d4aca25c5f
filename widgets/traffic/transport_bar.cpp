#include "widgets/traffic/transport_bar.h"

#include "widgets/common/buttons.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/moments.h"
#include "widgets/traffic/timeline_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QToolTip>

namespace fieldwatch {

TransportBar::TransportBar(QWidget* parent)
    : QWidget(parent), m_title(makeLabel(tr("REPLAY"), TextStyle::Strong)),
      m_play(makeToolButton("play", "play", tr("Play or pause (Ctrl+Space)"))), m_speed(new QComboBox),
      m_time(new QLineEdit), m_timeline(new TimelineView), m_progress(new QProgressBar),
      m_cancel(makeToolButton("stop-reading", "pause", tr("Stop reading. What has been read stays open."))),
      m_menu(new QMenu(this))
{
    const int unit = em(this);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(unit / 2, unit / 4, unit / 4, unit / 4);
    layout->setSpacing(unit / 4);
    m_title->setObjectName("replay-badge");
    layout->addWidget(m_title, 0, Qt::AlignVCenter);
    const auto addStep = [&](const char* name, const QString& text, const QKeySequence& key,
                             void (TransportBar::*signal)(bool), bool forwards) {
        QToolButton* button =
            makeToolButton(name, name, text + " (" + key.toString(QKeySequence::NativeText) + ')');
        button->setShortcut(key);
        button->setAutoRepeat(true);
        connect(button, &QToolButton::clicked, this,
                [this, signal, forwards] { emit(this->*signal)(forwards); });
        layout->addWidget(button);
    };
    addStep("event-back", tr("Previous event"), Qt::ALT | Qt::Key_Up, &TransportBar::eventStepRequested,
            false);
    addStep("step-back", tr("Previous frame"), Qt::ALT | Qt::Key_Left, &TransportBar::frameStepRequested,
            false);
    layout->addWidget(m_play);
    addStep("step-forward", tr("Next frame"), Qt::ALT | Qt::Key_Right, &TransportBar::frameStepRequested,
            true);
    addStep("event-forward", tr("Next event"), Qt::ALT | Qt::Key_Down, &TransportBar::eventStepRequested,
            true);
    m_play->setCheckable(true);
    m_play->setShortcut(Qt::CTRL | Qt::Key_Space);

    m_speed->setObjectName("speed");
    m_speed->setToolTip(tr("Speed"));
    for (const double speed : {0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 100.0, 300.0, 1000.0})
        m_speed->addItem(QString::number(speed) + "×", speed);
    m_speed->setCurrentIndex(m_speed->findData(1.0));
    m_speed->setMaxVisibleItems(m_speed->count());
    m_speed->setMinimumWidth(unit * 5);
    m_time->setObjectName("position");
    m_time->setToolTip(tr("Type a time, with or without its date, and press Enter"));
    m_time->setFixedWidth(m_time->fontMetrics().horizontalAdvance("2026-12-28 20:48:48.888") + unit * 3 / 2);
    m_progress->setFixedWidth(unit * 5);
    QToolButton* more = makeToolButton("replay-menu", "more", tr("More"));
    QToolButton* close = makeToolButton("close-replay", "close", tr("Close the replay"));
    layout->addWidget(m_speed);
    layout->addWidget(m_time);
    layout->addWidget(m_timeline, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_progress, m_cancel, more, close})
        layout->addWidget(widget);
    setProgress({});

    connect(m_play, &QToolButton::clicked, this, &TransportBar::playRequested);
    connect(m_time, &QLineEdit::returnPressed, this, &TransportBar::goToTypedTime);
    connect(m_timeline, &TimelineView::seekRequested, this, &TransportBar::seekRequested);
    connect(m_cancel, &QToolButton::clicked, this, &TransportBar::cancelRequested);
    connect(close, &QToolButton::clicked, this, &TransportBar::closeRequested);
    connect(more, &QToolButton::clicked, this,
            [this, more] { m_menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });
}

void TransportBar::setTitle(const QString& title)
{
    m_title->setToolTip(plainToolTip(title));
}

void TransportBar::setTimeline(Timeline timeline)
{
    m_time->setReadOnly(!timeline.timed);
    m_timeline->setTimeline(std::move(timeline));
}

void TransportBar::setPosition(Time time, const QString& untimedText)
{
    m_position = time;
    m_timeline->setPosition(time);
    if (!m_time->hasFocus() || !m_time->isModified())
        m_time->setText(m_timeline->timeline().timed ? momentText(time) : untimedText);
    const int needed = m_time->fontMetrics().horizontalAdvance(m_time->text()) + em(this) * 3 / 2;
    if (!m_time->isModified() && needed > m_time->width())
        m_time->setFixedWidth(needed);
}

void TransportBar::setPlaying(bool playing)
{
    m_play->setChecked(playing);
    m_play->setIcon(themedIcon(playing ? "pause" : "play"));
}

void TransportBar::setProgress(std::optional<double> share)
{
    m_progress->setVisible(share.has_value());
    m_cancel->setVisible(share.has_value());
    m_progress->setValue(int(share.value_or(0) * 100));
}

double TransportBar::speed() const
{
    return m_speed->currentData().toDouble();
}

void TransportBar::goToTypedTime()
{
    const Timeline& timeline = m_timeline->timeline();
    if (!timeline.timed)
        return;
    const auto time = readMoment(m_time->text(), m_position, timeline.start, timeline.end);
    if (!time)
        return QToolTip::showText(m_time->mapToGlobal(m_time->rect().bottomLeft()),
                                  tr("Write a time such as %1.").arg(momentText(m_position)), m_time);
    m_time->setModified(false);
    emit seekRequested(*time);
}

} // namespace fieldwatch
