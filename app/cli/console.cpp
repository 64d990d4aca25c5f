#include "app/cli/console.h"

#include "protocols/core/error.h"
#include "protocols/core/repeated_hour.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>

namespace fieldwatch::cli {

namespace {

QByteArray printable(QString line)
{
    for (QChar& character : line) {
        if (character.category() == QChar::Other_Control)
            character = ' ';
    }
    return line.toUtf8();
}

int cellsOf(const QString& text)
{
    const auto wide = [](QChar character) {
        return character.script() == QChar::Script_Hangul || character.script() == QChar::Script_Han;
    };
    return int(text.size() + std::ranges::count_if(text, wide));
}

QString cellText(const QJsonValue& value)
{
    if (value.isObject())
        return QString::fromUtf8(QJsonDocument(value.toObject()).toJson(QJsonDocument::Compact));
    if (!value.isArray())
        return value.isNull() || value.isUndefined() ? "-" : value.toVariant().toString();
    QStringList items;
    for (const auto& item : value.toArray())
        items << cellText(item);
    return items.join(", ");
}

void printRecords(const QJsonArray& records)
{
    QStringList keys;
    for (const auto& record : records)
        keys << record.toObject().keys();
    keys.removeDuplicates();
    std::vector<QStringList> rows{keys};
    for (const auto& record : records) {
        QStringList& row = rows.emplace_back();
        for (const QString& key : keys)
            row << cellText(record.toObject().value(key));
    }
    printTable(rows);
}

[[noreturn]] void outputFailed()
{
    throw Error(CliText::tr("Cannot write the output: %1.").arg(qt_error_string(errno)));
}

Time parseTimeOption(const QString& option, const QString& text)
{
    const auto time = fromIsoText(text);
    if (!time)
        throw UsageError(
            CliText::tr(
                "%1: \"%2\" is not a time. Write it as 2026-01-05T09:30:00Z; without the Z it is local.")
                .arg(option, text));
    return *time;
}

} // namespace

void print(const QByteArray& bytes)
{
    if (std::fwrite(bytes.constData(), 1, std::size_t(bytes.size()), stdout) != std::size_t(bytes.size()))
        outputFailed();
}

void printLine(const QString& line)
{
    print(printable(line) + '\n');
}

void printJson(const QJsonObject& object)
{
    print(QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n');
}

void flushOutput()
{
    if (std::fflush(stdout) != 0)
        outputFailed();
}

void warn(const QString& message)
{
    QByteArray text = "fieldwatch-cli: ";
    for (const QString& line : message.split('\n'))
        text += printable(line) + '\n';
    std::fputs(text.constData(), stderr);
}

QString padded(const QString& text, int cells)
{
    return text + QString(std::max(0, cells - cellsOf(text)), ' ');
}

void printTable(const std::vector<QStringList>& rows)
{
    constexpr int widestColumn = 60;
    std::vector<int> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), std::size_t(row.size())));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[std::size_t(column)] =
                std::clamp(cellsOf(row[column]), widths[std::size_t(column)], widestColumn);
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += column + 1 < row.size() ? padded(row[column], widths[std::size_t(column)]) + "  "
                                            : row[column];
        printLine(line);
    }
}

void printObject(const QJsonObject& object, Format format)
{
    if (format == Format::Json)
        return printJson(object);
    const auto isSection = [](const QJsonValue& value) {
        return value.isObject() || value.toArray().at(0).isObject();
    };
    std::vector<QStringList> rows;
    for (const QString& key : object.keys()) {
        if (!isSection(object[key]))
            rows.push_back({key, cellText(object[key])});
    }
    printTable(rows);
    for (const QString& key : object.keys()) {
        if (!isSection(object[key]))
            continue;
        printLine({});
        printLine(key + ':');
        if (object[key].isObject())
            printObject(object[key].toObject(), format);
        else
            printRecords(object[key].toArray());
    }
}

QByteArray eventLine(const Event& event, Format format)
{
    if (format == Format::Json)
        return QJsonDocument(toJson(event)).toJson(QJsonDocument::Compact);
    return printable(QStringList{toLocalText(event.time) + offsetIfRepeated(event.time),
                                 padded(event.link, 16), padded(keyOf(event.category), 13),
                                 padded(keyOf(event.kind), 9), padded(event.source, 16),
                                 event.text + (event.user.isEmpty() ? QString() : " [" + event.user + ']')}
                         .join("  "));
}

Time parseStartOption(const QString& option, const QString& text)
{
    const QDate day = QDate::fromString(text, u"yyyy-MM-dd");
    return parseTimeOption(option, day.isValid() ? day.startOfDay().toString(Qt::ISODate) : text);
}

Time parseEndOption(const QString& option, const QString& text)
{
    const QDate day = QDate::fromString(text, u"yyyy-MM-dd");
    if (day.isValid())
        return parseTimeOption(option, day.addDays(1).startOfDay().toString(Qt::ISODate)) - Duration(1);
    return parseTimeOption(option, text) + Duration(999);
}

} // namespace fieldwatch::cli
