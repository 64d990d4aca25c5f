#include "widgets/alarms/alarm_banner.h"

#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"
#include "widgets/common/style.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QPushButton>
#include <QShortcut>
#include <QWindow>

namespace fieldwatch {

namespace {

constexpr Qt::Key silenceKey = Qt::Key_F12;

/// They also work in a detached panel. While the button is disabled they do nothing, rather than reach a
/// lever or a diagram as Enter.
void addKeys(QPushButton& button, const QList<QKeySequence>& keys)
{
    auto* shortcut = new QShortcut(button.parentWidget());
    shortcut->setKeys(keys);
    shortcut->setContext(Qt::ApplicationShortcut);
    // A key that is held down would take each new alarm before anybody has seen it.
    shortcut->setAutoRepeat(false);
    QObject::connect(shortcut, &QShortcut::activated, &button, &QPushButton::click);
}

/// A modal dialog keeps shortcuts from the banner, but must not keep the operator from stopping the sound.
class SilenceInDialogs final : public QObject {
public:
    explicit SilenceInDialogs(QPushButton* silence) : QObject(silence), m_silence(*silence)
    {
        connect(qGuiApp, &QGuiApplication::focusWindowChanged, this, [this](QWindow* window) {
            if (window && window->isModal())
                window->installEventFilter(this);
        });
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const auto* press = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
        if (!press || press->key() != silenceKey || press->isAutoRepeat())
            return false;
        m_silence.click();
        return true;
    }

private:
    QPushButton& m_silence;
};

} // namespace

/// A category's lamp, count and name. Its text() is the count.
class CategoryLamp : public QAbstractButton {
public:
    explicit CategoryLamp(Category category) : m_category(category)
    {
        setObjectName("category-" + keyOf(category));
        setAccessibleName(describe(category));
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    }

    void present(int count, int unacknowledged, bool known)
    {
        m_tone = count > 0 ? toneOf(m_category) : known ? Tone::Good : Tone::Unknown;
        m_flashing = unacknowledged > 0;
        setText(m_tone == Tone::Unknown ? QString("–") : QString::number(count));
        setToolTip(AlarmBanner::tr("%1: %2 listed, %3 unacknowledged")
                       .arg(describe(m_category))
                       .arg(count)
                       .arg(unacknowledged));
        update();
    }

    QSize sizeHint() const override
    {
        const int name = QFontMetrics(scaledFont(font(), 0.88)).horizontalAdvance(describe(m_category));
        return {std::max(name, em(this) * 3) + em(this) * 5 / 2, em(this) * 5 / 2};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme = Theme::current();
        const int unit = em(this);
        const bool abnormal = m_tone != Tone::Good && m_tone != Tone::Unknown;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? theme.accent : abnormal ? theme.color(m_tone) : theme.border);
        painter.setBrush(abnormal && (!m_flashing || flashIsOn()) ? theme.tint(m_tone) : theme.surface);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        painter.setOpacity(m_flashing && !flashIsOn() ? 0.4 : 1);
        paintLamp(painter, QRectF(unit * 0.5, (height() - unit * 1.1) / 2, unit * 1.1, unit * 1.1), m_tone,
                  theme);
        painter.setOpacity(1);
        const QRect words = rect().adjusted(unit * 2, 1, 0, -2);
        painter.setPen(theme.muted);
        painter.setFont(scaledFont(font(), 0.88));
        painter.drawText(words, Qt::AlignTop, describe(m_category));
        painter.setPen(abnormal ? theme.text : theme.muted);
        painter.setFont(scaledFont(font(), 1.15, QFont::Bold));
        painter.drawText(words, Qt::AlignBottom, text());
    }

private:
    Category m_category;
    Tone m_tone = Tone::Unknown;
    bool m_flashing = false;
};

/// The most urgent alarm in two lines. Its text() is the first.
class HeadlineButton : public QAbstractButton {
public:
    HeadlineButton()
    {
        setObjectName("most-urgent");
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    void present(const QString& headline, const QString& detail, Tone tone)
    {
        m_headline = headline;
        m_detail = detail;
        m_tone = tone;
        setText(plainCaption(headline));
        setToolTip(plainToolTip(headline + '\n' + detail));
        update();
    }

    QSize sizeHint() const override { return {em(this) * 8, em(this) * 5 / 2}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme = Theme::current();
        const bool fire = m_tone == Tone::Alarm;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(theme.accent) : QPen(Qt::NoPen));
        painter.setBrush(fire ? theme.alarm : theme.tint(m_tone));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        const QRect words = rect().adjusted(em(this) * 3 / 4, 1, -em(this) / 2, -2);
        const auto line = [&](const QString& text, const QFont& lineFont, const QColor& color,
                              int alignment) {
            painter.setFont(lineFont);
            painter.setPen(fire ? theme.onColor() : color);
            painter.drawText(words, alignment | Qt::TextSingleLine,
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, words.width()));
        };
        line(m_headline, scaledFont(font(), 1.08, QFont::Bold), theme.text, Qt::AlignTop);
        line(m_detail, scaledFont(font(), 0.88), theme.muted, Qt::AlignBottom);
    }

