#include "app/gui/accounts_editor.h"

#include "app/gui/account_dialogs.h"
#include "widgets/common/card.h"
#include "widgets/common/icons.h"
#include "widgets/common/row_table.h"

#include <QPushButton>
#include <QSpinBox>

namespace fieldwatch {

AccountsEditor::AccountsEditor(Access& access, QWidget* parent)
    : FormDialog(tr("Accounts"), tr("Close"), parent), m_access(access),
      m_table(new RowTable(
          {{tr("User name"), "a-rather-long-name"}, {tr("User role"), "Engineer  "}, {tr("Rights")}})),
      m_idle(new QSpinBox)
{
    setObjectName("accounts-editor");
    cancelButton().hide();
    const auto makeButton = [](const QString& name, const QString& caption) {
        auto* button = new QPushButton(caption);
        button->setObjectName(name);
        button->setAutoDefault(false);
        return button;
    };
    QPushButton* add = makeButton("add-account", tr("Add…"));
    QPushButton* change = makeButton("change-account", tr("Change…"));
    QPushButton* remove = makeButton("remove-account", tr("Remove…"));
    QPushButton* switchOff = makeButton("switch-off", tr("Switch accounts off…"));
    add->setIcon(themedIcon("plus"));
    addButton(switchOff);

    m_table->setObjectName("accounts");
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setMinimumHeight(em(this) * 12);
    setMinimumWidth(em(this) * 43);
    auto* card = new Card(tr("Users"));
    for (QPushButton* button : {add, change, remove})
        card->header()->addWidget(button);
    card->body()->addWidget(m_table);
    body().addWidget(card, 1);

    m_idle->setObjectName("idle-limit");
    m_idle->setRange(0, int(Accounts::longestIdle.count()));
    m_idle->setSuffix(tr(" min"));
    m_idle->setSpecialValueText(tr("Never"));
    QLabel* idleLabel = makeLabel(tr("Log out after no input for"));
    idleLabel->setBuddy(m_idle);
    auto* idleRow = new QHBoxLayout;
    idleRow->addWidget(idleLabel);
    idleRow->addWidget(m_idle);
    idleRow->addWidget(makeLabel(tr("Alarms show and sound all the same."), TextStyle::Muted), 1);
    body().addLayout(idleRow);

    const auto enableButtons = [this, change, remove] {
        change->setEnabled(!chosenName().isEmpty());
        remove->setEnabled(!chosenName().isEmpty());
    };
    connect(m_table, &RowTable::selectedIdsChanged, this, enableButtons);
    connect(m_table, &RowTable::idActivated, change, &QPushButton::click);
    connect(add, &QPushButton::clicked, this, [this] { askForAccount(this, m_access); });
    connect(change, &QPushButton::clicked, this, [this] { askForAccount(this, m_access, chosenName()); });
    connect(remove, &QPushButton::clicked, this, &AccountsEditor::confirmRemoval);
    connect(switchOff, &QPushButton::clicked, this, &AccountsEditor::confirmSwitchingOff);
    connect(m_idle, &QSpinBox::editingFinished, this, [this] {
        if (isVisible())
            guarded(this, [this] { applyIdleLimit(); });
    });
    onAction = [this] { applyIdleLimit(); };
    connect(&access, &Access::changed, this, &AccountsEditor::present);
    connect(&access, &Access::changed, this, enableButtons);
    connect(&access, &QObject::destroyed, this, &QWidget::close);
    present();
    enableButtons();
    m_table->setFocus();
}

void AccountsEditor::present()
{
    if (!m_access.hasAccounts() || !m_access.allows(UserRole::Engineer))
        return reject();
    std::vector<Row> rows;
    for (const Account& account : m_access.accounts().users) {
        rows.push_back({std::ssize(rows),
                        {{.text = account.name, .bold = &account == m_access.account()},
                         {describe(account.role)},
                         {rightsOf(account.role)}}});
    }
    m_table->setRows(std::move(rows));
    m_idle->setValue(int(m_access.accounts().idleLimit.count()));
}

QString AccountsEditor::chosenName() const
{
    const std::vector<RowId> selected = m_table->selectedIds();
    const std::vector<Account>& users = m_access.accounts().users;
    return selected.empty() || selected.front() >= std::ssize(users)
               ? QString()
               : users[std::size_t(selected.front())].name;
}

void AccountsEditor::applyIdleLimit()
{
    const std::chrono::minutes wanted(m_idle->value());
    // If it cannot be stored, the field goes back to what holds.
    m_idle->setValue(int(m_access.accounts().idleLimit.count()));
    if (wanted != m_access.accounts().idleLimit)
        m_access.setIdleLimit(wanted);
}

void AccountsEditor::confirmRemoval()
{
    const QString name = chosenName();
    askToConfirm(this, tr("Remove an account"), tr("Remove the account of %1?").arg(name),
                 name == m_access.user() ? tr("It is your own, so you are logged out.") : QString(),
                 tr("Remove"), [this, name] { m_access.removeAccount(name); });
}

void AccountsEditor::confirmSwitchingOff()
{
    askToConfirm(this, tr("Switch accounts off"), tr("Remove all accounts of this site?"),
                 tr("Anybody at this PC can then give every command and change every setting."),
                 tr("Switch off"), [this] { m_access.switchOff(); });
}

} // namespace fieldwatch
