#include "widgets/common/file_dialogs.h"

#include "protocols/core/user_file.h"

#include <QFileDialog>
#include <QMessageBox>

namespace fieldwatch {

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
    try {
        writeWholeFile(path, content);
        return true;
    } catch (const Error& error) {
        showError(parent, error.message());
        return false;
    }
}

std::optional<Attachment> askForFile(QWidget* parent, const QString& title, const QString& filter)
{
    const QString path = QFileDialog::getOpenFileName(parent, title, {}, filter);
    return path.isEmpty() ? std::nullopt : readChosenFile(parent, path);
}

std::optional<Attachment> readChosenFile(QWidget* parent, const QString& path)
{
    try {
        return readAttachment(path);
    } catch (const Error& error) {
        showError(parent, error.message());
        return std::nullopt;
    }
}

} // namespace fieldwatch
