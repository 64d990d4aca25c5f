#include "widgets/common/csv_saving.h"

#include "protocols/core/user_file.h"
#include "widgets/common/file_dialogs.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace fieldwatch {

class CsvSavingText {
    Q_DECLARE_TR_FUNCTIONS(CsvSavingText)
};

std::optional<CsvTarget> askForCsvTarget(QWidget* parent, const QString& title, const QString& suggestedName)
{
    // In the order of CsvSeparator.
    const QStringList types{CsvSavingText::tr("Separated by commas (*.csv)"),
                            CsvSavingText::tr("Separated by semicolons (*.csv)"),
                            CsvSavingText::tr("Separated by tabs (*.csv)")};
    QString type;
    const QString path = QFileDialog::getSaveFileName(parent, title, suggestedName, types.join(";;"), &type);
    if (path.isEmpty())
        return std::nullopt;
    return CsvTarget{path, CsvSeparator(std::max<qsizetype>(0, types.indexOf(type)))};
}

bool saveCsvAs(QWidget* parent, const QString& title, const QString& suggestedName, const QByteArray& rows)
{
    const auto target = askForCsvTarget(parent, title, suggestedName);
    if (!target)
        return false;
    try {
        writeWholeFile(target->path, withSeparator(rows, target->separator));
        return true;
    } catch (const Error& error) {
        showError(parent, error.message());
        return false;
    }
}

} // namespace fieldwatch
