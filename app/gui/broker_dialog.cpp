#include "app/gui/broker_dialog.h"

#include "widgets/common/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace fieldwatch {

namespace {

/// The choices of the role box, in its order.
constexpr std::array<std::optional<BrokerRole>, 3> brokerChoices{BrokerRole::Station, BrokerRole::ControlRoom,
                                                                 std::nullopt};

QLineEdit* makeBrokerField(const char* name, const QString& text, const QString& placeholder = {})
{
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    return field;
}

} // namespace

BrokerDialog::BrokerDialog(const std::optional<BrokerConfig>& existing, QWidget* parent)
    : FormDialog(tr("Broker and control room"), tr("Apply"), parent),
      m_existing(existing.value_or(BrokerConfig())), m_role(new QComboBox),
      m_station(makeBrokerField("station", m_existing.station)),
      m_address(
          makeBrokerField("address", existing ? existing->address() : QString(), "broker.example:8883")),
      m_tls(new QCheckBox(tr("Use TLS, and check the broker's certificate"))),
      m_caFile(makeBrokerField("ca-file", m_existing.caFile, tr("Those that the system trusts"))),
      m_browse(new QPushButton(tr("Browse…"))), m_user(makeBrokerField("user", m_existing.user, tr("None"))),
      m_password(makeBrokerField("password", {}, tr("Not saved with the site"))),
      m_advice(makeNote({}, Tone::Info))
{
    setObjectName("broker-dialog");
    setMinimumWidth(em(this) * 36);
    m_role->setObjectName("role");
    m_role->addItems(
        {tr("Station: publish this site"), tr("Control room: watch the stations"), tr("No broker")});
    m_role->setCurrentIndex(m_existing.role == BrokerRole::Station ? 0 : 1);
    m_tls->setObjectName("tls");
    m_tls->setChecked(m_existing.tls);
    m_password->setEchoMode(QLineEdit::Password);
    m_browse->setAutoDefault(false);
    m_advice->setMinimumHeight(em(this) * 4);
    auto* authority = new QHBoxLayout;
    authority->setSpacing(em(this) * 3 / 8);
    authority->addWidget(m_caFile, 1);
    authority->addWidget(m_browse);
    QFormLayout* form = addForm();
    form->addRow(tr("This PC is"), m_role);
    form->addRow(tr("Station name"), m_station);
    form->addRow(tr("Broker"), m_address);
    form->addRow(QString(), m_tls);
    form->addRow(tr("Certificate authority"), authority);
    form->addRow(tr("User"), m_user);
    form->addRow(tr("Password"), m_password);
    body().addWidget(m_advice);

    connect(m_role, &QComboBox::currentIndexChanged, this, &BrokerDialog::adapt);
    connect(m_tls, &QCheckBox::toggled, this, &BrokerDialog::adapt);
    connect(m_user, &QLineEdit::textChanged, this, &BrokerDialog::adapt);
    connect(m_browse, &QPushButton::clicked, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Certificate authority"));
            !path.isEmpty())
            m_caFile->setText(path);
    });
    adapt();
    m_role->setFocus();
}

std::optional<BrokerRole> BrokerDialog::role() const
{
    return brokerChoices.at(std::size_t(m_role->currentIndex()));
}

void BrokerDialog::adapt()
{
    const bool used = role().has_value();
    const bool logsIn = used && !m_user->text().trimmed().isEmpty();
    m_station->setEnabled(role() == BrokerRole::Station);
    for (QWidget* field : std::initializer_list<QWidget*>{m_address, m_tls, m_user})
        field->setEnabled(used);
    m_caFile->setEnabled(used && m_tls->isChecked());
    m_browse->setEnabled(m_caFile->isEnabled());
    m_password->setEnabled(logsIn);
    const bool exposed = logsIn && !m_tls->isChecked();
    setTone(m_advice, exposed ? Tone::Warning : Tone::Info);
    m_advice->setText(
        exposed ? tr("Without TLS, the password crosses the network in the clear.")
        : !used ? tr("This site keeps to itself.")
        : role() == BrokerRole::Station
            ? tr("Its alarms, events and traffic go to the broker. Nothing from the broker can send on a port.")
            : tr("The alarms and events of all stations join this site's. Their links are view-only."));
}

std::optional<BrokerConfig> BrokerDialog::config() const
{
    const std::optional<BrokerRole> chosen = role();
    if (!chosen)
        return std::nullopt;
    BrokerConfig broker = m_existing;
    broker.role = *chosen;
    broker.station = chosen == BrokerRole::Station ? m_station->text().trimmed() : QString();
    broker.user = m_user->text().trimmed();
    broker.tls = m_tls->isChecked();
    broker.caFile = broker.tls ? m_caFile->text().trimmed() : QString();
    broker.check();
    broker.setAddress(m_address->text());
    return broker;
}

std::optional<QString> BrokerDialog::password() const
{
    return m_password->text().isEmpty() ? std::nullopt : std::optional(m_password->text());
}

FormDialog* askForBrokerPassword(QWidget* parent, const BrokerConfig& broker, const QString& problem,
                                 const std::function<void(const QString&)>& given)
{
    auto* dialog =
        new FormDialog(BrokerDialog::tr("The broker's password"), BrokerDialog::tr("Connect"), parent);
    dialog->setObjectName("broker-password");
    QLineEdit* password = makeBrokerField("password", {});
    password->setEchoMode(QLineEdit::Password);
    QFormLayout* form = dialog->addForm();
    form->addRow(BrokerDialog::tr("Broker"), makeLabel(broker.address()));
    form->addRow(BrokerDialog::tr("User"), makeLabel(broker.user));
    form->addRow(BrokerDialog::tr("Password"), password);
    dialog->showProblem(problem);
    dialog->onAction = [password, given] { given(password->text()); };
    password->setFocus();
    // Not modal: the site's own alarms must stay within reach.
    dialog->show();
    return dialog;
}

} // namespace fieldwatch
