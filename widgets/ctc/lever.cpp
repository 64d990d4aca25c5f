#include "widgets/ctc/lever.h"

#include "protocols/eis/control_desk.h"
#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"
#include "widgets/ctc/ctc_text.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QPushButton>

namespace fieldwatch::ctc {

namespace {

/// A lever's measures, in font heights.
constexpr double leverWidth = 4.7;
constexpr double leverHeight = 9.3;
constexpr double leverPivot = 6.55;

struct LeverLamp {
    QString letter;
    Tone tone;
};

std::array<LeverLamp, 3> lampsOf(eis::Kind kind, eis::Meanings bits)
{
    using eis::Meaning;
    const auto lit = [bits](Meaning meaning, Tone tone) { return bits.has(meaning) ? tone : Tone::Neutral; };
    if (kind == eis::Kind::Route)
        return {{{"Q", lit(Meaning::Requested, Tone::Info)},
                 {"S", lit(Meaning::Set, Tone::Good)},
                 {"L", lit(Meaning::Releasing, Tone::Warning)}}};
    if (kind == eis::Kind::Signal) {
        const eis::Aspect aspect = eis::aspect(bits);
        const auto shows = [aspect](eis::Aspect wanted, Tone tone) {
            return aspect == wanted ? tone : Tone::Neutral;
        };
        return {{{"R", shows(eis::Aspect::Stop, Tone::Alarm)},
                 {"Y", shows(eis::Aspect::Caution, Tone::Warning)},
                 {"G", shows(eis::Aspect::Proceed, Tone::Good)}}};
    }
    const eis::SwitchState state = eis::switchState(bits);
    const bool doubtful = state == eis::SwitchState::Invalid || state == eis::SwitchState::Fault;
    return {{{"N", lit(Meaning::Normal, doubtful ? Tone::Alarm : Tone::Good)},
             {"L", lit(Meaning::Locked, Tone::Info)},
             {"R", lit(Meaning::Reverse, doubtful ? Tone::Alarm : Tone::Warning)}}};
}

/// The one thing about the element that its lamps do not say.
std::pair<QString, Tone> remarkOf(eis::Kind kind, eis::Meanings bits)
{
    if (kind == eis::Kind::Route)
        return {describe(eis::routeState(bits)), Tone::Unknown};
    if (kind == eis::Kind::Signal) {
        if (bits.has(eis::Meaning::LampFault))
            return {CtcText::tr("lamp fault"), Tone::Alarm};
        return bits.has(eis::Meaning::Held) ? std::pair(CtcText::tr("held"), Tone::Info)
                                            : std::pair(describe(eis::aspect(bits)), Tone::Unknown);
    }
    switch (const eis::SwitchState state = eis::switchState(bits)) {
    case eis::SwitchState::MovingToNormal:
    case eis::SwitchState::MovingToReverse: return {CtcText::tr("moving"), Tone::Info};
    case eis::SwitchState::Undetected: return {CtcText::tr("undetected"), Tone::Warning};
    default: return {describe(state), eis::detectedPosition(bits) ? Tone::Unknown : Tone::Alarm};
    }
}

std::pair<QString, QString> sideNames(eis::Kind kind)
{
    if (kind == eis::Kind::Switch)
        return {"N", "R"};
    return kind == eis::Kind::Signal ? std::pair(CtcText::tr("Hold"), CtcText::tr("Free"))
                                     : std::pair(CtcText::tr("Cancel"), CtcText::tr("Set"));
}

} // namespace

Lever::Lever(eis::ElementId id, QString name, QWidget* parent)
    : QWidget(parent), m_id(id), m_name(std::move(name)), m_code(new QPushButton(tr("Code"), this))
{
    setObjectName(keyOf(id));
    setAccessibleName(describe(id.kind) + ' ' + m_name);
    setFocusPolicy(Qt::StrongFocus);
    const double unit = em(this);
    setFixedSize(qRound(leverWidth * unit), qRound(leverHeight * unit));
    m_code->setFocusPolicy(Qt::NoFocus);
    m_code->setEnabled(false);
    m_code->setStyleSheet("padding: 0; min-height: 0;");
    m_code->setGeometry(QRectF(0.45 * unit, 7.55 * unit, (leverWidth - 0.9) * unit, 1.4 * unit).toRect());
    connect(m_code, &QPushButton::clicked, this, [this] {
        if (const auto wanted = side())
            emit controlRequested(operationFor(*wanted));
    });
}

eis::Operation Lever::operationFor(Side side) const
{
    using eis::Meaning;
    const bool left = side == Side::Left;
    if (m_id.kind == eis::Kind::Switch)
        return {m_id, left ? Meaning::ToNormal : Meaning::ToReverse};
    if (m_id.kind == eis::Kind::Signal)
        return {m_id, left ? Meaning::Hold : Meaning::Release};
    return {m_id, left ? Meaning::CancelRoute : Meaning::SetRoute};
}

void Lever::present(const StationView& view)
{
    Look look{view.shown(m_id), std::nullopt, view.isAwaited(m_id), view.canControl()};
    for (const Side each : {Side::Left, Side::Right}) {
        if (eis::isIndicated(operationFor(each), view.monitor->image()))
            look.indicated = each;
    }
    m_frame = view.frameOf(m_id);
    setToolTip(plainToolTip(view.details(m_id)));
    if (look == m_look)
        return;
    const bool controlEnded = m_look.awaited && !look.awaited;
    m_look = look;
    throwTo(controlEnded || !look.enabled ? std::nullopt : m_wish);
    if (look.awaited)
        m_flash.start(int(flashInterval.count()), this);
    else
        m_flash.stop();
}

void Lever::throwTo(std::optional<Side> side)
{
    m_wish = side == m_look.indicated || !m_look.enabled ? std::nullopt : side;
    m_code->setEnabled(m_look.enabled && this->side());
    update();
}

void Lever::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    const double unit = em(this);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool marked = m_look.awaited ? flashIsOn() : hasFocus();
    painter.setPen(QPen(marked ? theme.accent : theme.border, marked ? 2 : 1));
    painter.setBrush(m_wish ? theme.tint(Tone::Info) : theme.raised);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), unit / 3, unit / 3);

    const QRectF plate(0.3 * unit, 0.3 * unit, width() - 0.6 * unit, 1.2 * unit);
    const Theme engraved = Theme::of(ThemeKind::Dark);
    painter.setPen(Qt::NoPen);
    painter.setBrush(engraved.window);
    painter.drawRoundedRect(plate, unit / 5, unit / 5);
    painter.setPen(engraved.text);
    painter.setFont(scaledFont(font(), 1, QFont::Bold));
    painter.drawText(plate, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(m_name, Qt::ElideRight, int(plate.width())));
    paintLamps(painter);
    paintHandle(painter);
}

