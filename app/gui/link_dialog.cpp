#include "app/gui/link_dialog.h"

#include "app/gui/port_box.h"
#include "app/gui/table_review.h"
#include "app/replay/background_job.h"
#include "app/site/link_files.h"
#include "widgets/common/card.h"
#include "widgets/common/icons.h"
#include "widgets/common/settings_form.h"

#include <QApplication>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace fieldwatch {

namespace {

constexpr std::array<LineSettings, 7> characterChoices{{{1, Parity::None, 1},
                                                        {1, Parity::Even, 1},
                                                        {1, Parity::Odd, 1},
                                                        {1, Parity::None, 2},
                                                        {1, Parity::Even, 2},
                                                        {1, Parity::Odd, 2},
                                                        {1, Parity::NinthBit, 1}}};

/// QFormLayout::setRowVisible() can corrupt memory in Qt 6.4.
void showRow(const QFormLayout& form, QWidget* field, bool shown)
{
    field->setVisible(shown);
    if (QWidget* label = form.labelForField(field))
        label->setVisible(shown);
}

/// As the form shows it, and not as a site file spells it.
QString defaultTextOf(const SettingSpec& spec)
{
    if (spec.kind == SettingKind::Boolean)
        return spec.defaultValue == u"true" ? LinkDialog::tr("ticked") : LinkDialog::tr("not ticked");
    const auto choice = std::ranges::find(spec.choices, spec.defaultValue, &SettingChoice::key);
    if (choice != spec.choices.end() && !choice->label.isEmpty())
        return choice->label;
    return (spec.defaultValue + ' ' + spec.unit).trimmed();
}

template <class Widget>
Widget* named(Widget* widget, const char* name)
{
    widget->setObjectName(name);
    return widget;
}

} // namespace

LinkDialog::LinkDialog(Setting setting, QWidget* parent)
    : FormDialog(setting.existing ? tr("Link settings") : tr("Connect to a port"),
                 setting.existing ? tr("Apply") : tr("Connect"), parent),
      m_setting(std::move(setting)), m_protocol(named(new QComboBox, "protocol")),
      m_name(named(new QLineEdit, "name")), m_port(named(new PortBox(true), "port")),
      m_secondPort(named(new PortBox(false), "second-port")), m_role(named(new QComboBox, "role")),
      m_baud(named(new QComboBox, "baud")), m_character(named(new QComboBox, "character")),
      m_scenario(named(new QComboBox, "scenario")),
      m_echo(named(new QCheckBox(tr("Remove the RS-485 echo")), "remove-echo")), m_rts(makeRtsBox()),
      m_advice(named(makeNote({}, Tone::Info), "advice")), m_settingsArea(new QScrollArea),
      m_help(makeLabel({}, TextStyle::Caption)),
      m_test(named(new QPushButton(themedIcon("plug"), tr("Test connection")), "test")),
      m_apply(named(new QPushButton(tr("Use what was found")), "apply-suggestion"))
{
    setObjectName("link-dialog");
    m_tables = new TableReview(*this, m_setting.folder,
                               m_setting.existing ? m_setting.existing->setup.settings : Settings(), [this] {
                                   return TableReview::Draft{protocol(), config().setup};
                               });
    auto* row = new QHBoxLayout;
    row->addWidget(makeConnectionCard(), 4);
    row->addWidget(makeSettingsCard(), 5);
    body().addLayout(row, 1);
    body().addWidget(m_advice);
    m_advice->setMinimumHeight(em(this) * 3);
    for (QPushButton* button : {m_test, m_apply}) {
        button->setAutoDefault(false);
        addButton(button);
    }
    m_apply->hide();
    m_protocol->setFocus();
    resize(em(this) * 64, em(this) * 36);

    for (const auto& each : m_setting.protocols.all())
        m_protocol->addItem(each->title(), each->id());
    m_secondPort->setPath({});
    if (const auto& existing = m_setting.existing) {
        m_name->setText(existing->setup.name);
        m_port->setPath(existing->port.path);
        m_secondPort->setPath(existing->port.secondPath);
        m_echo->setChecked(existing->port.removeEcho);
        m_rts->setCurrentIndex(int(existing->port.rts));
        showSetup(existing->setup);
        if (m_scenario->findData(existing->scenario) < 0)
            m_scenario->addItem(existing->scenario, existing->scenario);
        m_scenario->setCurrentIndex(m_scenario->findData(existing->scenario));
    } else {
        onProtocolChosen();
    }
    connect(m_protocol, &QComboBox::activated, this, &LinkDialog::onProtocolChosen);
    connect(m_role, &QComboBox::activated, this, &LinkDialog::rebuildSettings);
    connect(m_port, &QComboBox::currentTextChanged, this,
            [this, simulated = m_port->path() == simulatedPort]() mutable {
                if (std::exchange(simulated, m_port->path() == simulatedPort) !=
                    (m_port->path() == simulatedPort))
                    rebuildSettings();
            });
    connect(m_test, &QPushButton::clicked, this, &LinkDialog::testConnection);
    connect(m_apply, &QPushButton::clicked, this,
            [this] { showSetup(m_suggestion.value_or(protocol().defaultSetup())); });
}

