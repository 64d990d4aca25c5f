#pragma once

#include "protocols/core/command.h"
#include "protocols/core/error.h"
#include "widgets/common/file_dialogs.h"

#include <QDialog>

#include <functional>

class QBoxLayout;
class QFormLayout;
class QLabel;
class QPushButton;

namespace fieldwatch {

class BackgroundJob;

/// Runs a slot's work, and shows an Error instead of letting it into Qt's event loop. False if there was one.
bool guarded(QWidget* parent, const std::function<void()>& work);

/// The frame of our dialogs: a heading, a body, a line for problems, and two buttons. It deletes itself on
/// closing.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& action, QWidget* parent);

    QBoxLayout& body() const { return *m_body; }
    QFormLayout* addForm(QBoxLayout* into = nullptr);
    QPushButton& actionButton() const { return *m_action; }
    QPushButton& cancelButton() const { return *m_cancel; }
    /// At the left of the button row.
    void addButton(QWidget* button);
    void showProblem(const QString& problem);

    /// Called on the action button. If it throws an Error, the dialog stays open and shows it.
    std::function<void()> onAction;
    /// Asked first. On false, nothing is done and the dialog stays open.
    std::function<bool()> isReady;
    bool closesOnAction = true;

private:
    QBoxLayout* m_body;
    QBoxLayout* m_buttons;
    QLabel* m_problem;
    QPushButton* m_action;
    QPushButton* m_cancel;
};

/// Asks a question whose safe answer is the default. `confirmed` runs on yes.
FormDialog* askToConfirm(QWidget* parent, const QString& title, const QString& question,
                         const QString& warning, const QString& action,
                         const std::function<void()>& confirmed);

/// Shows a job's progress with a Cancel button, and its failure. It takes the job over. `done` runs on
/// success.
void showProgress(QWidget* parent, const QString& title, BackgroundJob* job,
                  const std::function<void()>& done = {});

} // namespace fieldwatch
