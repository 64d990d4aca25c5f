#include "widgets/ctc/diagram/track_diagram.h"

#include "protocols/eis/control_desk.h"
#include "widgets/common/drawing.h"
#include "widgets/common/labels.h"
#include "widgets/common/stale_overlay.h"

#include <QApplication>
#include <QMouseEvent>

namespace fieldwatch::ctc {

namespace {

/// A forgotten entry signal must not turn a later click into a route.
constexpr std::chrono::seconds selectionLapse(30);

} // namespace

TrackDiagram::TrackDiagram(const eis::Station& station, QWidget* parent)
    : ZoomView(parent), m_layout(station, font()), m_hatching(new StaleOverlay(this))
{
    setObjectName("track-diagram");
    setAccessibleName(tr("Track diagram"));
    setScene(new QGraphicsScene(this));
    // A small station is not blown up to fill the screen.
    QRectF room(0, 0, cell * 32, cell * 10);
    room.moveCenter(m_layout.bounds().center());
    setSceneRect(room | m_layout.bounds());
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    m_flash.setInterval(flashInterval);
    connect(&m_flash, &QTimer::timeout, viewport(), qOverload<>(&QWidget::update));
    m_lapse.setSingleShot(true);
    m_lapse.setInterval(selectionLapse);
    connect(&m_lapse, &QTimer::timeout, this, [this] { select(std::nullopt); });
}

void TrackDiagram::present(const StationView& view)
{
    if (!view.looksLike(m_view))
        viewport()->update();
    m_view = view;
    m_hatching->setVisible(view.stale);
    if (view.awaited.empty())
        m_flash.stop();
    else if (!m_flash.isActive())
        m_flash.start();
}

void TrackDiagram::select(std::optional<eis::ElementId> id)
{
    m_selection = id;
    if (id && id->kind == eis::Kind::Signal)
        m_lapse.start();
    else
        m_lapse.stop();
    viewport()->update();
    emit selectionChanged();
}

QPoint TrackDiagram::positionOf(eis::ElementId id) const
{
    return mapFromScene(m_layout.area(id).center());
}

std::vector<const eis::Element*> TrackDiagram::offeredRoutes() const
{
    if (!m_selection || !m_view.monitor || !m_view.canControl())
        return {};
    std::vector<const eis::Element*> routes = m_layout.station().routesFrom(*m_selection);
    std::erase_if(routes, [this](const eis::Element* route) {
        const eis::RouteState state = eis::routeState(m_view.shown(route->id).value_or(eis::Meanings()));
        return !route->exit || state == eis::RouteState::Set || state == eis::RouteState::Requested;
    });
    return routes;
}

const eis::Element* TrackDiagram::routeTo(std::optional<eis::ElementId> exit) const
{
    const std::vector<const eis::Element*> routes = offeredRoutes();
    const auto found = std::ranges::find(routes, exit, &eis::Element::exit);
    return found == routes.end() ? nullptr : *found;
}

void TrackDiagram::choose(std::optional<eis::ElementId> id)
{
    const eis::Element* route = routeTo(id);
    select(route || id == m_selection ? std::nullopt : id);
    if (route)
        emit routeRequested(route->id);
}

void TrackDiagram::pointAt(std::optional<eis::ElementId> id)
{
    if (std::exchange(m_cursor, id) != id)
        viewport()->update();
}

void TrackDiagram::stepCursor(int step)
{
    const std::vector<eis::ElementId> ids = m_layout.elements();
    if (ids.empty())
        return;
    const auto count = std::ssize(ids);
    const auto index = std::ranges::find(ids, m_cursor ? m_cursor : m_selection) - ids.begin();
    const eis::ElementId next = ids[std::size_t(index == count ? 0 : (index + step + count) % count)];
    pointAt(next);
    ensureVisible(m_layout.area(next));
    setAccessibleDescription(toolTipFor(next));
}

QString TrackDiagram::toolTipFor(eis::ElementId id) const
{
    if (!m_view.monitor)
        return {};
    const eis::Element* route = routeTo(id);
    if (!route)
        return m_view.details(id);
    const eis::Operation operation{route->id, eis::Meaning::SetRoute};
    return (describe(operation, m_layout.station()).text + '\n' + eis::obstacleTo(operation, *m_view.monitor))
        .trimmed();
}

void TrackDiagram::drawBackground(QPainter* painter, const QRectF& exposed)
{
    painter->fillRect(exposed, m_theme.window);
    DiagramPainter symbols(*painter, m_layout, m_theme, &m_view);
    const auto showPath = [&](eis::ElementId id, double strength) {
        if (const eis::RoutePath* path =
                id.kind == eis::Kind::Route ? m_layout.plan().path(id.number) : nullptr)
            symbols.paintPath(*path, blend(m_theme.window, m_theme.accent, strength));
    };
    if (const eis::Element* route = routeTo(m_cursor))
        showPath(route->id, 0.35);
    for (const eis::Operation& operation : m_view.awaited)
        showPath(operation.id, flashIsOn() ? 0.45 : 0.2);
    symbols.paint(exposed);

    if (m_cursor)
        symbols.paintFrame(m_layout.area(*m_cursor), m_theme.muted);
    for (const eis::Element* route : offeredRoutes()) {
        const bool blocked = !eis::obstacleTo({route->id, eis::Meaning::SetRoute}, *m_view.monitor).isEmpty();
        symbols.paintFrame(m_layout.area(*route->exit), blocked ? m_theme.warning : m_theme.accent,
                           blocked ? Qt::DotLine : Qt::DashLine);
    }
    if (m_selection)
        symbols.paintFrame(m_layout.area(*m_selection), m_theme.accent);
    for (const eis::Operation& operation : m_view.awaited)
        symbols.paintFrame(m_layout.area(operation.id), flashIsOn() ? m_theme.text : m_theme.border);
}

void TrackDiagram::drawForeground(QPainter* painter, const QRectF& /*exposed*/)
{
    painter->resetTransform();
    const int unit = em(this);
    painter->setPen(QPen(Theme::current().border, 2));
    painter->setBrush(Qt::NoBrush);
    painter->drawRect(viewport()->rect());
    // The common hatching is too fine to stand out on a dark ground.
    if (m_view.stale) {
        QColor stripes = m_theme.text;
        stripes.setAlphaF(0.14F);
        painter->setPen(QPen(stripes, unit / 3.0));
        for (int x = 0; x < width() + height(); x += unit * 3 / 2)
            painter->drawLine(x, 0, x - height(), height());
    }

    if (transform().m11() * sceneRect().width() > viewport()->width() ||
        transform().m11() * sceneRect().height() > viewport()->height())
        return;
    painter->setPen(m_theme.text);
    painter->setFont(scaledFont(font(), 1.3, QFont::DemiBold));
    painter->drawText(viewport()->rect().adjusted(unit, unit / 2, 0, 0), Qt::TextSingleLine,
                      m_layout.station().name);
    paintLegend(*painter);
}

void TrackDiagram::paintLegend(QPainter& painter) const
{
    const double scale = em(this) * 1.15 / cell;
    painter.translate(em(this), viewport()->height() - em(this));
    painter.scale(scale, scale);
    DiagramPainter symbols(painter, m_layout, m_theme, nullptr);
    QFont lettering = m_layout.font();
    lettering.setWeight(QFont::Normal);
    painter.setFont(lettering);
    using State = eis::TrackState;
    for (const auto state : std::initializer_list<std::optional<State>>{State::Clear, State::RouteLocked,
                                                                        State::Occupied, std::nullopt}) {
        symbols.paintTrack({QLineF(0, 0, cell * 0.8, 0)}, state);
        painter.setPen(m_theme.muted);
        QRectF written;
        painter.drawText(QRectF(cell * 1.2, -cell / 2, cell * 8, cell), Qt::AlignVCenter,
                         state ? describe(*state) : tr("unknown"), &written);
        painter.translate(written.right() + cell * 0.8, 0);
    }
}

bool TrackDiagram::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave)
        pointAt(std::nullopt);
    const auto textAt = [this](QPoint position) {
        const auto id = m_layout.elementAt(mapToScene(position));
        return id ? toolTipFor(*id) : QString();
    };
    return answerToolTip(event, this, textAt) || ZoomView::viewportEvent(event);
}

