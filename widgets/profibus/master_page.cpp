#include "widgets/profibus/master_page.h"

#include "protocols/profibus/operator_commands.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/figures.h"
#include "widgets/common/inputs.h"
#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"
#include "widgets/common/style.h"
#include "widgets/profibus/setup_editor.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>

namespace fieldwatch::profibus {

namespace {

constexpr std::size_t startUpSteps = std::size_t(DpStep::Exchange) + 1;

QString identifierText(const Bytes& configuration, const std::vector<Identifier>& identifiers,
                       std::size_t index)
{
    if (index >= identifiers.size())
        return dash();
    const Identifier& identifier = identifiers[index];
    return toSpacedHex(ByteView(configuration).subspan(identifier.offset, identifier.length)) + " (" +
           describe(identifier.size) + ')';
}

} // namespace

MasterPage::MasterPage(const PanelContext& context) : Page(context)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    if (library().devices.empty()) {
        auto* card = new Card;
        QLabel* hint = makeLabel(
            tr("The test master brings a slave up from its GSD file. Add the file on the page \"GSD library\" first."),
            TextStyle::Muted);
        hint->setAlignment(Qt::AlignCenter);
        hint->setWordWrap(true);
        card->body()->addWidget(hint);
        layout->addWidget(card);
        return;
    }
    layout->addWidget(makeSetupCard(), 2);
    layout->addWidget(makeRunCard(), 1);
    if (const std::vector<SlaveSetup>& given = engine().masterOptions().slaves; !given.empty()) {
        m_editor->setSetup(given.front());
        m_settled = true;
    }
    connect(m_editor, &SetupEditor::changed, this, [this] {
        m_settled = true;
        refresh();
    });
}

QWidget* MasterPage::makeSetupCard()
{
    auto* card = new Card;
    m_editor = new SetupEditor(engine().library());
    auto* bytes = new QFormLayout;
    bytes->setVerticalSpacing(0);
    const auto addBytes = [bytes](const QString& title, const char* name) {
        auto* label = new ElidedLabel({}, TextStyle::Monospace);
        label->setObjectName(name);
        bytes->addRow(makeLabel(title, TextStyle::Muted), label);
        return label;
    };
    m_parameterBytes = addBytes("Set_Prm", "set-prm");
    m_configurationBytes = addBytes("Chk_Cfg", "chk-cfg");
    card->body()->addWidget(m_editor, 1);
    card->body()->addLayout(bytes);
    return card;
}

