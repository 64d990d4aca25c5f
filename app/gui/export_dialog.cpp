#include "app/gui/export_dialog.h"

#include "app/app_text.h"
#include "protocols/core/user_file.h"
#include "widgets/common/csv_saving.h"
#include "widgets/common/moments.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

enum class ExportScope : std::uint8_t { Selection, Link, Range, AllLinks };

Time typedTime(const QLineEdit& edit, std::pair<Time, Time> extent)
{
    const auto time = readMoment(edit.text(), extent.first, extent.first, extent.second);
    if (!time)
        throw Error(
            AppText::tr("\"%1\" is not a time. Write it as %2.").arg(edit.text(), momentText(extent.first)));
    return *time;
}

/// Only a table is offered the separators.
std::optional<CsvTarget> askForExportTarget(QWidget* parent, QString linkName, const QString& suffix)
{
    const QString name = linkName.replace(QRegularExpression("[/\\\\]"), "-") + suffix;
    if (exportFormatOf(suffix) == ExportFormat::Csv)
        return askForCsvTarget(parent, parent->windowTitle(), name);
    const QString path = QFileDialog::getSaveFileName(parent, parent->windowTitle(), name);
    return path.isEmpty() ? std::nullopt : std::optional(CsvTarget{path});
}

} // namespace

void exportInBackground(
    const QString& path, QWidget* parent,
    const std::function<void(const TrafficExport::Output&, const BackgroundJob::Report&)>& write)
{
    auto* job = new BackgroundJob([path, write](const BackgroundJob::Report& report) {
        writeInPieces(path, [&](const WriteBytes& output) { write(output, report); });
    });
    showProgress(parent, AppText::tr("Writing %1").arg(QFileInfo(path).fileName()), job);
}

void exportTraffic(const Exportable& traffic, QWidget* parent)
{
    auto* dialog = new FormDialog(AppText::tr("Export frames"), AppText::tr("Export…"), parent);
    dialog->setObjectName("export-dialog");
    auto* scope = new QComboBox;
    auto* from = new QLineEdit(traffic.extent ? momentText(traffic.extent->first) : QString(), dialog);
    auto* until = new QLineEdit(traffic.extent ? momentText(traffic.extent->second) : QString(), dialog);
    auto* filtered = new QCheckBox(AppText::tr("Only frames that pass the filter"), dialog);
    auto* format = new QComboBox;
    scope->setObjectName("scope");
    from->setObjectName("from");
    until->setObjectName("until");
    format->setObjectName("format");
    if (traffic.selected.first != 0)
        scope->addItem(AppText::tr("The selection: frames %1 to %2")
                           .arg(traffic.selected.first)
                           .arg(traffic.selected.second),
                       int(ExportScope::Selection));
    scope->addItem(AppText::tr("All frames of this link"), int(ExportScope::Link));
    if (traffic.extent)
        scope->addItem(AppText::tr("A time range of this link"), int(ExportScope::Range));
    if (traffic.extent && traffic.allLinks)
        scope->addItem(AppText::tr("A time range of all links"), int(ExportScope::AllLinks));
    filtered->setChecked(!traffic.filter.isEmpty());
    format->addItem(AppText::tr("Recording, for Fieldwatch and Wireshark (.pcapng)"), "pcapng");
    format->addItem(AppText::tr("Table, for spreadsheets (.csv)"), "csv");
    format->addItem(AppText::tr("JSON Lines, for scripts (.jsonl)"), "jsonl");
    QFormLayout* form = dialog->addForm();
    form->addRow(AppText::tr("Frames"), scope);
    if (traffic.extent) {
        form->addRow(AppText::tr("From"), from);
        form->addRow(AppText::tr("Until"), until);
    } else {
        from->hide();
        until->hide();
    }
    if (traffic.filter.isEmpty())
        filtered->hide();
    else
        form->addRow(QString(), filtered);
    form->addRow(AppText::tr("Format"), format);

    // A replay always has one frame selected, which is seldom what is meant.
    if (traffic.selected.first == traffic.selected.second)
        scope->setCurrentIndex(scope->findData(int(ExportScope::Link)));
    const auto chosen = [scope] { return ExportScope(scope->currentData().toInt()); };
    const auto enableTimes = [=] {
        from->setEnabled(chosen() >= ExportScope::Range);
        until->setEnabled(from->isEnabled());
    };
    QObject::connect(scope, &QComboBox::currentIndexChanged, dialog, enableTimes);
    enableTimes();

    // Whoever cancels the file dialog keeps the range that they typed.
    dialog->closesOnAction = false;
    dialog->onAction = [=] {
        ExportSelection selection{filtered->isChecked() ? traffic.filter : Filter()};
        if (chosen() == ExportScope::Selection)
            std::tie(selection.firstFrame, selection.lastFrame) = traffic.selected;
        if (chosen() >= ExportScope::Range && traffic.extent) {
            selection.from = typedTime(*from, *traffic.extent);
            selection.until = typedTime(*until, *traffic.extent);
            // The range includes all of the last digit that is shown.
            selection.until += (clockKindOf(selection.until) == ClockKind::Elapsed ? 1us : 1ms) - 1ns;
            if (selection.until < selection.from)
                throw Error(AppText::tr("The range ends before it begins."));
        }
        const QString suffix = '.' + format->currentData().toString();
        const auto target = askForExportTarget(dialog, traffic.linkName, suffix);
        if (!target)
            return;
        const ExportFormat written =
            exportFormatOf(target->path).value_or(exportFormatOf(suffix).value_or(ExportFormat::Pcapng));
        const bool table = written == ExportFormat::Csv;
        const CsvSeparator separator = table ? target->separator : CsvSeparator::Comma;
        const Exportable::Source source = chosen() == ExportScope::AllLinks ? traffic.allLinks : traffic.link;
        dialog->accept();
        exportInBackground(target->path, parent,
                           [=](const TrafficExport::Output& output, const BackgroundJob::Report& report) {
                               TrafficExport sink(
                                   table ? ExportFormat::Spreadsheet : written, selection,
                                   [&](const QByteArray& piece) { output(withSeparator(piece, separator)); });
                               source(sink, report);
                               sink.finish();
                           });
    };
    scope->setFocus();
    dialog->open();
}

} // namespace fieldwatch