QWidget* LinkDialog::makeConnectionCard()
{
    auto* card = new Card(tr("Connection"));
    m_baud->setEditable(true);
    m_baud->setInsertPolicy(QComboBox::NoInsert);
    m_baud->setCompleter(nullptr);
    for (const LineSettings& line : characterChoices)
        m_character->addItem(describe(line).section(' ', 1));
    m_secondPort->lineEdit()->setPlaceholderText(tr("Optional: the other direction"));
    m_echo->setToolTip(tr("For two-wire adapters that hand back what they send."));
    m_scenario->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_form = addForm(card->body());
    m_form->addRow(tr("Protocol"), m_protocol);
    m_form->addRow(tr("Port"), m_port);
    m_form->addRow(tr("Baud rate"), m_baud);
    m_form->addRow(tr("Character"), m_character);
    m_form->addRow(tr("Role"), m_role);
    m_form->addRow(tr("Name"), m_name);
    m_form->addRow(tr("Second port"), m_secondPort);
    m_form->addRow(tr("Scenario"), m_scenario);
    m_form->addRow(tr("RS-485 direction"), m_rts);
    m_form->addRow(QString(), m_echo);
    card->body()->addStretch();
    return card;
}

QWidget* LinkDialog::makeSettingsCard()
{
    auto* card = new Card(tr("Protocol settings"));
    m_settingsArea->setWidgetResizable(true);
    m_help->setWordWrap(true);
    m_help->setAlignment(Qt::AlignTop);
    m_help->setMinimumHeight(em(this) * 3);
    card->body()->addWidget(m_settingsArea, 1);
    card->body()->addWidget(m_help);
    connect(qApp, &QApplication::focusChanged, m_help, [this](QWidget*, const QWidget* focused) {
        if (!focused || !m_settings || !m_settings->isAncestorOf(focused))
            return;
        for (const SettingSpec& spec : protocol().settings()) {
            if (spec.key == focused->objectName())
                m_help->setText(spec.help + (spec.defaultValue.isEmpty()
                                                 ? QString()
                                                 : ' ' + tr("Default: %1").arg(defaultTextOf(spec))));
        }
    });
    return card;
}

const Protocol& LinkDialog::protocol() const
{
    return m_setting.protocols.get(m_protocol->currentData().toString());
}

Role LinkDialog::role() const
{
    return roleFromKey(m_role->currentData().toString()).value_or(Role::Listen);
}

void LinkDialog::onProtocolChosen()
{
    const auto& existing = m_setting.existing;
    showSetup(existing && existing->setup.protocol == protocol().id() ? existing->setup
                                                                      : protocol().defaultSetup());
}

void LinkDialog::showSetup(const LinkSetup& setup)
{
    m_protocol->setCurrentIndex(m_protocol->findData(setup.protocol));
    QString name = protocol().title();
    for (int number = 2; m_setting.takenNames.contains(name); ++number)
        name = protocol().title() + ' ' + QString::number(number);
    m_name->setPlaceholderText(name);
    m_role->clear();
    for (const Role offered : protocol().roles())
        m_role->addItem(describe(offered), keyOf(offered));
    m_role->setCurrentIndex(m_role->findData(keyOf(setup.role)));
    m_baud->clear();
    for (const int baud : protocol().baudRates())
        m_baud->addItem(QString::number(baud));
    m_baud->setCurrentIndex(m_baud->findText(QString::number(setup.line.baud)));
    m_baud->setEditText(QString::number(setup.line.baud));
    m_character->setCurrentText(describe(setup.line).section(' ', 1));
    m_scenario->clear();
    m_scenario->addItem(tr("None"), QString(""));
    for (const NamedScenario& scenario : protocol().scenarios())
        m_scenario->addItem(scenario.label, scenario.name);
    m_values = setup.settings;
    m_settings = nullptr;
    rebuildSettings();
}

