#include "app/gui/account_dialogs.h"

#include "app/app_text.h"
#include "app/station/password.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace fieldwatch {

namespace {

FormDialog* makeAccountDialog(const QString& name, const QString& title, const QString& action,
                              QWidget* parent, const Access& access)
{
    auto* dialog = new FormDialog(title, action, parent);
    dialog->setObjectName(name);
    QObject::connect(&access, &QObject::destroyed, dialog, &QWidget::close);
    return dialog;
}

QLineEdit* addPasswordRow(QFormLayout& form, const QString& name, const QString& label)
{
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setEchoMode(QLineEdit::Password);
    form.addRow(label, edit);
    return edit;
}

QLineEdit* addAccountNameRow(QFormLayout& form)
{
    auto* edit = new QLineEdit;
    edit->setObjectName("name");
    edit->setMaxLength(Accounts::longestName);
    form.addRow(AppText::tr("User name"), edit);
    return edit;
}

/// A password is typed twice, since nobody sees it.
struct NewPassword {
    NewPassword(QFormLayout& form, const QString& label)
        : first(addPasswordRow(form, "password", label)),
          again(addPasswordRow(form, "password-again", AppText::tr("Repeat it")))
    {
        first->setPlaceholderText(AppText::tr("%1 characters or more").arg(shortestPassword));
    }

    bool isEmpty() const { return first->text().isEmpty() && again->text().isEmpty(); }

    PasswordHash hash() const
    {
        if (first->text() != again->text())
            throw Error(AppText::tr("The two passwords differ."));
        return hashPassword(first->text());
    }

    QLineEdit* first;
    QLineEdit* again;
};

} // namespace

QString rightsOf(UserRole role)
{
    switch (role) {
    case UserRole::Viewer: return AppText::tr("Sees everything, and changes nothing.");
    case UserRole::Operator: return AppText::tr("Handles alarms, and gives everyday commands.");
    case UserRole::Engineer: break;
    }
    return AppText::tr("Operates, and changes settings and accounts.");
}

FormDialog* askToLogIn(QWidget* parent, Access& access, const QString& reason)
{
    FormDialog* dialog =
        makeAccountDialog("log-in-dialog", AppText::tr("Log in"), AppText::tr("Log in"), parent, access);
    if (!reason.isEmpty()) {
        QLabel* note = makeNote(reason, Tone::Warning);
        note->setObjectName("reason");
        dialog->body().addWidget(note);
    }
    QFormLayout* form = dialog->addForm();
    QLineEdit* name = addAccountNameRow(*form);
    QLineEdit* password = addPasswordRow(*form, "password", AppText::tr("Password"));
    dialog->onAction = [&access, name, password] {
        // Enter after the name moves on, and costs no attempt.
        (name->text().isEmpty() ? name : password)->setFocus();
        const QString typed = password->text();
        if (name->text().isEmpty() || typed.isEmpty())
            throw Error(AppText::tr("Type your name and your password."));
        password->clear();
        access.logIn(name->text(), typed);
    };
    name->setFocus();
    dialog->show();
    return dialog;
}

FormDialog* askToChangePassword(QWidget* parent, Access& access)
{
    FormDialog* dialog =
        makeAccountDialog("password-dialog", AppText::tr("Password of %1").arg(access.user()),
                          AppText::tr("Change password"), parent, access);
    QFormLayout* form = dialog->addForm();
    QLineEdit* present = addPasswordRow(*form, "present-password", AppText::tr("Present password"));
    const NewPassword wanted(*form, AppText::tr("New password"));
    dialog->onAction = [&access, present, wanted] {
        access.changeOwnPassword(present->text(), wanted.hash());
    };
    present->setFocus();
    dialog->open();
    return dialog;
}

FormDialog* askForAccount(QWidget* parent, Access& access, const QString& name)
{
    const Account* existing = access.accounts().find(name);
    const bool first = !access.hasAccounts();
    FormDialog* dialog =
        makeAccountDialog("account-dialog",
                          existing ? AppText::tr("Change an account")
                          : first  ? AppText::tr("Switch accounts on")
                                   : AppText::tr("Add an account"),
                          existing ? AppText::tr("Apply") : AppText::tr("Add"), parent, access);
    if (first) {
        dialog->body().addWidget(makeNote(
            AppText::tr(
                "The first account is an engineer's. From then on, everybody still sees every alarm, but has to log in to act."),
            Tone::Info));
    }
    QFormLayout* form = dialog->addForm();
    QLineEdit* nameEdit = addAccountNameRow(*form);
    nameEdit->setText(name);
    nameEdit->setEnabled(!existing);
    auto* role = new QComboBox;
    role->setObjectName("role");
    QLabel* rights = makeLabel({}, TextStyle::Muted);
    QObject::connect(role, &QComboBox::currentIndexChanged, rights,
                     [rights](int index) { rights->setText(rightsOf(UserRole(index))); });
    for (const UserRole each : {UserRole::Viewer, UserRole::Operator, UserRole::Engineer})
        role->addItem(describe(each));
    role->setCurrentIndex(int(existing ? existing->role : first ? UserRole::Engineer : UserRole::Operator));
    role->setEnabled(!first);
    form->addRow(AppText::tr("User role"), role);
    form->addRow(QString(), rights);
    const NewPassword password(*form, existing ? AppText::tr("New password") : AppText::tr("Password"));
    if (existing)
        password.first->setPlaceholderText(AppText::tr("Leave empty to keep it"));
    dialog->onAction = [&access, name, nameEdit, role, password] {
        const auto chosen = UserRole(role->currentIndex());
        if (name.isEmpty())
            access.addAccount({nameEdit->text(), chosen, password.hash()});
        else
            access.changeAccount(name, chosen,
                                 password.isEmpty() ? std::nullopt : std::optional(password.hash()));
    };
    (existing ? static_cast<QWidget*>(role) : nameEdit)->setFocus();
    dialog->open();
    return dialog;
}

} // namespace fieldwatch
