#include "widgets/common/file_dialogs.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QSaveFile>

namespace fieldwatch {

class FileDialogText {
    Q_DECLARE_TR_FUNCTIONS(FileDialogText)
};

void showError(QWidget* parent, const QString& message)
{
    auto* box = new QMessageBox(QMessageBox::Warning, "Fieldwatch", {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool saveFileAs(QWidget* parent, const QString& title, const QString& suggestedName,
                const QByteArray& content)
{
    const QString path = QFileDialog::getSaveFileName(parent, title, suggestedName);
    if (path.isEmpty())
        return false;
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.commit())
        return true;
    showError(parent, FileDialogText::tr("Cannot write %1: %2").arg(path, file.errorString()));
    return false;
}

std::optional<Attachment> askForFile(QWidget* parent, const QString& title, const QString& filter)
{
    const QString path = QFileDialog::getOpenFileName(parent, title, {}, filter);
    return path.isEmpty() ? std::nullopt : readChosenFile(parent, path);
}

std::optional<Attachment> readChosenFile(QWidget* parent, const QString& path)
{
    constexpr qint64 largestMebibytes = 32;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        showError(parent, FileDialogText::tr("Cannot read %1: %2").arg(path, file.errorString()));
        return std::nullopt;
    }
    if (file.size() > largestMebibytes << 20) {
        showError(parent, FileDialogText::tr("%1 is larger than the limit of %2 MiB.")
                              .arg(path, QString::number(largestMebibytes)));
        return std::nullopt;
    }
    return Attachment{QFileInfo(path).fileName(), file.read(file.size())};
}

} // namespace fieldwatch
