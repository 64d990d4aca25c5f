#include "app/gui/report_dialog.h"

#include "app/gui/dialogs.h"
#include "app/replay/background_job.h"
#include "app/report/report_pdf.h"
#include "app/site/link_files.h"
#include "widgets/common/labels.h"

#include <QCheckBox>
#include <QDateTimeEdit>
#include <QDesktopServices>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>

namespace fieldwatch {

namespace {

void announceReport(QWidget* parent, const QString& path)
{
    auto* dialog = new FormDialog(ReportText::tr("Commissioning report"), ReportText::tr("Open it"), parent);
    dialog->setObjectName("report-saved");
    QLabel* text = makeLabel(ReportText::tr("The report is saved as %1.").arg(path));
    text->setWordWrap(true);
    dialog->body().addWidget(text);
    dialog->cancelButton().setText(ReportText::tr("Close"));
    dialog->onAction = [path] {
        if (!QDesktopServices::openUrl(QUrl::fromLocalFile(path)))
            throw Error(ReportText::tr("No PDF viewer was found."));
    };
    dialog->show();
}

/// Empty if the user cancels.
QString askWhereToReport(QWidget* parent, const QDir& folder)
{
    QFileDialog chooser(
        parent, ReportText::tr("Save the report"),
        folder.filePath("commissioning-" + QDate::currentDate().toString(Qt::ISODate) + ".pdf"),
        ReportText::tr("PDF files (*.pdf)"));
    chooser.setAcceptMode(QFileDialog::AcceptSave);
    chooser.setDefaultSuffix("pdf");
    return chooser.exec() == QDialog::Accepted ? chooser.selectedFiles().value(0) : QString();
}

void writeReport(QWidget* parent, Station& station, const ReportRequest& request, const QString& path)
{
    auto* job = new BackgroundJob(
        [snapshot = snapshotOf(station), request, path](const BackgroundJob::Report& progress) {
            writeWholeFile(path, toPdf(composeReport(snapshot, request), progress));
        });
    showProgress(
        parent, ReportText::tr("Writing the report"), job, [parent, path, running = QPointer(&station)] {
            if (running)
                running->noteAction({}, ReportText::tr("Commissioning report saved as %1").arg(path));
            announceReport(parent, path);
        });
}

} // namespace

void askForReport(QWidget* parent, Station& station)
{
    auto* dialog =
        new FormDialog(ReportText::tr("Commissioning report"), ReportText::tr("Save as PDF…"), parent);
    dialog->setObjectName("report-dialog");
    dialog->setMinimumWidth(em(dialog) * 34);
    auto* site = new QLineEdit(station.site().name);
    auto* customer = new QLineEdit;
    auto* engineer = new QLineEdit(station.user());
    // One PC's journal may hold other sites with links of the same name, so only today is taken unasked.
    auto* since = new QDateTimeEdit(QDate::currentDate().startOfDay());
    auto* remarks = new QPlainTextEdit;
    auto* checklists = new QCheckBox(ReportText::tr("List every point of the checklists"));
    since->setDisplayFormat("yyyy-MM-dd HH:mm");
    since->setDateRange({2000, 1, 1}, QDate::currentDate());
    remarks->setTabChangesFocus(true);
    remarks->setFixedHeight(em(dialog) * 5);
    checklists->setChecked(true);
    QFormLayout* form = dialog->addForm();
    const auto addRow = [form](const QString& label, const char* name, QWidget* field) {
        field->setObjectName(name);
        form->addRow(label, field);
    };
    addRow(ReportText::tr("Site"), "site", site);
    addRow(ReportText::tr("Customer"), "customer", customer);
    addRow(ReportText::tr("Engineer"), "engineer", engineer);
    addRow(ReportText::tr("Work since"), "since", since);
    addRow(ReportText::tr("Remarks"), "remarks", remarks);
    addRow({}, "checklists", checklists);
    dialog->body().addWidget(makeNote(
        ReportText::tr(
            "Stations, counts and alarms are taken as they are now. Tests and changes come from the journal, so set \"Work since\" to when the work on this site began."),
        Tone::Info));
    site->setFocus();

    dialog->closesOnAction = false;
    dialog->onAction = [=, running = QPointer(&station)] {
        if (site->text().trimmed().isEmpty())
            throw Error(ReportText::tr("Name the site. It heads every page."));
        const QString path =
            askWhereToReport(dialog, running->site().path.isEmpty() ? QDir::home() : running->site().folder);
        if (path.isEmpty() || !running)
            return;
        writeReport(parent, *running,
                    {site->text().trimmed(), customer->text().trimmed(), engineer->text().trimmed(),
                     remarks->toPlainText().trimmed(),
                     Time(std::chrono::seconds(since->dateTime().toSecsSinceEpoch())),
                     checklists->isChecked()},
                    path);
        dialog->accept();
    };
    QObject::connect(&station, &QObject::destroyed, dialog, &QWidget::close);
    dialog->open();
}

} // namespace fieldwatch
