#include "protocols/fire/address.h"

#include "protocols/fire/fire_text.h"

#include <array>

namespace fieldwatch::fire {

namespace {

/// Panel, transponder and channel: the first `count` of them, after an optional prefix.
std::optional<std::array<int, 3>> addressParts(QStringView text, QStringView prefix, qsizetype count)
{
    if (text.startsWith(prefix, Qt::CaseInsensitive))
        text = text.sliced(prefix.size());
    const QList<QStringView> words = text.split('/');
    if (words.size() != count)
        return std::nullopt;
    constexpr std::array limits{mostPanels, mostTransponders, channelCount};
    std::array<int, 3> parts{};
    for (qsizetype index = 0; index < count; ++index) {
        parts[index] = words[index].toInt();
        if (parts[index] < 1 || parts[index] > limits[index])
            return std::nullopt;
    }
    return parts;
}

} // namespace

std::vector<PointId> pointsOf(Side side, TransponderId transponder, Mask mask)
{
    std::vector<PointId> points;
    for (PointId point{side, transponder}; point.channel <= channelCount; ++point.channel) {
        if (mask & point.bit())
            points.push_back(point);
    }
    return points;
}

QString panelName(int panel)
{
    return "panel/" + QString::number(panel);
}

QString nameOf(TransponderId transponder)
{
    return "transponder/" + QString::number(transponder.panel) + '/' + QString::number(transponder.number);
}

QString nameOf(PointId point)
{
    return (point.side == Side::Input ? "input/" : "output/") + addressOf(point);
}

QString addressOf(PointId point)
{
    return QString::asprintf("%d/%d/%d", point.transponder.panel, point.transponder.number, point.channel);
}

QString channelsText(Mask mask)
{
    QStringList channels;
    for (const PointId point : pointsOf(Side::Input, {}, mask))
        channels << QString::number(point.channel);
    return channels.isEmpty() ? FireText::tr("none") : channels.join(", ");
}

QString rangesText(const std::vector<int>& numbers)
{
    QStringList ranges;
    for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1)
            ++last;
        ranges << (first == last ? QString::number(numbers[first])
                                 : QString("%1-%2").arg(numbers[first]).arg(numbers[last]));
    }
    return ranges.isEmpty() ? FireText::tr("none") : ranges.join(", ");
}

std::optional<int> parsePanel(QStringView text)
{
    const auto parts = addressParts(text, u"panel/", 1);
    return parts ? std::optional((*parts)[0]) : std::nullopt;
}

std::optional<TransponderId> parseTransponder(QStringView text)
{
    const auto parts = addressParts(text, u"transponder/", 2);
    return parts ? std::optional(TransponderId{(*parts)[0], (*parts)[1]}) : std::nullopt;
}

std::optional<PointId> parsePoint(QStringView text)
{
    const bool output = text.startsWith(u"output/", Qt::CaseInsensitive);
    const auto parts = addressParts(text, output ? QStringView(u"output/") : QStringView(u"input/"), 3);
    if (!parts)
        return std::nullopt;
    return PointId{output ? Side::Output : Side::Input, {(*parts)[0], (*parts)[1]}, (*parts)[2]};
}

} // namespace fieldwatch::fire