void LinkDialog::rebuildSettings()
{
    if (m_settings)
        m_values.merge(m_settings->values());
    const bool simulated = m_port->path() == simulatedPort;
    const bool simulator = simulated || role() == Role::Simulator;
    std::vector<SettingSpec> specs = protocol().settings();
    std::erase_if(specs, [&](const SettingSpec& spec) {
        return (spec.use == SettingUse::Master && role() != Role::Master) ||
               (spec.use == SettingUse::Simulator && !simulator);
    });
    m_settings = new SettingsForm(specs);
    m_settings->setValues(m_values);
    m_tables->watch(m_settings);
    m_settings->layout()->setContentsMargins(0, 0, em(this) / 4, 0);
    m_settingsArea->setWidget(m_settings);
    m_settings->setAutoFillBackground(false);
    m_help->setText(specs.empty() ? tr("This protocol has no settings in this role.")
                                  : tr("Select a setting to read what it does."));
    showRow(*m_form, m_secondPort, protocol().isFullDuplex() && role() == Role::Listen && !simulated);
    showRow(*m_form, m_scenario, simulator);
    showRow(*m_form, m_rts, !simulated);
    showRow(*m_form, m_echo, role() != Role::Listen && !simulated);
    m_test->setEnabled(!simulated);
    m_apply->hide();
    setTone(m_advice, role() == Role::Listen || simulated ? Tone::Info : Tone::Warning);
    m_advice->setText(
        simulated
            ? tr("No hardware is needed: the link runs on a pseudo-terminal, with simulated equipment at its far end.")
        : role() == Role::Listen ? tr("Fieldwatch will only listen, and send no byte on this port.")
        : role() == Role::Master
            ? tr("Fieldwatch will send on this port as soon as it is connected. Make sure that the network may have this master.")
            : tr("Fieldwatch will answer on this port as the field equipment. Do not connect it to a network in service."));
}

LinkConfig LinkDialog::config() const
{
    LinkConfig link = m_setting.existing.value_or(LinkConfig());
    const Settings before = link.setup.protocol == protocol().id() ? link.setup.settings : Settings();
    const auto baud = parseInteger(m_baud->currentText());
    if (!baud || *baud <= 0 || *baud > 1'000'000'000)
        throw Error(
            tr("\"%1\" is not a baud rate. Write a whole number, such as 19200.").arg(m_baud->currentText()));
    const QString name = m_name->text().trimmed();
    link.setup = {name.isEmpty() ? m_name->placeholderText() : name, protocol().id(), role(),
                  characterChoices.at(std::size_t(m_character->currentIndex()))};
    link.setup.line.baud = int(*baud);

    Settings values = m_values;
    values.merge(m_settings->values());
    for (const SettingSpec& spec : protocol().settings()) {
        // Defaults stay out of the site file, and files are read again unless they exist only in memory.
        const QString value = values.text(spec.key);
        if (values.values().contains(spec.key) &&
            (value != spec.defaultValue || before.values().contains(spec.key)))
            link.setup.settings.set(spec.key, value);
        if (link.unsavedFiles.contains(spec.key) && value == before.text(spec.key))
            link.setup.settings.attach(spec.key, before.files(spec.key));
        else
            link.unsavedFiles.erase(spec.key);
    }
    const auto usb = m_port->usb();
    const QString keptUsb = m_port->path() == link.port.path ? link.port.usb : QString();
    link.port = {m_port->path(), usb ? usb->toText() : keptUsb,
                 !m_secondPort->isHidden() ? m_secondPort->path() : QString(),
                 !m_echo->isHidden() && m_echo->isChecked(),
                 m_rts->isHidden() ? RtsUse::Unused : RtsUse(m_rts->currentIndex())};
    link.scenario = !m_scenario->isHidden() ? m_scenario->currentData().toString() : QString();
    return link;
}

void LinkDialog::testConnection()
{
    LinkConfig link;
    try {
        showProblem({});
        link = config();
        attachFiles(link.setup.settings, protocol(), m_setting.folder);
        if (const Bytes heard = m_setting.existing && m_setting.existing->port.path == link.port.path
                                    ? m_setting.recentTraffic()
                                    : Bytes();
            !heard.empty())
            return showResult(probe(
                link.setup, m_setting.protocols,
                [&heard](const LineSettings&, Duration) { return Bytes(heard); }, false));
    } catch (const Error& error) {
        return showProblem(error.message());
    }
    const auto result = std::make_shared<ProbeResult>();
    auto* job = new BackgroundJob(
        [link, result, &protocols = m_setting.protocols](const BackgroundJob::Report& report) {
            *result = probePort(
                link.port.path, link.setup, protocols, [&report] { report(0); }, link.port.rts);
        },
        this);
    m_test->setEnabled(false);
    actionButton().setEnabled(false);
    setTone(m_advice, Tone::Info);
    m_advice->setText(tr("Listening on %1. Nothing is sent.").arg(link.port.path));
    connect(job, &BackgroundJob::finished, this,
            [this, result](BackgroundJob::Outcome, const QString& problem) {
                m_test->setEnabled(true);
                actionButton().setEnabled(true);
                showResult(problem.isEmpty() ? *result : ProbeResult{problem});
            });
}

void LinkDialog::showResult(const ProbeResult& result)
{
    m_advice->setText(result.text);
    setTone(m_advice, result.understood ? Tone::Good : Tone::Warning);
    m_suggestion = result.suggestion;
    m_apply->setVisible(m_suggestion.has_value());
    // Disabling the button had passed the focus on to the first setting.
    (m_suggestion ? m_apply : m_test)->setFocus();
}

} // namespace fieldwatch
