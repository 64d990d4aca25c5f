#include "widgets/profibus/station_page.h"

#include "protocols/profibus/operator_commands.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/figures.h"
#include "widgets/common/style.h"
#include "widgets/profibus/state_diagram.h"

#include <QGridLayout>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace fieldwatch::profibus {

StationPage::StationPage(const PanelContext& context) : Page(context)
{
    auto* right = new QVBoxLayout;
    right->addWidget(makeScanCard(), 1);
    right->addWidget(makeManagementCard());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeDiagramCard(), 2);
    layout->addLayout(right, 1);
}

QWidget* StationPage::makeDiagramCard()
{
    auto* card = new Card(tr("This PC's FDL station"));
    m_join = makeButton("join", tr("Join the ring"));
    m_leave = makeButton("leave", tr("Leave the ring"));
    setButtonLook(m_join, ButtonLook::Primary);
    card->header()->addWidget(m_join);
    card->header()->addWidget(m_leave);
    connect(m_join, &QPushButton::clicked, this, [this] { emit commandRequested({verbs::join}); });
    connect(m_leave, &QPushButton::clicked, this, [this] { emit commandRequested({verbs::leave}); });

    m_advice = makeNote({}, Tone::Info);
    m_advice->setObjectName("advice");
    m_diagram = new StateDiagram;
    auto* tiles = new QHBoxLayout;
    const auto addTile = [&](const QString& caption, const char* name, int share) {
        auto* tile = new StatTile(caption);
        tile->setObjectName(name);
        tiles->addWidget(tile, share);
        return tile;
    };
    m_address = addTile(tr("Address"), "own-address", 2);
    m_neighbours = addTile(tr("Token from, to"), "neighbours", 3);
    m_rotation = addTile(tr("Last rotation"), "own-rotation", 3);
    m_queues = addTile(tr("Queued: high, cyclic, low"), "queues", 4);
    m_retries = addTile(tr("Retries: request, token"), "own-retries", 4);
    m_outcome = makeNote({}, Tone::Info);
    m_outcome->setObjectName("outcome");
    card->body()->addWidget(m_advice);
    card->body()->addLayout(tiles);
    card->body()->addWidget(m_diagram, 1);
    card->body()->addWidget(m_outcome);
    return card;
}

QWidget* StationPage::makeScanCard()
{
    auto* card = new Card(tr("Address scan"));
    m_scan = makeButton("scan", tr("Scan 0-126"));
    card->header()->addWidget(m_scan);
    connect(m_scan, &QPushButton::clicked, this, [this] { emit commandRequested({verbs::scan}); });
    m_progress = new QProgressBar;
    m_progress->setFormat(tr("Address %v"));
    m_found = new QPlainTextEdit;
    m_found->setObjectName("found");
    m_found->setReadOnly(true);
    m_found->setFont(scaledFont(font(), 0.9));
    m_found->setMinimumHeight(em(this) * 3);
    m_found->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_found->setPlaceholderText(
        tr("A scan asks every address, and so also finds slaves that no master polls."));
    card->body()->addWidget(m_progress);
    card->body()->addWidget(m_found, 1);
    return card;
}

