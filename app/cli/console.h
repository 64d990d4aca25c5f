#pragma once

#include "app/cli/jobs.h"
#include "protocols/core/event.h"

#include <QCoreApplication>

namespace fieldwatch::cli {

class CliText {
    Q_DECLARE_TR_FUNCTIONS(CliText)
};

/// To standard output. Throws an Error if it cannot be written.
void print(const QByteArray& bytes);
/// Control characters in users' text or in traffic are replaced, so they cannot drive the terminal.
void printLine(const QString& line);
void printJson(const QJsonObject& object);
void flushOutput();
/// To standard error.
void warn(const QString& message);

/// Pads to a width in terminal cells, of which a Korean syllable takes two.
QString padded(const QString& text, int cells);
/// Columns as wide as their content.
void printTable(const std::vector<QStringList>& rows);
/// JSON, or its keys and values laid out for people.
void printObject(const QJsonObject& object, Format format);
/// One line, without its end.
QByteArray eventLine(const Event& event, Format format);

/// Read the value of an option such as `--from` or `--until`: the first or the last moment that it names. A
/// date names its whole day, and a time its microsecond, to which times are printed. They throw a UsageError.
Time parseStartOption(const QString& option, const QString& text);
Time parseEndOption(const QString& option, const QString& text);

} // namespace fieldwatch::cli