void TrackDiagram::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->pos();
    ZoomView::mousePressEvent(event);
}

void TrackDiagram::mouseReleaseEvent(QMouseEvent* event)
{
    ZoomView::mouseReleaseEvent(event);
    if ((event->pos() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance())
        return;
    choose(event->button() == Qt::LeftButton ? m_layout.elementAt(mapToScene(event->pos())) : std::nullopt);
}

void TrackDiagram::mouseMoveEvent(QMouseEvent* event)
{
    ZoomView::mouseMoveEvent(event);
    if (event->buttons() != Qt::NoButton)
        return;
    pointAt(m_layout.elementAt(mapToScene(event->pos())));
    viewport()->setCursor(m_cursor ? Qt::PointingHandCursor : Qt::OpenHandCursor);
}

void TrackDiagram::keyPressEvent(QKeyEvent* event)
{
    const auto target = m_cursor ? m_cursor : m_selection;
    switch (event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Down: stepCursor(1); break;
    case Qt::Key_Left:
    case Qt::Key_Up: stepCursor(-1); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: choose(m_cursor); break;
    case Qt::Key_Escape: select(std::nullopt); break;
    case Qt::Key_F:
        if (target && m_view.frameOf(*target) != 0)
            emit frameRequested(m_view.frameOf(*target));
        break;
    default: ZoomView::keyPressEvent(event);
    }
}

} // namespace fieldwatch::ctc
