#include "protocols/lon/send_rules.h"

#include <algorithm>
#include <cmath>

namespace fieldwatch::lon {

namespace {

constexpr double mostPreviewSteps = 20'000;
constexpr double noticeableShare = 0.1;

std::vector<SignalPoint> missedPeaks(const Signal& signal, const std::vector<SendPreview::Update>& updates)
{
    const auto [low, high] = std::ranges::minmax(signal, {}, &SignalPoint::value);
    const double noticeable = (high.value - low.value) * noticeableShare;
    std::vector<SignalPoint> peaks;
    std::size_t latest = 0;
    double worst = 0;
    for (const SignalPoint& point : signal) {
        while (latest + 1 < updates.size() && updates[latest + 1].at.seconds <= point.seconds)
            ++latest;
        const double before = updates[latest].at.value;
        const double after = latest + 1 < updates.size() ? updates[latest + 1].at.value : before;
        const double beyond =
            std::max(point.value - std::max(before, after), std::min(before, after) - point.value);
        if (beyond < noticeable / 2)
            worst = 0;
        if (noticeable == 0 || beyond < noticeable || beyond <= worst)
            continue;
        if (worst == 0)
            peaks.emplace_back();
        peaks.back() = point;
        worst = beyond;
    }
    return peaks;
}

} // namespace

std::optional<SendReason> SendGate::offer(Time now, double change, const SendRules& rules)
{
    const bool changed = change > 0 && change >= rules.minDelta * (1 - 1e-9);
    std::optional<SendReason> reason;
    if (!m_lastSent)
        reason = SendReason::First;
    else if (now - *m_lastSent < rules.throttle)
        reason = std::nullopt;
    else if (changed)
        reason = m_held ? SendReason::ThrottleEnded : SendReason::Change;
    else if (rules.heartbeat > Duration() && now - *m_lastSent >= rules.heartbeat)
        reason = SendReason::Heartbeat;
    m_held = changed && !reason;
    if (reason)
        m_lastSent = now;
    return reason;
}

SendPreview previewSending(const Signal& signal, const SendRules& rules)
{
    SendPreview preview;
    if (signal.size() < 2 || signal.back().seconds <= signal.front().seconds)
        return preview;
    const Duration start = fromSeconds(signal.front().seconds);
    const Duration span = fromSeconds(signal.back().seconds) - start;
    const Duration step =
        std::max<Duration>(std::chrono::milliseconds(100), fromSeconds(toSeconds(span) / mostPreviewSteps));
    SendGate gate;
    std::size_t index = 0;
    for (Duration at = start; at < start + span + step; at += step) {
        while (index + 1 < signal.size() && fromSeconds(signal[index + 1].seconds) <= at)
            ++index;
        const double value = signal[index].value;
        const double change = preview.updates.empty() ? 0 : std::abs(value - preview.updates.back().at.value);
        if (const auto reason = gate.offer(Time(at), change, rules))
            preview.updates.push_back({{toSeconds(at), value}, *reason});
    }
    preview.missed = missedPeaks(signal, preview.updates);
    preview.perMinute = double(preview.updates.size() - 1) * 60 / toSeconds(span);
    return preview;
}

TypicalSignal typicalSignalOf(const ValueType& type)
{
    const QString unit = type.unitText();
    if (unit == u"°C")
        return {21.5, 1.5};
    if (unit == u"ppm")
        return {650, 120};
    if (unit == u"l/s" || unit == u"Pa" || unit == u"lx" || unit == u"W")
        return {240, 60};
    if (unit == u"Hz")
        return {38, 5};
    return {};
}

Signal sampleSignal(const ValueType& type)
{
    const TypicalSignal typical = typicalSignalOf(type);
    Signal signal;
    for (int half = 0; half <= 600; ++half) {
        const double at = half / 2.0;
        const auto bump = [at](double centre, double width) {
            return std::exp(-std::pow((at - centre) / width, 2));
        };
        const double shape = 0.012 * std::sin(at * 1.3) + 0.9 * bump(115, 26) + 1.1 * bump(166, 1.6) -
                             0.8 * bump(198, 2.2) + 0.55 / (1 + std::exp((236 - at) / 1.5)) +
                             0.7 * bump(268, 1.2);
        const double value = typical.level + typical.swing * shape;
        signal.push_back({at, type.isNumeric() ? type.number(type.encode(value)).value_or(value) : value});
    }
    return signal;
}

} // namespace fieldwatch::lon
