#include "app/gui/overview_page.h"

#include "app/gui/card_button.h"
#include "app/gui/card_grid.h"
#include "widgets/alarms/event_table.h"
#include "widgets/common/card.h"
#include "widgets/common/icons.h"
#include "widgets/common/lamp.h"

#include <QPushButton>
#include <QScrollArea>

namespace fieldwatch {

namespace {

constexpr std::size_t eventsShown = 100;

} // namespace

/// Frames per second over the last minute.
class RateBars final : public QWidget {
public:
    void setRates(const std::vector<double>& rates)
    {
        if (std::exchange(m_rates, rates) != rates)
            update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme = Theme::current();
        QPainter painter(this);
        painter.fillRect(0, height() - 1, width(), 1, theme.border);
        const double step = double(width()) / OverviewPage::secondsCharted;
        const double busiest = m_rates.empty() ? 1 : std::max(1.0, std::ranges::max(m_rates));
        double x = width() - step * double(m_rates.size());
        for (const double rate : m_rates) {
            const double bar = (height() - em(this) / 2.0) * rate / busiest;
            painter.fillRect(QRectF(x, height() - 1 - bar, std::max(1.0, step - 1), bar),
                             blend(theme.surface, theme.accent, 0.55));
            x += step;
        }
    }

private:
    std::vector<double> m_rates;
};

class LinkCard final : public CardButton {
public:
    LinkCard()
    {
        const int unit = em(this);
        auto* top = new QHBoxLayout;
        top->addWidget(m_name, 1);
        top->addWidget(m_health);
        auto* figures = new QHBoxLayout;
        figures->setSpacing(unit);
        figures->addWidget(m_rate);
        figures->addWidget(m_rejected);
        figures->addWidget(m_bars, 1);
        m_headline->setWordWrap(true);
        m_headline->setAlignment(Qt::AlignTop);
        m_headline->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(unit * 7 / 8, unit * 5 / 8, unit * 7 / 8, unit * 5 / 8);
        layout->setSpacing(0);
        layout->addLayout(top);
        layout->addWidget(m_about);
        layout->addSpacing(unit * 3 / 8);
        layout->addWidget(m_headline, 1);
        layout->addLayout(figures);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFixedHeight(unit * 19 / 2);
    }

    void present(const LinkOverview& link)
    {
        const QLocale locale;
        setTone(link.health.tone);
        setAccessibleName(link.name);
        m_name->setText(link.name);
        m_about->setText(link.about);
        m_health->setText(link.health.text);
        m_health->setTone(link.health.tone, link.health.flashing);
        m_headline->setText(link.headline);
        m_headline->setToolTip(plainToolTip(link.headline));
        m_rate->setValue(link.rates.empty() ? "–" : locale.toString(qRound(link.rates.back())));
        m_rejected->setValue(locale.toString(qint64(link.counters.rejectedBytes)),
                             link.counters.rejectedBytes > 0 ? Tone::Warning : Tone::Neutral);
        m_bars->setRates(link.rates);
    }

    QString name() const { return m_name->text(); }

private:
    QLabel* m_name = new ElidedLabel({}, TextStyle::Heading);
    QLabel* m_about = new ElidedLabel({}, TextStyle::Caption);
    Lamp* m_health = new Lamp;
    QLabel* m_headline = makeLabel({});
    StatTile* m_rate = new StatTile(OverviewPage::tr("Frames/s"));
    StatTile* m_rejected = new StatTile(OverviewPage::tr("Rejected bytes"));
    RateBars* m_bars = new RateBars;
};

OverviewPage::OverviewPage(QWidget* parent)
    : QWidget(parent), m_title(new ElidedLabel({}, TextStyle::Heading)),
      m_recording(new ElidedLabel({}, TextStyle::Muted)), m_noLinks(makeNote({}, Tone::Info)),
      m_scroll(new QScrollArea), m_grid(new QGridLayout),
      m_events(new EventTable(EventTable::ReplayLinks::Shown))
{
    setObjectName("overview");
    m_noLinks->setObjectName("no-links");
    setControlRoom(false);
    const int unit = em(this);
    auto* add = new QPushButton(themedIcon("plus"), tr("Add link…"));
    add->setObjectName("add-link");
    m_recording->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* header = new QHBoxLayout;
    header->setSpacing(unit * 3 / 4);
    header->addWidget(m_title);
    header->addWidget(m_recording, 1);
    header->addWidget(add);

    auto* cards = new QWidget;
    m_grid->setContentsMargins({});
    m_grid->setSpacing(unit / 2);
    m_grid->setAlignment(Qt::AlignTop);
    cards->setLayout(m_grid);
    m_scroll->setWidgetResizable(true);
    m_scroll->setWidget(cards);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    cards->setAutoFillBackground(false);
    auto* latest = new Card(tr("Latest events"));
    m_events->setEmptyText(tr("Nothing has happened since the start. Earlier events are in the journal."));
    latest->body()->addWidget(m_events);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(unit / 2);
    layout->addLayout(header);
    layout->addWidget(m_noLinks);
    layout->addWidget(m_scroll);
    layout->addWidget(latest, 1);
    connect(add, &QPushButton::clicked, this, &OverviewPage::addLinkRequested);
    connect(m_events, &EventTable::eventChosen, this, &OverviewPage::eventChosen);
}

void OverviewPage::present(const QString& siteName, const QString& recording,
                           const std::vector<LinkOverview>& links)
{
    m_title->setText(siteName);
    m_recording->setText(recording);
    m_noLinks->setVisible(links.empty());
    if (m_cards.size() != links.size()) {
        for (; m_cards.size() > links.size(); m_cards.pop_back())
            delete m_cards.back();
        while (m_cards.size() < links.size()) {
            LinkCard* card = m_cards.emplace_back(new LinkCard);
            card->setObjectName("link-card");
            connect(card, &QAbstractButton::clicked, this, [this, card] { emit linkChosen(card->name()); });
        }
        arrangeCards();
    }
    for (std::size_t index = 0; index < links.size(); ++index)
        m_cards[index]->present(links[index]);
}

void OverviewPage::setControlRoom(bool controlRoom)
{
    m_noLinks->setText(
        controlRoom
            ? tr("This control room has no links of its own. Those that it watches are under Stations.")
            : tr("This site has no links yet. Add one to start supervising."));
}

void OverviewPage::arrangeCards()
{
    const int unit = em(this);
    const int count = int(m_cards.size());
    const int columns = std::clamp(width() / (unit * 22), 1, std::max(2, count));
    m_scroll->setMaximumHeight(arrangeInColumns(*m_grid, m_cards, columns));
    static_cast<QBoxLayout*>(layout())->setStretchFactor(m_scroll, 2);
}

void OverviewPage::addEvents(const std::vector<Event>& events)
{
    std::vector<Event> shown;
    for (auto event = events.rbegin(); event != events.rend() && shown.size() < eventsShown; ++event)
        shown.emplace_back(*event).id = ++m_lastRow;
    for (auto event = m_events->events().begin();
         event != m_events->events().end() && shown.size() < eventsShown; ++event)
        shown.push_back(*event);
    m_events->setEvents(std::move(shown));
}

void OverviewPage::showEvent(QShowEvent* /*event*/)
{
    emit shown();
}

void OverviewPage::resizeEvent(QResizeEvent* /*event*/)
{
    arrangeCards();
}

} // namespace fieldwatch