private:
    QString m_headline;
    QString m_detail;
    Tone m_tone = Tone::Unknown;
};

AlarmBanner::AlarmBanner(QWidget* parent)
    : QWidget(parent), m_headline(new HeadlineButton), m_acknowledge(new QPushButton(tr("Acknowledge"))),
      m_silence(new QPushButton(themedIcon("silence"), tr("Silence")))
{
    const int unit = em(this);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(unit / 2, unit / 4, unit / 2, unit * 3 / 8 + 1);
    layout->setSpacing(unit * 3 / 8);
    for (const Category category : {Category::Fire, Category::OpenCircuit, Category::Equipment,
                                    Category::Communication, Category::System}) {
        CategoryLamp* lamp = m_lamps[category] = new CategoryLamp(category);
        connect(lamp, &QAbstractButton::clicked, this, [this, category] { emit categoryChosen(category); });
        layout->addWidget(lamp);
    }
    layout->addWidget(m_headline, 1);
    m_acknowledge->setObjectName("acknowledge-all");
    m_acknowledge->setToolTip(tr("Acknowledge all alarms (Ctrl+Enter)"));
    m_silence->setObjectName("silence");
    m_silence->setToolTip(tr("Stop the sound until the next new alarm (F12)"));
    for (QPushButton* button : {m_acknowledge, m_silence}) {
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
        layout->addWidget(button);
    }
    setFixedHeight(unit * 13 / 4 + 1);
    addKeys(*m_acknowledge, {Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    addKeys(*m_silence, {silenceKey});
    new SilenceInDialogs(m_silence);

    connect(m_acknowledge, &QPushButton::clicked, this,
            [this] { emit acknowledgeRequested(*AlarmSnapshot(m_alarms)); });
    connect(m_silence, &QPushButton::clicked, this, &AlarmBanner::silenceRequested);
    connect(m_headline, &QAbstractButton::clicked, this, [this] {
        if (const auto alarm = m_mostUrgent)
            emit alarmChosen(*alarm);
    });
    present(std::make_shared<const std::vector<Alarm>>(), false, Coverage::None);
}

void AlarmBanner::present(const AlarmSnapshot& alarms, bool silenced, Coverage coverage)
{
    m_alarms = alarms;
    std::map<Category, std::pair<int, int>> counts;
    const Alarm* mostUrgent = nullptr;
    int unacknowledged = 0;
    int shelved = 0;
    for (const Alarm& alarm : *alarms) {
        if (alarm.shelvedUntil) {
            ++shelved;
            continue;
        }
        ++counts[alarm.key.category].first;
        counts[alarm.key.category].second += alarm.acknowledged ? 0 : 1;
        unacknowledged += alarm.acknowledged ? 0 : 1;
        if (!mostUrgent || moreUrgent(alarm, *mostUrgent))
            mostUrgent = &alarm;
    }
    for (const auto& [category, lamp] : m_lamps)
        lamp->present(counts[category].first, counts[category].second,
                      coverage >= (category == Category::System ? Coverage::Some : Coverage::All));

    m_mostUrgent = mostUrgent ? std::optional(*mostUrgent) : std::nullopt;
    m_headline->setEnabled(mostUrgent != nullptr);
    if (mostUrgent) {
        QStringList detail{toClockText(mostUrgent->raisedAt), mostUrgent->link, describeState(*mostUrgent)};
        detail.removeAll(QString());
        m_headline->present(mostUrgent->text, detail.join("  ·  "), toneOf(mostUrgent->key.category));
    } else if (coverage != Coverage::None) {
        m_headline->present(tr("No alarms"),
                            shelved > 0 ? tr("%1 shelved").arg(shelved) : tr("Live supervision is running"),
                            Tone::Neutral);
    } else {
        m_headline->present(tr("Nothing is supervised"), tr("No link is connected"), Tone::Unknown);
    }
    m_acknowledge->setEnabled(unacknowledged > 0);
    setButtonLook(m_acknowledge, unacknowledged > 0 ? ButtonLook::Primary : ButtonLook::Normal);
    m_silence->setEnabled(unacknowledged > 0 && !silenced);
    if (unacknowledged == 0)
        m_flash.stop();
    else if (!m_flash.isActive())
        m_flash.start(int(flashInterval.count()), Qt::PreciseTimer, this);
}

void AlarmBanner::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.surface);
    painter.fillRect(0, height() - 1, width(), 1, theme.border);
}

void AlarmBanner::timerEvent(QTimerEvent* /*event*/)
{
    for (const auto& entry : m_lamps)
        entry.second->update();
}

} // namespace fieldwatch
