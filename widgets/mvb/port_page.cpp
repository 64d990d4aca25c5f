#include "widgets/mvb/port_page.h"

#include "widgets/common/card.h"
#include "widgets/common/csv_saving.h"
#include "widgets/common/icons.h"
#include "widgets/common/inputs.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>

namespace fieldwatch::mvb {

namespace {

enum class PortColumn : std::uint8_t {
    Address,
    State,
    Size,
    Period,
    Jitter,
    Age,
    Good,
    Damaged,
    Missing,
    Name,
    Data
};

constexpr std::size_t mostPortWords = 16;

/// "0B1A 0000", on several lines if there are more than `wordsPerLine`.
QString wordsText(ByteView data, std::size_t wordsPerLine)
{
    QString text;
    for (std::size_t word = 0; word < data.size() / 2; ++word) {
        if (word > 0)
            text += word % wordsPerLine == 0 ? '\n' : ' ';
        text += toHex(data.subspan(word * 2, 2));
    }
    return text;
}

/// Sixteen, eight or four, so that a word's place in its line tells its offset.
std::size_t wordsThatFit(const RowTable& table)
{
    const QFontMetrics metrics(monospaceFont(table.font()));
    const int room = table.columnWidth(int(PortColumn::Data)) - em(&table);
    std::size_t words = mostPortWords;
    while (words > 4 && metrics.horizontalAdvance(QString(qsizetype(words) * 5 - 1, '0')) > room)
        words /= 2;
    return words;
}

} // namespace

PortPage::PortPage(QWidget* parent)
    : Page(parent), m_card(new Card), m_filter(makeSearchField("find", tr("Find a port or name"))),
      m_onlyTrouble(new QCheckBox(tr("Only those not fresh"))),
      m_save(new QPushButton(themedIcon("export"), tr("Save as port list…"))),
      m_table(new RowTable({{tr("Port"), "0x000"},
                            {tr("State"), "000No source"},
                            {tr("Bytes"), "32", Qt::AlignRight},
                            {tr("Period"), "1024 ms", Qt::AlignRight},
                            {tr("Jitter"), "000.0 µs", Qt::AlignRight},
                            {tr("Age"), "1000 ms", Qt::AlignRight},
                            {tr("Good"), "0,000,000", Qt::AlignRight},
                            {tr("Damaged"), "000", Qt::AlignRight},
                            {tr("No reply"), "000", Qt::AlignRight},
                            {tr("Name"), "Traction converter, car 00"},
                            {tr("Data"), {}, Qt::AlignLeft, true}})),
      m_data(new ElidedLabel({}, TextStyle::Monospace))
{
    m_save->setObjectName("savePorts");
    m_save->setToolTip(tr("Saves the sizes and periods that were found, for the planner and the simulator."));
    m_table->setObjectName("portTable");
    m_data->setObjectName("portData");
    m_card->header()->addWidget(m_onlyTrouble);
    m_card->header()->addWidget(m_filter);
    m_card->header()->addWidget(m_save);
    m_card->body()->addWidget(m_table, 1);
    m_card->body()->addWidget(m_data);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_card);

    connect(m_filter, &QLineEdit::textChanged, this, &PortPage::refresh);
    connect(m_onlyTrouble, &QCheckBox::toggled, this, &PortPage::refresh);
    // A paused replay brings no new view, but its window can be resized.
    connect(
        m_table->horizontalHeader(), &QHeaderView::sectionResized, this,
        [this](int column) {
            if (column == int(PortColumn::Data) && m_view.bus)
                refresh();
        },
        Qt::QueuedConnection);
    connect(m_table, &RowTable::selectedIdsChanged, this, &PortPage::presentSelection);
    connect(m_table, &RowTable::idActivated, this, [this](RowId id) {
        if (const Port* port = m_view.bus->portTable().find(Address(id)); port && port->frame != 0)
            emit frameRequested(port->frame);
    });
    connect(m_save, &QPushButton::clicked, this, [this] {
        saveCsvAs(this, tr("Save as port list"), "ports.csv", writePortList(m_view.bus->observedPorts()));
    });
}

void PortPage::present(const BusView& view)
{
    m_view = view;
    refresh();
}

