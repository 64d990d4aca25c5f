#pragma once

#include "protocols/core/settings.h"

class QWidget;

namespace fieldwatch {

/// Shows a failure as plain text, without blocking the caller.
void showError(QWidget* parent, const QString& message);

/// Asks where, and writes atomically. False if the user cancels, or after showing why it failed.
bool saveFileAs(QWidget* parent, const QString& title, const QString& suggestedName,
                const QByteArray& content);

/// Asks for a file and reads it. `filter` is as QFileDialog's. Empty if the user cancels, or after showing
/// why it failed.
std::optional<Attachment> askForFile(QWidget* parent, const QString& title, const QString& filter);
/// Reads a dropped or chosen file. Empty after showing why it failed.
std::optional<Attachment> readChosenFile(QWidget* parent, const QString& path);

} // namespace fieldwatch
