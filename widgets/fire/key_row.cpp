#include "widgets/fire/key_row.h"

#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"

#include <QBoxLayout>
#include <QShortcut>
#include <QStyleOptionButton>
#include <QStylePainter>

namespace fieldwatch::fire {

PanelKey::PanelKey(const QString& label, Qt::Key shortcut, const QString& help)
    : QPushButton(label), m_shortcut(QKeySequence(shortcut).toString(QKeySequence::NativeText))
{
    setToolTip(plainToolTip(QString("%1 (%2)\n%3").arg(label, m_shortcut, help)));
    auto* key = new QShortcut(shortcut, this);
    key->setAutoRepeat(false);
    connect(key, &QShortcut::activated, this, &QPushButton::click);
}

void PanelKey::setLit(bool lit)
{
    if (std::exchange(m_lit, lit) == lit)
        return;
    setAccessibleDescription(lit ? tr("Off normal") : QString());
    update();
}

QSize PanelKey::sizeHint() const
{
    return {QFontMetrics(scaledFont(font(), 1, QFont::DemiBold)).horizontalAdvance(text()) + em(this) * 3 / 2,
            em(this) * 11 / 4};
}

QSize PanelKey::minimumSizeHint() const
{
    return {em(this) * 4, sizeHint().height()};
}

void PanelKey::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    const double unit = em(this);
    QStylePainter painter(this);
    QStyleOptionButton option;
    initStyleOption(&option);
    option.text.clear();
    painter.drawControl(QStyle::CE_PushButton, option);
    if (m_lit) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme.warning, hasFocus() ? 2.5 : 1.5));
        painter.setBrush(theme.tint(Tone::Warning));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), unit * 0.3, unit * 0.3);
    }
    const QRectF upper(unit / 4, unit * 0.25, width() - unit / 2, unit * 1.2);
    painter.setPen(isEnabled() ? theme.text : palette().color(QPalette::Disabled, QPalette::Text));
    painter.setFont(scaledFont(font(), 1, QFont::DemiBold));
    painter.drawText(upper, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(text(), Qt::ElideRight, int(upper.width())));
    const QRectF lower(width() / 2.0 - unit, upper.bottom(), unit * 3, unit);
    paintLamp(painter, QRectF(lower.left(), lower.top() + unit * 0.1, unit * 0.8, unit * 0.8),
              m_lit ? Tone::Warning : Tone::Neutral, theme);
    painter.setPen(theme.muted);
    painter.setFont(scaledFont(font(), 0.9));
    painter.drawText(lower.translated(unit * 1.1, 0), Qt::AlignVCenter, m_shortcut);
}

KeyRow::KeyRow(Tier tier)
{
    (new QHBoxLayout(this))->setContentsMargins({});
    m_panelBell = add("panelBell", tr("Silence panel bell"), Qt::Key_F2,
                      tr("Stops the sounder of this PC until the next alarm."));
    m_zoneBells = add("zoneBells", tr("Silence zone bells"), Qt::Key_F3,
                      tr("Stops bells and sirens until the next new fire. Press again to ring them."));
    m_acknowledge =
        add("acknowledge", tr("Acknowledge"), Qt::Key_F4, tr("Acknowledges every alarm of this link."));
    m_reset = add("reset", tr("Reset"), Qt::Key_F5,
                  tr("Releases the fires whose inputs have restored, and their outputs."));
    m_autoReset =
        add("autoReset", tr("Auto-reset"), Qt::Key_F6, tr("While it is on, a fire clears with its input."));
    m_lampTest = add("lampTest", tr("Lamp test"), Qt::Key_F7, tr("Lights every lamp red and then green."));
    m_stopAll = add("stopAll", tr("Stop all"), Qt::Key_F8, tr("Stops every transponder."));
    m_startAll = add("startAll", tr("Start all"), Qt::Key_F9, tr("Starts every transponder."));
    m_zoneBells->setVisible(tier == Tier::Receiver);

    const auto order = [this](Verb verb, bool on = true) { emit commandRequested(toCommand({verb, on})); };
    connect(m_panelBell, &PanelKey::clicked, this, &KeyRow::silenceRequested);
    connect(m_acknowledge, &PanelKey::clicked, this, &KeyRow::acknowledgeRequested);
    connect(m_lampTest, &PanelKey::clicked, this, &KeyRow::lampTestRequested);
    connect(m_zoneBells, &PanelKey::clicked, this,
            [this, order] { order(Verb::SilenceBells, !m_keys.bellsSilenced); });
    connect(m_autoReset, &PanelKey::clicked, this,
            [this, order] { order(Verb::AutoReset, !m_keys.autoReset); });
    connect(m_reset, &PanelKey::clicked, this, [order] { order(Verb::Reset); });
    connect(m_stopAll, &PanelKey::clicked, this, [order] { order(Verb::StopAll); });
    connect(m_startAll, &PanelKey::clicked, this, [order] { order(Verb::StartAll); });
}

PanelKey* KeyRow::add(const char* name, const QString& label, Qt::Key shortcut, const QString& help)
{
    auto* key = new PanelKey(label, shortcut, help);
    key->setObjectName(QString(name) + "Key");
    key->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    layout()->addWidget(key);
    return key;
}

void KeyRow::present(const FireView& view, bool panelBellSilenced, bool lampTest)
{
    m_keys = view.field().keys();
    const bool stopped = std::ranges::any_of(
        *view.alarms, [](const Alarm& alarm) { return alarm.present && alarm.key.kind == kinds::stopped; });
    m_offNormal = panelBellSilenced + m_keys.bellsSilenced + m_keys.autoReset + stopped;
    m_panelBell->setLit(panelBellSilenced || lampTest);
    m_zoneBells->setLit(m_keys.bellsSilenced || lampTest);
    m_autoReset->setLit(m_keys.autoReset || lampTest);
    m_stopAll->setLit(stopped || lampTest);
    for (PanelKey* key : {m_acknowledge, m_reset, m_lampTest, m_startAll})
        key->setLit(lampTest);
    for (PanelKey* key : {m_panelBell, m_acknowledge})
        key->setEnabled(view.origin != LinkOrigin::Replay);
    for (PanelKey* key : {m_reset, m_autoReset})
        key->setEnabled(!view.isViewOnly());
    for (PanelKey* key : {m_stopAll, m_startAll})
        key->setEnabled(view.canSend);
    // Without rules this program rings no bell, so it could silence none.
    m_zoneBells->setEnabled(view.canSend && !view.site().rules.empty());
}

} // namespace fieldwatch::fire