QWidget* MasterPage::makeRunCard()
{
    m_runCard = new Card;
    m_runCard->setMinimumWidth(em(this) * 19);
    m_runCard->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_join = makeButton("join-first", tr("Join the ring"));
    m_start = makeButton("start", context().setup.role == Role::Simulator ? tr("Simulate it") : tr("Start"));
    m_stop = makeButton("stop", tr("Stop"));
    setButtonLook(m_start, ButtonLook::Primary);
    for (QPushButton* button : {m_join, m_start, m_stop})
        m_runCard->header()->addWidget(button);

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    const auto addNote = [column](const char* name, Tone tone) {
        QLabel* note = makeNote({}, tone);
        note->setObjectName(name);
        column->addWidget(note);
        return note;
    };
    m_advice = addNote("master-advice", Tone::Info);
    const std::array<QString, startUpSteps> titles{
        tr("Find it (Slave_Diag)"), tr("Send parameters (Set_Prm)"), tr("Check the configuration (Chk_Cfg)"),
        tr("Wait until it is ready"), tr("Exchange data")};
    for (const QString& title : titles) {
        column->addWidget(m_steps.emplace_back(new Lamp(title)));
        m_steps.back()->setObjectName("step-" + QString::number(m_steps.size()));
    }
    m_failure = addNote("failure", Tone::Alarm);
    m_comparison = new RowTable({{"#", "00", Qt::AlignRight}, {tr("Expected")}, {tr("Actual")}});
    m_comparison->setObjectName("comparison");
    column->addWidget(m_comparison);

    auto* form = new QFormLayout;
    m_inputs = makeLabel({}, TextStyle::Monospace);
    m_outputs = makeLabel({}, TextStyle::Monospace);
    for (const auto& [title, label, name] :
         {std::tuple{tr("Inputs"), m_inputs, "run-inputs"}, {tr("Outputs"), m_outputs, "run-outputs"}}) {
        label->setObjectName(name);
        label->setWordWrap(true);
        form->addRow(makeLabel(title, TextStyle::Muted), label);
    }
    m_newOutputs = new QLineEdit;
    m_newOutputs->setObjectName("new-outputs");
    m_newOutputs->setFont(monospaceFont(font()));
    m_newOutputs->setAccessibleName(tr("New outputs in hex"));
    m_setOutputs = makeButton("set-outputs", tr("Set outputs"));
    auto* entry = new QHBoxLayout;
    entry->addWidget(m_newOutputs, 1);
    entry->addWidget(m_setOutputs);
    column->addSpacing(em(this) / 3);
    column->addLayout(form);
    column->addLayout(entry);
    m_outcome = addNote("master-outcome", Tone::Info);
    m_others = addNote("other-slaves", Tone::Warning);
    column->addStretch();
    m_runCard->body()->addWidget(makeScrolling(content));

    const auto address = [this] { return QString::number(m_editor->setup().address); };
    connect(m_join, &QPushButton::clicked, this, [this] { emit commandRequested({verbs::join}); });
    connect(m_start, &QPushButton::clicked, this, &MasterPage::start);
    connect(m_stop, &QPushButton::clicked, this, [this, address] {
        emit commandRequested({verbs::stopSlave, {address()}});
    });
    connect(m_setOutputs, &QPushButton::clicked, this, [this, address] {
        emit commandRequested({verbs::setOutputs, {address(), m_newOutputs->text()}});
    });
    connect(m_newOutputs, &QLineEdit::returnPressed, m_setOutputs, &QPushButton::click);
    connect(m_newOutputs, &QLineEdit::textChanged, this, &MasterPage::refresh);
    return m_runCard;
}

void MasterPage::start()
{
    m_settled = true;
    const QStringList words = toWords(m_editor->setup());
    if (context().setup.role == Role::Simulator)
        emit settingsChangeRequested({{"slave", toText(Command{words.first(), words.sliced(1)})}});
    else
        emit commandRequested({verbs::startSlave, words});
}

void MasterPage::present(const PageView& view)
{
    m_view = view;
    if (!m_editor)
        return;
    if (!m_settled)
        suggestSlave();
    refresh();
}

// A slave that no master has taken is most likely the one to commission.
void MasterPage::suggestSlave()
{
    for (const Station* station : m_view.bus->liveList().stations()) {
        const bool free =
            station->state == StationState::WaitingForParameters || station->state == StationState::Present;
        if (station->kind != StationKind::Slave || !free || station->master)
            continue;
        const auto& devices = library().devices;
        const auto match = std::ranges::find(devices, station->ident,
                                             [](const auto& gsd) { return std::optional(gsd->ident); });
        SlaveSetup setup(station->address, match == devices.end() ? m_editor->setup().gsd : *match);
        setup.addDefaultModules();
        m_editor->setSetup(setup);
        return;
    }
}

const SlaveRun* MasterPage::currentRun() const
{
    if (!m_view.master)
        return nullptr;
    const std::vector<SlaveRun>& runs = m_view.master->slaves;
    const auto found = std::ranges::find(runs, m_editor->setup().address,
                                         [](const SlaveRun& run) { return run.setup->address; });
    return found == runs.end() ? nullptr : &*found;
}

