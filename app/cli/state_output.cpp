#include "app/cli/state_output.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <charconv>

namespace fieldwatch::cli {

namespace {

void appendThroughQt(QByteArray& json, const QJsonValue& value)
{
    const QByteArray list = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    json += QByteArrayView(list).sliced(1).chopped(1);
}

void appendText(QByteArray& json, const QString& text)
{
    const auto plain = [](QChar each) {
        return each >= u' ' && each <= u'~' && each != u'"' && each != u'\\';
    };
    if (!std::ranges::all_of(text, plain))
        return appendThroughQt(json, text);
    json.append(text.size() + 2, '"');
    std::ranges::transform(text, json.end() - text.size() - 1, &QChar::toLatin1);
}

void appendValue(QByteArray& json, const Value& value)
{
    if (const auto* text = std::get_if<QString>(&value))
        return appendText(json, *text);
    std::array<char, 32> digits{};
    const auto* real = std::get_if<double>(&value);
    if (const auto* integer = std::get_if<std::int64_t>(&value))
        json += QByteArrayView(digits.data(), std::to_chars(digits.begin(), digits.end(), *integer).ptr);
    else if (real && std::abs(*real) >= 1e-3 && std::abs(*real) < 1e6)
        json += QByteArrayView(
            digits.data(), std::to_chars(digits.begin(), digits.end(), *real, std::chars_format::fixed).ptr);
    else
        appendThroughQt(json, toJson(value));
}

/// Usual names and values are written directly: for thousands of points, a QJsonObject costs as much as
/// folding 100,000 frames.
QByteArray jsonOf(const LinkState& state)
{
    std::vector<const Point*> sorted;
    sorted.reserve(state.points.size());
    for (const Point& point : state.points)
        sorted.push_back(&point);
    std::ranges::stable_sort(sorted, {}, [](const Point* point) { return QStringView(point->name); });

    QByteArray json = "{\"frames\":" + QByteArray::number(qulonglong(state.frames)) + ",\"points\":{";
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        // A user's list can give two points one name, and an object has each key once.
        if (index + 1 < sorted.size() && sorted[index]->name == sorted[index + 1]->name)
            continue;
        appendText(json, sorted[index]->name);
        json += ':';
        appendValue(json, sorted[index]->value);
        if (index + 1 < sorted.size())
            json += ',';
    }
    json += "},\"rejected_bytes\":" + QByteArray::number(qulonglong(state.rejectedBytes)) + "}\n";
    return json;
}

} // namespace

void printState(const LinkState& state, Format format)
{
    if (format == Format::Json)
        print(jsonOf(state));
    else
        printObject(QJsonDocument::fromJson(jsonOf(state)).object(), format);
}

} // namespace fieldwatch::cli
