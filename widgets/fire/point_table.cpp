#include "widgets/fire/point_table.h"

#include "widgets/common/icons.h"

#include <QBoxLayout>
#include <QPushButton>

namespace fieldwatch::fire {

namespace {

enum class PointColumn : std::uint8_t { Address, Name, State, Type, Floor, Zone, Place };

std::vector<Column> pointColumns(PointTable::Width width)
{
    std::vector<Column> columns{
        {PointTable::tr("Point"), captionOf({Side::Output, {mostPanels, mostTransponders}, channelCount})},
        {PointTable::tr("Name")},
        {PointTable::tr("State"), PointTable::tr("Did not operate") + "MM"}};
    if (width == PointTable::Width::PlaceOnly)
        columns.erase(columns.begin());
    if (width == PointTable::Width::Full) {
        columns.push_back({PointTable::tr("Type"), labelOf(PointType::Release)});
        columns.push_back({PointTable::tr("Floor"), Floor{-10}.label()});
        columns.push_back({PointTable::tr("Zone"), "MMMMMMMM"});
    }
    return columns;
}

Cell pointCell(const FireView& view, PointId point, PointColumn column)
{
    const PointList& points = view.site().points;
    const ListedPoint* listed = points.find(point);
    switch (column) {
    case PointColumn::Address:
        return {.text = captionOf(point), .tone = Tone::Unknown, .toolTip = nameOf(point)};
    case PointColumn::Name:
        // The address beside it has the panel and the transponder already.
        return {.text = listed ? points.title(point)
                               : (point.side == Side::Input ? PointTable::tr("Input %1")
                                                            : PointTable::tr("Output %1"))
                                     .arg(point.channel),
                .toolTip = points.describe(point)};
    case PointColumn::Place: return {.text = points.place(point), .toolTip = points.describe(point)};
    case PointColumn::Type: return {listed ? labelOf(listed->type) : QString()};
    case PointColumn::Floor: return {listed ? listed->floor.label() : QString()};
    case PointColumn::Zone: return {listed ? listed->zone : QString()};
    case PointColumn::State: break;
    }
    const Look look = view.look(point);
    return {.text = look.text, .tone = look.tone, .lamp = true, .bold = look.tone == Tone::Alarm};
}

} // namespace

RowId rowIdOf(PointId point)
{
    return int(point.side) << 24 | point.transponder.panel << 16 | point.transponder.number << 8 |
           point.channel;
}

PointId pointOfRow(RowId id)
{
    return {Side(id >> 24), {int(id >> 16 & 0xFF), int(id >> 8 & 0xFF)}, int(id & 0xFF)};
}

PointTable::PointTable(FireView view, Width width)
    : m_view(std::move(view)), m_width(width), m_table(new RowTable(pointColumns(width))),
      m_inhibit(new QPushButton), m_test(new QPushButton),
      m_frame(new QPushButton(themedIcon("traffic"), tr("Frame"))),
      m_trend(new QPushButton(themedIcon("trend"), tr("Trend")))
{
    m_table->setGrowingColumns({width == Width::PlaceOnly ? 1 : int(PointColumn::State)});
    m_inhibit->setObjectName("inhibit");
    m_test->setObjectName("test");
    m_frame->setObjectName("frame");
    m_frame->setToolTip(tr("Show the frame that last changed this point"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_inhibit);
    buttons->addWidget(m_test);
    buttons->addStretch();
    buttons->addWidget(m_frame);
    buttons->addWidget(m_trend);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table, 1);
    layout->addLayout(buttons);
    m_trend->setVisible(m_width == Width::Full);

    const auto onClick = [this](QPushButton* button, const std::function<void(PointId)>& act) {
        connect(button, &QPushButton::clicked, this, [this, act] {
            if (const auto point = current())
                act(*point);
        });
    };
    onClick(m_inhibit, [this](PointId point) { emit commandRequested(m_view.inhibitAction(point).command); });
    onClick(m_test, [this](PointId point) { emit commandRequested(m_view.testAction(point).command); });
    onClick(m_frame, [this](PointId point) { emit frameRequested(m_view.monitor->frameOf(point)); });
    onClick(m_trend, [this](PointId point) { emit trendRequested(nameOf(point)); });
    connect(m_table, &RowTable::idActivated, m_frame, &QPushButton::click);
    connect(m_table, &RowTable::selectedIdsChanged, this, &PointTable::updateButtons);
    updateButtons();
}

std::optional<PointId> PointTable::current() const
{
    const auto id = m_table->currentId();
    return id ? std::optional(pointOfRow(*id)) : std::nullopt;
}

void PointTable::present(const FireView& view)
{
    m_view = view;
    std::vector<RowId> ids(m_points.size());
    std::ranges::transform(m_points, ids.begin(), rowIdOf);
    m_table->setRows(
        std::move(ids), [view, points = m_points, width = m_width](std::size_t row, std::size_t column) {
            if (width == Width::PlaceOnly)
                return pointCell(view, points[row], column == 0 ? PointColumn::Place : PointColumn::State);
            return pointCell(view, points[row], PointColumn(column));
        });
    updateButtons();
}

void PointTable::updateButtons()
{
    const auto point = current();
    const auto offer = [&point](QPushButton* button, const PointAction& action) {
        button->setText(action.label);
        button->setEnabled(point && action.enabled);
    };
    offer(m_inhibit, point ? m_view.inhibitAction(*point) : PointAction{tr("Inhibit")});
    offer(m_test, point ? m_view.testAction(*point) : PointAction{tr("Test")});
    m_frame->setEnabled(point && m_view.monitor->frameOf(*point) != 0);
    m_trend->setEnabled(point.has_value());
}

} // namespace fieldwatch::fire
