#include "protocols/mvb/sample_rate.h"

#include "protocols/mvb/capture.h"

#include <QRegularExpression>

#include <cmath>

namespace fieldwatch::mvb {

std::optional<std::int64_t> parseSampleRate(QString text)
{
    const auto match =
        QRegularExpression(R"(^(\d+(?:\.\d+)?)([kmg]?)(hz)?$)").match(text.remove(' ').toLower());
    if (!match.hasMatch())
        return std::nullopt;
    const double number = match.captured(1).toDouble();
    const QString prefix = match.captured(2);
    const bool bareMegahertz = prefix.isEmpty() && match.captured(3).isEmpty() && number < 10'000;
    const double hertz = number * (prefix == u"g"                    ? 1e9
                                   : prefix == u"m" || bareMegahertz ? 1e6
                                   : prefix == u"k"                  ? 1e3
                                                                     : 1);
    return hertz >= 1 && hertz <= 1e11 ? std::optional<std::int64_t>(std::llround(hertz)) : std::nullopt;
}

QString sampleRateText(std::int64_t hertz)
{
    return QString::number(double(hertz) / 1e6) + " MHz";
}

std::optional<std::int64_t> detectSampleRate(ByteView samples, std::size_t sampleBytes)
{
    // A frame decodes at a rate that is several per cent off, so neighbours are told apart by its length.
    constexpr std::array usualKilohertz{3000,  4000,  5000,  6000,  6250,   8000,  10000,
                                        12000, 12500, 16000, 20000, 24000,  25000, 30000,
                                        32000, 40000, 48000, 50000, 100000, 200000};
    std::optional<std::int64_t> best;
    double bestError = 0.02;
    for (const std::int64_t kilohertz : usualKilohertz) {
        const std::int64_t rate = 1000 * kilohertz;
        int frames = 0;
        Capture capture({rate, rate}, {}, [&](const Telegram& telegram) { frames += telegram.readable(); });
        capture.addSamples(samples, sampleBytes);
        capture.finish();
        if (frames >= 2 && capture.clockError() < bestError) {
            bestError = capture.clockError();
            best = rate;
        }
    }
    return best;
}

} // namespace fieldwatch::mvb
