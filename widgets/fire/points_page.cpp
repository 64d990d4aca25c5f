#include "widgets/fire/points_page.h"

#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/inputs.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace fieldwatch::fire {

PointsPage::PointsPage(const FireView& view, const LinkSetup& setup)
    : m_view(view), m_search(makeSearchField("search", tr("Search name, floor, zone or address"))),
      m_filter(new QComboBox), m_accumulation(makeAccumulationButton()),
      m_table(new PointTable(view, PointTable::Width::Full))
{
    // It takes what the buttons beside it leave.
    m_search->setMinimumWidth(em(this) * 5);
    m_filter->setObjectName("filter");
    m_filter->addItems({tr("All points"), tr("Not normal"), tr("Inputs"), tr("Outputs")});
    QPushButton* importList = makeButton("importPoints", tr("Import point list…"), "folder");
    importList->setEnabled(!view.isViewOnly());

    auto* card = new Card;
    card->header()->addWidget(m_search, 1);
    card->header()->addWidget(m_filter);
    card->header()->addWidget(m_accumulation);
    card->header()->addWidget(importList);
    card->body()->addWidget(m_table);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);
    relay(m_table);

    connect(m_search, &QLineEdit::textChanged, this, [this] { present(m_view); });
    connect(m_filter, &QComboBox::currentIndexChanged, this, [this] { present(m_view); });
    connect(importList, &QPushButton::clicked, this, [this, setup] {
        importTable(setup, m_view.site().wire.tier, "points", tr("Import a point list"));
    });
}

QPushButton* PointsPage::makeAccumulationButton()
{
    auto* button = new QPushButton;
    button->setObjectName("accumulation");
    button->setToolTip(tr("How long a detector must stay tripped before its transponder reports a fire"));
    auto* menu = new QMenu(button);
    for (int seconds = 0; seconds <= 60; seconds += 10) {
        menu->addAction(seconds == 0 ? tr("No accumulation") : tr("%1 s").arg(seconds), this,
                        [this, seconds] {
                            emit commandRequested(toCommand({.verb = Verb::Accumulation, .amount = seconds}));
                        });
    }
    button->setMenu(menu);
    return button;
}

bool PointsPage::passes(PointId point, Filter filter, const QStringList& words) const
{
    if (filter == (point.side == Side::Input ? Filter::Outputs : Filter::Inputs))
        return false;
    if (filter == Filter::OffNormal) {
        const Tone tone = m_view.look(point).tone;
        if (tone == Tone::Good || tone == Tone::Neutral ||
            (tone == Tone::Unknown && point.side == Side::Output))
            return false;
    }
    if (words.isEmpty())
        return true;
    const PointList& points = m_view.site().points;
    const QString text = nameOf(point) + ' ' + captionOf(point) + ' ' +
                         (points.find(point) ? points.describe(point) : QString());
    return std::ranges::all_of(
        words, [&text](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

void PointsPage::present(const FireView& view)
{
    m_view = view;
    std::vector<PointId> points = view.wiredPoints();
    m_table->setEmptyText(
        points.empty() ? tr("No transponder is known yet. They appear as they answer, or with a point list.")
                       : tr("No point matches."));
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    const auto filter = Filter(m_filter->currentIndex());
    std::erase_if(points, [&](PointId point) { return !passes(point, filter, words); });
    m_table->setPoints(std::move(points));
    m_table->present(view);
    const auto accumulation = view.monitor->accumulation();
    m_accumulation->setText(accumulation ? tr("Accumulation: %1 s").arg(accumulation->count())
                                         : tr("Accumulation: not known"));
    m_accumulation->setEnabled(view.canSend);
}

} // namespace fieldwatch::fire