void MasterPage::refresh()
{
    const SlaveSetup& setup = m_editor->setup();
    const SlaveRun* run = currentRun();
    m_parameterBytes->setText(toSpacedHex(encode(setup.parameters())));
    m_configurationBytes->setText(toSpacedHex(setup.configuration()) + "  (" +
                                  describe(ioSizeOf(setup.configuration())) + ')');
    m_runCard->setTitle(tr("Slave %1").arg(setup.address));

    const bool simulates = context().setup.role == Role::Simulator && !context().isViewOnly();
    const QString objection = setup.objection();
    const QString advice = !objection.isEmpty() ? objection
                           : simulates
                               ? tr("This link can play the slave on its port, for another master to start.")
                               : whyNotSending(m_view);
    m_advice->setText(advice);
    m_advice->setVisible(!advice.isEmpty());
    setTone(m_advice, objection.isEmpty() ? Tone::Info : Tone::Warning);
    m_join->setVisible(m_view.canSend && !m_view.isOnline());
    m_start->setEnabled(objection.isEmpty() && (simulates || m_view.isOnline()));
    m_stop->setVisible(run != nullptr);
    showSteps(run);
    showComparison(run);
    showData(run);

    QStringList others;
    for (const SlaveRun& other : m_view.master ? m_view.master->slaves : std::vector<SlaveRun>()) {
        if (other.setup->address != setup.address && other.step != DpStep::Failed)
            others << QString::number(other.setup->address);
    }
    m_others->setText(
        tr("This PC also runs slave %1. Enter its address to see or stop it.").arg(others.join(", ")));
    m_others->setVisible(!others.isEmpty());
    showOutcome(m_outcome, m_view, {verbs::join, verbs::startSlave, verbs::stopSlave, verbs::setOutputs});
    if (run && run->failure)
        m_outcome->hide();
}

void MasterPage::showSteps(const SlaveRun* run)
{
    const bool failed = run && run->failure;
    const bool underWay = run && !run->isStopping() && m_view.isOnline();
    std::size_t reached = 0;
    if (failed)
        reached = std::size_t(run->failure->step);
    else if (underWay)
        reached = run->isExchanging() && run->takenVersion ? startUpSteps : std::size_t(run->step);
    // A diagnosis that is fetched in between belongs to the last step.
    if (failed || !run || !run->takenVersion)
        reached = std::min(reached, startUpSteps - 1);
    for (std::size_t step = 0; step < startUpSteps; ++step) {
        const Tone here = failed ? Tone::Alarm : underWay ? Tone::Info : Tone::Neutral;
        m_steps[step]->setTone(step < reached    ? Tone::Good
                               : step == reached ? here
                                                 : Tone::Neutral,
                               step == reached && here == Tone::Info);
    }
    m_failure->setText(failed ? describe(*run->failure) : QString());
    m_failure->setVisible(failed);
}

void MasterPage::showComparison(const SlaveRun* run)
{
    const Bytes actual = run && run->failure ? run->failure->actualConfiguration : Bytes();
    m_comparison->setVisible(!actual.empty());
    if (actual.empty())
        return;
    const Bytes expected = run->setup->configuration();
    const std::vector<Identifier> left = parseIdentifiers(expected);
    const std::vector<Identifier> right = parseIdentifiers(actual);
    std::vector<Row> rows;
    for (std::size_t index = 0; index < std::max(left.size(), right.size()); ++index) {
        const QString wanted = identifierText(expected, left, index);
        const QString plugged = identifierText(actual, right, index);
        const bool differs = wanted != plugged;
        rows.push_back({RowId(index),
                        {{QString::number(index + 1)},
                         {wanted},
                         {plugged, differs ? Tone::Alarm : Tone::Good, true, differs}}});
    }
    m_comparison->setFixedHeight(m_comparison->horizontalHeader()->sizeHint().height() +
                                 m_comparison->verticalHeader()->defaultSectionSize() *
                                     int(std::min<std::size_t>(rows.size(), 8)) +
                                 2);
    m_comparison->setRows(std::move(rows));
}

void MasterPage::showData(const SlaveRun* run)
{
    const bool live = run && run->isExchanging() && run->takenVersion && m_view.current && m_view.isOnline();
    const Station* station = live ? m_view.bus->liveList().find(run->setup->address) : nullptr;
    const auto text = [](const Bytes& bytes) { return bytes.empty() ? dash() : toSpacedHex(bytes); };
    m_inputs->setText(text(station ? station->inputs : Bytes()));
    m_outputs->setText(text(station ? station->outputs : Bytes()));
    const std::size_t length = live ? run->outputs.size() : 0;
    m_newOutputs->setEnabled(length > 0);
    m_newOutputs->setPlaceholderText(toSpacedHex(Bytes(length)));
    const auto typed = fromHex(m_newOutputs->text());
    m_setOutputs->setEnabled(length > 0 && typed && typed->size() == length);
    m_newOutputs->setToolTip(length > 0 ? tr("%1 B in hex").arg(length) : QString());
}

} // namespace fieldwatch::profibus