void Lever::paintLamps(QPainter& painter) const
{
    const Theme theme = Theme::current();
    const double unit = em(this);
    const eis::Meanings bits = m_look.bits.value_or(eis::Meanings());
    const Theme glass = Theme::of(ThemeKind::Dark);
    QRectF area(0.55 * unit, 1.85 * unit, 1.05 * unit, 1.05 * unit);
    painter.setFont(scaledFont(font(), 0.75, QFont::Bold));
    for (const LeverLamp& lamp : lampsOf(m_id.kind, bits)) {
        const bool lit = lamp.tone != Tone::Neutral;
        if (m_look.bits) {
            painter.setPen(lit ? theme.color(lamp.tone) : theme.border);
            painter.setBrush(lit ? glass.color(lamp.tone) : theme.surface);
            painter.drawEllipse(area);
            painter.setPen(lit ? glass.onColor() : blend(theme.muted, theme.surface, 0.4));
            painter.drawText(area, Qt::AlignCenter, lamp.letter);
        } else {
            paintLamp(painter, area, Tone::Unknown, theme);
        }
        area.translate(1.275 * unit, 0);
    }
    const auto [remark, tone] =
        m_look.bits ? remarkOf(m_id.kind, bits) : std::pair(tr("unknown"), Tone::Unknown);
    painter.setFont(scaledFont(font(), 0.85));
    painter.setPen(theme.color(tone));
    painter.drawText(QRectF(0, 3 * unit, width(), unit), Qt::AlignCenter, remark);
}

void Lever::paintHandle(QPainter& painter) const
{
    const Theme theme = Theme::current();
    const double unit = em(this);
    const auto [left, right] = sideNames(m_id.kind);
    const double inset = (m_id.kind == eis::Kind::Switch ? 0.8 : 0.3) * unit;
    const QRectF scale(inset, 4.2 * unit, width() - 2 * inset, unit);
    painter.setFont(scaledFont(font(), 0.8, QFont::DemiBold));
    painter.setPen(theme.text);
    painter.drawText(scale, Qt::AlignLeft | Qt::AlignVCenter, left);
    painter.drawText(scale, Qt::AlignRight | Qt::AlignVCenter, right);

    painter.translate(width() / 2.0, leverPivot * unit);
    painter.scale(unit, unit);
    painter.setPen(QPen(theme.border, 0.08));
    painter.setBrush(theme.surface);
    painter.drawEllipse(QPointF(), 0.78, 0.78);
    painter.rotate(!side() ? 0 : side() == Side::Left ? -38 : 38);
    const QColor handle = m_wish ? theme.accent : m_look.enabled ? theme.text : theme.muted;
    painter.setPen(QPen(handle, 0.14, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(handle);
    painter.drawPolygon(QPolygonF{{0, -1.55}, {0.26, 0}, {0.18, 0.55}, {-0.18, 0.55}, {-0.26, 0}});
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.surface);
    painter.drawEllipse(QPointF(), 0.12, 0.12);
}

void Lever::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        throwTo(event->pos().x() < width() / 2 ? Side::Left : Side::Right);
}

void Lever::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Left: throwTo(Side::Left); break;
    case Qt::Key_Right: throwTo(Side::Right); break;
    case Qt::Key_Escape: throwTo(std::nullopt); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: m_code->click(); break;
    case Qt::Key_F:
        if (m_frame != 0)
            emit frameRequested(m_frame);
        break;
    default: QWidget::keyPressEvent(event);
    }
}

void Lever::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Show the frame that last changed it (F)"), this,
                    [this] { emit frameRequested(m_frame); })
        ->setEnabled(m_frame != 0);
    menu->popup(event->globalPos());
}

void Lever::timerEvent(QTimerEvent* /*event*/)
{
    update();
}

} // namespace fieldwatch::ctc