QWidget* StationPage::makeManagementCard()
{
    auto* card = new Card(tr("Remote management"));
    m_management = new QWidget;
    auto* grid = new QGridLayout(m_management);
    grid->setContentsMargins({});
    grid->setColumnStretch(1, 1);
    const auto addRow = [grid](const QString& title, const QString& name, int least, int most, int usual,
                               const QString& unit) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setAccessibleName(title);
        box->setRange(least, most);
        box->setValue(usual);
        box->setSuffix(unit);
        const int row = grid->rowCount();
        grid->addWidget(makeLabel(title), row, 0);
        grid->addWidget(box, row, 1);
        return box;
    };
    QSpinBox* slave = addRow(tr("Slave"), "managed-slave", 0, deliveryAddress, deliveryAddress, {});
    const auto addAction = [&](const QString& text, QLatin1StringView verb, QSpinBox* value) {
        QPushButton* button = makeButton(verb.data(), text);
        grid->addWidget(button, grid->rowCount() - 1, 2);
        connect(button, &QPushButton::clicked, this, [this, verb, slave, value] {
            Command command{verb, {QString::number(slave->value())}};
            if (value)
                command.arguments << QString::number(value->value());
            emit commandRequested(command);
        });
    };
    addAction(tr("Diagnosis"), verbs::readDiagnosis, nullptr);
    addAction(tr("Change"), verbs::setAddress,
              addRow(tr("New address"), "new-address", 0, deliveryAddress - 1, 3, {}));
    addAction(tr("Change"), verbs::setWatchdog,
              addRow(tr("Watchdog"), "new-watchdog", 0, int(SlaveParameters::longestWatchdog.count()), 2000,
                     " ms"));
    addAction(tr("Change"), verbs::setResponseDelay,
              addRow(tr("Response delay"), "new-delay", 11, 255, 11, " bit"));
    card->body()->addWidget(m_management);
    return card;
}

void StationPage::present(const PageView& view)
{
    const bool hasCompany = !view.bus->token().ring().empty();
    QString advice = whyNotSending(view);
    if (view.canSend && view.master && !view.isOnline() && view.master->station.fault == FdlFault::None &&
        hasCompany)
        advice += ' ' + slotTimeWarning();
    else if (view.ownStation && view.ownStation->fault != FdlFault::None && (view.isOnline() || !view.master))
        advice = describe(view.ownStation->fault);
    m_advice->setText(advice);
    m_advice->setVisible(!advice.isEmpty());
    setTone(m_advice, view.ownStation && view.ownStation->fault != FdlFault::None ? Tone::Alarm : Tone::Info);
    m_join->setVisible(!view.isOnline());
    m_join->setEnabled(view.canSend);
    m_leave->setVisible(view.isOnline());
    m_management->setEnabled(view.isOnline());
    showStation(view);
    showScan(view);
    showOutcome(m_outcome, view,
                {verbs::join, verbs::leave, verbs::scan, verbs::readDiagnosis, verbs::setAddress,
                 verbs::setWatchdog, verbs::setResponseDelay});
}

void StationPage::showStation(const PageView& view)
{
    m_diagram->present(view.ownStation);
    const FdlStatus own = view.ownStation.value_or(FdlStatus());
    const auto show = [](StatTile* tile, bool known, const QString& text) {
        tile->setValue(known ? text : dash(), known ? Tone::Neutral : Tone::Unknown);
    };
    const AddressSet& ring = own.activeStations;
    show(m_address, view.ownStation.has_value(), QString::number(own.address));
    show(m_neighbours, ring.contains(own.address),
         QString("%1, %2").arg(ring.before(own.address)).arg(ring.after(own.address)));
    show(m_rotation, own.rotation.has_value(), toDurationText(own.rotation.value_or(Duration())));
    show(m_queues, view.isOnline(),
         view.master ? QString("%1, %2, %3")
                           .arg(view.master->highQueue)
                           .arg(view.master->pollList)
                           .arg(view.master->lowQueue)
                     : QString());
    show(m_retries, view.isOnline(), QString("%1, %2").arg(own.retries).arg(own.tokenRetries));
}

void StationPage::showScan(const PageView& view)
{
    const auto scan = view.master ? view.master->scan : std::nullopt;
    m_scan->setEnabled(view.isOnline() && !scan);
    m_progress->setVisible(scan.has_value());
    if (scan) {
        m_progress->setRange(scan->first, scan->last);
        m_progress->setValue(scan->current);
    }
    const auto latest =
        std::find_if(view.commands.rbegin(), view.commands.rend(),
                     [](const CommandRecord& record) { return record.command.verb == verbs::scan; });
    const QString found = scan                             ? scan->found.join('\n')
                          : latest != view.commands.rend() ? latest->progress.output
                                                           : m_found->toPlainText();
    if (found != m_found->toPlainText())
        m_found->setPlainText(found);
}

} // namespace fieldwatch::profibus