void PortPage::refresh()
{
    const std::vector<Port>& ports = m_view.bus->portTable().ports();
    const QString wanted = m_filter->text().trimmed();
    std::vector<RowId> ids;
    std::vector<const Port*> shown;
    bool anyName = false;
    for (const Port& port : ports) {
        const QString name = nameOfPort(m_view, port);
        anyName = anyName || !name.isEmpty();
        const bool matches = wanted.isEmpty() ||
                             (addressText(port.address) + ' ' + name).contains(wanted, Qt::CaseInsensitive);
        if (!matches || (m_onlyTrouble->isChecked() && m_view.current && port.state == PortState::Fresh))
            continue;
        ids.push_back(port.address);
        shown.push_back(&port);
    }
    const auto count = [&ports](PortState state) {
        return QString::number(std::ranges::count(ports, state, &Port::state));
    };
    m_card->setTitle(m_view.current ? tr("%1 ports: %2 fresh, %3 stale, %4 without source")
                                          .arg(QString::number(ports.size()), count(PortState::Fresh),
                                               count(PortState::Stale), count(PortState::NoSource))
                                    : tr("%1 ports").arg(ports.size()));
    m_save->setEnabled(
        std::ranges::any_of(ports, [](const Port& port) { return port.interval.has_value(); }));
    m_table->setColumnHidden(int(PortColumn::Name), !anyName);
    m_table->setEmptyText(ports.empty() ? tr("No process data has been polled yet.")
                                        : tr("No port matches the filter."));
    const std::size_t wordsPerLine = wordsThatFit(*m_table);
    m_table->setRows(std::move(ids),
                     [view = m_view, shown, wordsPerLine](std::size_t row, std::size_t column) {
                         return cellOf(view, *shown[row], column, wordsPerLine);
                     });
    const int lineHeight = QFontMetrics(monospaceFont(m_table->font())).height();
    for (std::size_t row = 0; row < shown.size(); ++row) {
        const std::size_t words = std::max<std::size_t>(1, shown[row]->data.view().size() / 2);
        const int height =
            m_table->verticalHeader()->defaultSectionSize() + int((words - 1) / wordsPerLine) * lineHeight;
        if (m_table->rowHeight(int(row)) != height)
            m_table->setRowHeight(int(row), height);
    }
    presentSelection();
}

void PortPage::presentSelection()
{
    const auto id = m_table->currentId();
    const Port* port = id ? m_view.bus->portTable().find(Address(*id)) : nullptr;
    m_data->setVisible(port != nullptr);
    if (!port)
        return;
    const Cell words = cellOf(m_view, *port, std::size_t(PortColumn::Data), mostPortWords);
    m_data->setText(addressText(port->address) + ":  " + words.text);
    setTone(m_data, words.tone);
}

QString PortPage::nameOfPort(const BusView& view, const Port& port)
{
    const PlannedPort* planned = view.bus->config().plannedPort(port.address);
    return planned ? planned->name : QString();
}

Cell PortPage::cellOf(const BusView& view, const Port& port, std::size_t column, std::size_t wordsPerLine)
{
    const PlannedPort* planned = view.bus->config().plannedPort(port.address);
    const auto against = [](const QString& seen, const QString& listed) {
        return seen == listed
                   ? Cell{seen}
                   : Cell{"≠ " + seen, Tone::Warning, false, true, tr("The port list says %1.").arg(listed)};
    };
    const auto millisecondsText = [](Duration period) { return tr("%1 ms").arg(toMilliseconds(period)); };
    const auto errors = [&view](std::int64_t count) {
        return Cell{view.bus->showsBus() ? countText(count) : dash(),
                    count == 0 ? Tone::Unknown : Tone::Neutral};
    };
    switch (PortColumn(column)) {
    case PortColumn::Address: return {addressText(port.address)};
    case PortColumn::State: return stateCell(view, port);
    case PortColumn::Size:
        if (port.code)
            return against(QString::number(replySize(*port.code)),
                           QString::number(replySize(planned ? planned->code : *port.code)));
        break;
    case PortColumn::Period:
        if (const auto period = view.bus->periodOf(port))
            return against(millisecondsText(*period),
                           millisecondsText(planned && view.bus->showsBus() ? planned->period : *period));
        break;
    case PortColumn::Jitter:
        if (port.jitter)
            return {*port.jitter < 1ms ? QString::number(toMilliseconds(*port.jitter) * 1000, 'f', 1) + " µs"
                                       : toDurationText(*port.jitter)};
        break;
    case PortColumn::Age:
        return {ageText(view, port.lastGood), port.state == PortState::Stale ? Tone::Alarm : Tone::Neutral};
    case PortColumn::Good: return {countText(port.good)};
    case PortColumn::Damaged: return errors(port.damaged);
    case PortColumn::Missing: return errors(port.missing);
    case PortColumn::Name: return {nameOfPort(view, port)};
    case PortColumn::Data:
        if (port.lastGood)
            return {wordsText(port.data.view(), wordsPerLine),
                    view.tone(port.state == PortState::Fresh ? Tone::Neutral : Tone::Unknown)};
        break;
    }
    return {dash(), Tone::Unknown};
}

} // namespace fieldwatch::mvb
