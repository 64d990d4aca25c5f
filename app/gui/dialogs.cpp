#include "app/gui/dialogs.h"

#include "app/replay/background_job.h"
#include "widgets/common/labels.h"
#include "widgets/common/style.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QProgressBar>
#include <QPushButton>

namespace fieldwatch {

bool guarded(QWidget* parent, const std::function<void()>& work)
{
    try {
        work();
        return true;
    } catch (const Error& error) {
        showError(parent, error.message());
        return false;
    }
}

FormDialog::FormDialog(const QString& title, const QString& action, QWidget* parent)
    : QDialog(parent), m_body(new QVBoxLayout), m_buttons(new QHBoxLayout),
      m_problem(makeNote({}, Tone::Alarm)), m_action(new QPushButton(action)),
      m_cancel(new QPushButton(tr("Cancel")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    const int unit = em(this);
    setMinimumWidth(unit * 28);
    m_problem->setObjectName("problem");
    m_problem->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_problem->hide();
    m_action->setObjectName("action");
    m_action->setDefault(true);
    setButtonLook(m_action, ButtonLook::Primary);
    m_cancel->setObjectName("cancel");
    m_buttons->addStretch();
    m_buttons->addWidget(m_cancel);
    m_buttons->addWidget(m_action);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(unit, unit * 3 / 4, unit, unit);
    layout->setSpacing(unit * 5 / 8);
    layout->addWidget(new ElidedLabel(title, TextStyle::Heading));
    layout->addLayout(m_body, 1);
    layout->addWidget(m_problem);
    layout->addLayout(m_buttons);
    connect(m_cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_action, &QPushButton::clicked, this, [this] {
        try {
            showProblem({});
            if (isReady && !isReady())
                return;
            if (onAction)
                onAction();
            if (closesOnAction)
                accept();
        } catch (const Error& error) {
            showProblem(error.message());
        }
    });
}

QFormLayout* FormDialog::addForm(QBoxLayout* into)
{
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(em(this));
    form->setVerticalSpacing(em(this) * 3 / 8);
    form->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    (into ? into : m_body)->addLayout(form);
    return form;
}

void FormDialog::addButton(QWidget* button)
{
    m_buttons->insertWidget(m_buttons->count() - 3, button);
}

void FormDialog::showProblem(const QString& problem)
{
    m_problem->setText(problem);
    m_problem->setVisible(!problem.isEmpty());
}

FormDialog* askToConfirm(QWidget* parent, const QString& title, const QString& question,
                         const QString& warning, const QString& action,
                         const std::function<void()>& confirmed)
{
    auto* dialog = new FormDialog(title, action, parent);
    dialog->setObjectName("confirmation");
    QLabel* text = makeLabel(question);
    text->setObjectName("question");
    text->setFont(scaledFont(text->font(), 1.1));
    text->setWordWrap(true);
    dialog->body().addWidget(text);
    if (!warning.isEmpty())
        dialog->body().addWidget(makeNote(warning, Tone::Warning));
    dialog->onAction = confirmed;
    dialog->cancelButton().setDefault(true);
    dialog->cancelButton().setFocus();
    dialog->open();
    return dialog;
}

void showProgress(QWidget* parent, const QString& title, BackgroundJob* job,
                  const std::function<void()>& done)
{
    auto* dialog = new FormDialog(title, {}, parent);
    dialog->setObjectName("progress");
    auto* bar = new QProgressBar;
    dialog->body().addWidget(bar);
    dialog->actionButton().hide();
    job->setParent(dialog);
    QObject::connect(job, &BackgroundJob::progressed, bar,
                     [bar](double share) { bar->setValue(int(share * 100)); });
    QObject::connect(job, &BackgroundJob::finished, dialog,
                     [dialog, parent, done](BackgroundJob::Outcome outcome, const QString& problem) {
                         dialog->close();
                         if (outcome == BackgroundJob::Outcome::Failed)
                             showError(parent, problem);
                         else if (outcome == BackgroundJob::Outcome::Done && done)
                             done();
                     });
    // Not modal: alarms must stay within reach however long this takes.
    dialog->show();
}

} // namespace fieldwatch
