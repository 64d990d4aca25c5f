#include "widgets/common/point_words.h"

#include <QCoreApplication>
#include <QHash>

#include <array>

namespace fieldwatch {

class PointWords {
    Q_DECLARE_TR_FUNCTIONS(PointWords)
};

namespace {

// clang-format off
constexpr std::array fixedWords{
    QT_TRANSLATE_NOOP("PointWords", "accumulation_s"), QT_TRANSLATE_NOOP("PointWords", "active"),
    QT_TRANSLATE_NOOP("PointWords", "actual_configuration"), QT_TRANSLATE_NOOP("PointWords", "approach-locked"),
    QT_TRANSLATE_NOOP("PointWords", "auto-reset"), QT_TRANSLATE_NOOP("PointWords", "automatic"),
    QT_TRANSLATE_NOOP("PointWords", "basic_period_ms"), QT_TRANSLATE_NOOP("PointWords", "bells-silenced"),
    QT_TRANSLATE_NOOP("PointWords", "byte"), QT_TRANSLATE_NOOP("PointWords", "bytes"),
    QT_TRANSLATE_NOOP("PointWords", "caution"), QT_TRANSLATE_NOOP("PointWords", "channel"),
    QT_TRANSLATE_NOOP("PointWords", "clear"), QT_TRANSLATE_NOOP("PointWords", "coarse"),
    QT_TRANSLATE_NOOP("PointWords", "collided"), QT_TRANSLATE_NOOP("PointWords", "configuration"),
    QT_TRANSLATE_NOOP("PointWords", "configuration-fault"), QT_TRANSLATE_NOOP("PointWords", "crc_errors"),
    QT_TRANSLATE_NOOP("PointWords", "crossing-fault"), QT_TRANSLATE_NOOP("PointWords", "ctc"),
    QT_TRANSLATE_NOOP("PointWords", "damaged"), QT_TRANSLATE_NOOP("PointWords", "damaged_replies"),
    QT_TRANSLATE_NOOP("PointWords", "data"), QT_TRANSLATE_NOOP("PointWords", "device"),
    QT_TRANSLATE_NOOP("PointWords", "devices"), QT_TRANSLATE_NOOP("PointWords", "diagnosis"),
    QT_TRANSLATE_NOOP("PointWords", "disturbed"), QT_TRANSLATE_NOOP("PointWords", "domain"),
    QT_TRANSLATE_NOOP("PointWords", "duplicate-address"), QT_TRANSLATE_NOOP("PointWords", "duplicates"),
    QT_TRANSLATE_NOOP("PointWords", "error"), QT_TRANSLATE_NOOP("PointWords", "errors"),
    QT_TRANSLATE_NOOP("PointWords", "exchanging"), QT_TRANSLATE_NOOP("PointWords", "failures"),
    QT_TRANSLATE_NOOP("PointWords", "false"), QT_TRANSLATE_NOOP("PointWords", "fault"),
    QT_TRANSLATE_NOOP("PointWords", "faults"), QT_TRANSLATE_NOOP("PointWords", "faulty-transceiver"),
    QT_TRANSLATE_NOOP("PointWords", "fire"), QT_TRANSLATE_NOOP("PointWords", "fires"),
    QT_TRANSLATE_NOOP("PointWords", "forced"), QT_TRANSLATE_NOOP("PointWords", "frames"),
    QT_TRANSLATE_NOOP("PointWords", "fresh"), QT_TRANSLATE_NOOP("PointWords", "gap_polls"),
    QT_TRANSLATE_NOOP("PointWords", "good"), QT_TRANSLATE_NOOP("PointWords", "heartbeat"),
    QT_TRANSLATE_NOOP("PointWords", "held"), QT_TRANSLATE_NOOP("PointWords", "holder"),
    QT_TRANSLATE_NOOP("PointWords", "ident"), QT_TRANSLATE_NOOP("PointWords", "idle"),
    QT_TRANSLATE_NOOP("PointWords", "in-ring"), QT_TRANSLATE_NOOP("PointWords", "inhibited"),
    QT_TRANSLATE_NOOP("PointWords", "input"), QT_TRANSLATE_NOOP("PointWords", "inputs"),
    QT_TRANSLATE_NOOP("PointWords", "interval_s"), QT_TRANSLATE_NOOP("PointWords", "invalid"),
    QT_TRANSLATE_NOOP("PointWords", "jitter_us"), QT_TRANSLATE_NOOP("PointWords", "kind"),
    QT_TRANSLATE_NOOP("PointWords", "lamp-fault"), QT_TRANSLATE_NOOP("PointWords", "line"),
    QT_TRANSLATE_NOOP("PointWords", "link"), QT_TRANSLATE_NOOP("PointWords", "load_percent"),
    QT_TRANSLATE_NOOP("PointWords", "local"), QT_TRANSLATE_NOOP("PointWords", "location"),
    QT_TRANSLATE_NOOP("PointWords", "losses"), QT_TRANSLATE_NOOP("PointWords", "lost"),
    QT_TRANSLATE_NOOP("PointWords", "master"), QT_TRANSLATE_NOOP("PointWords", "max_ms"),
    QT_TRANSLATE_NOOP("PointWords", "mean_ms"), QT_TRANSLATE_NOOP("PointWords", "min_ms"),
    QT_TRANSLATE_NOOP("PointWords", "missed"), QT_TRANSLATE_NOOP("PointWords", "misses"),
    QT_TRANSLATE_NOOP("PointWords", "missing"), QT_TRANSLATE_NOOP("PointWords", "mode"),
    QT_TRANSLATE_NOOP("PointWords", "model"), QT_TRANSLATE_NOOP("PointWords", "moving-to-normal"),
    QT_TRANSLATE_NOOP("PointWords", "moving-to-reverse"), QT_TRANSLATE_NOOP("PointWords", "naks"),
    QT_TRANSLATE_NOOP("PointWords", "neuron_id"), QT_TRANSLATE_NOOP("PointWords", "no-answer"),
    QT_TRANSLATE_NOOP("PointWords", "no-application"), QT_TRANSLATE_NOOP("PointWords", "no-source"),
    QT_TRANSLATE_NOOP("PointWords", "normal"), QT_TRANSLATE_NOOP("PointWords", "not-polled"),
    QT_TRANSLATE_NOOP("PointWords", "occupied"), QT_TRANSLATE_NOOP("PointWords", "off"),
    QT_TRANSLATE_NOOP("PointWords", "offline"), QT_TRANSLATE_NOOP("PointWords", "ok"),
    QT_TRANSLATE_NOOP("PointWords", "on"), QT_TRANSLATE_NOOP("PointWords", "online"),
    QT_TRANSLATE_NOOP("PointWords", "open"), QT_TRANSLATE_NOOP("PointWords", "outage_ms"),
    QT_TRANSLATE_NOOP("PointWords", "outages"), QT_TRANSLATE_NOOP("PointWords", "output"),
    QT_TRANSLATE_NOOP("PointWords", "outputs"), QT_TRANSLATE_NOOP("PointWords", "panel"),
    QT_TRANSLATE_NOOP("PointWords", "parameter-fault"), QT_TRANSLATE_NOOP("PointWords", "passed"),
    QT_TRANSLATE_NOOP("PointWords", "period_ms"), QT_TRANSLATE_NOOP("PointWords", "polls"),
    QT_TRANSLATE_NOOP("PointWords", "port"), QT_TRANSLATE_NOOP("PointWords", "ports"),
    QT_TRANSLATE_NOOP("PointWords", "power-good"), QT_TRANSLATE_NOOP("PointWords", "present"),
    QT_TRANSLATE_NOOP("PointWords", "proceed"), QT_TRANSLATE_NOOP("PointWords", "program_id"),
    QT_TRANSLATE_NOOP("PointWords", "property"), QT_TRANSLATE_NOOP("PointWords", "records_full"),
    QT_TRANSLATE_NOOP("PointWords", "refusals"), QT_TRANSLATE_NOOP("PointWords", "rejected"),
    QT_TRANSLATE_NOOP("PointWords", "releasing"), QT_TRANSLATE_NOOP("PointWords", "replies"),
    QT_TRANSLATE_NOOP("PointWords", "requested"), QT_TRANSLATE_NOOP("PointWords", "retransmissions"),
    QT_TRANSLATE_NOOP("PointWords", "retries"), QT_TRANSLATE_NOOP("PointWords", "reverse"),
    QT_TRANSLATE_NOOP("PointWords", "ring"), QT_TRANSLATE_NOOP("PointWords", "rotation"),
    QT_TRANSLATE_NOOP("PointWords", "rotations"), QT_TRANSLATE_NOOP("PointWords", "route"),
    QT_TRANSLATE_NOOP("PointWords", "route-locked"), QT_TRANSLATE_NOOP("PointWords", "running"),
    QT_TRANSLATE_NOOP("PointWords", "scan_ms"), QT_TRANSLATE_NOOP("PointWords", "selector"),
    QT_TRANSLATE_NOOP("PointWords", "set"), QT_TRANSLATE_NOOP("PointWords", "several-tokens"),
    QT_TRANSLATE_NOOP("PointWords", "signal"), QT_TRANSLATE_NOOP("PointWords", "silent"),
    QT_TRANSLATE_NOOP("PointWords", "slave"), QT_TRANSLATE_NOOP("PointWords", "stale"),
    QT_TRANSLATE_NOOP("PointWords", "standard"), QT_TRANSLATE_NOOP("PointWords", "starting"),
    QT_TRANSLATE_NOOP("PointWords", "state"), QT_TRANSLATE_NOOP("PointWords", "station"),
    QT_TRANSLATE_NOOP("PointWords", "station-joined"), QT_TRANSLATE_NOOP("PointWords", "station-left"),
    QT_TRANSLATE_NOOP("PointWords", "status"), QT_TRANSLATE_NOOP("PointWords", "stop"),
    QT_TRANSLATE_NOOP("PointWords", "switch"), QT_TRANSLATE_NOOP("PointWords", "timeouts"),
    QT_TRANSLATE_NOOP("PointWords", "token"), QT_TRANSLATE_NOOP("PointWords", "token-lost"),
    QT_TRANSLATE_NOOP("PointWords", "token-lost-in-passing"), QT_TRANSLATE_NOOP("PointWords", "track"),
    QT_TRANSLATE_NOOP("PointWords", "train"), QT_TRANSLATE_NOOP("PointWords", "transfers"),
    QT_TRANSLATE_NOOP("PointWords", "transponder"), QT_TRANSLATE_NOOP("PointWords", "transponders"),
    QT_TRANSLATE_NOOP("PointWords", "true"), QT_TRANSLATE_NOOP("PointWords", "trusted_line"),
    QT_TRANSLATE_NOOP("PointWords", "unconfigured"), QT_TRANSLATE_NOOP("PointWords", "undefined"),
    QT_TRANSLATE_NOOP("PointWords", "undetected"), QT_TRANSLATE_NOOP("PointWords", "unknown"),
    QT_TRANSLATE_NOOP("PointWords", "unreadable"), QT_TRANSLATE_NOOP("PointWords", "updates"),
    QT_TRANSLATE_NOOP("PointWords", "value"), QT_TRANSLATE_NOOP("PointWords", "variable"),
    QT_TRANSLATE_NOOP("PointWords", "waiting-for-parameters"), QT_TRANSLATE_NOOP("PointWords", "waiting-to-join"),
    QT_TRANSLATE_NOOP("PointWords", "walk-test"),
};
// clang-format on

QString translatedWord(const QString& word)
{
    static const QHash<QString, const char*> sources = [] {
        QHash<QString, const char*> all;
        for (const char* source : fixedWords)
            all.insert(source, source);
        return all;
    }();
    const char* source = sources.value(word);
    return source ? PointWords::tr(source) : word;
}

} // namespace

QString pointTitle(const QString& point)
{
    QStringList parts = point.split('/');
    for (QString& part : parts) {
        const bool namesFollow = part == u"variable" || part == u"property";
        part = translatedWord(part);
        if (namesFollow)
            break;
    }
    return parts.join('/');
}

QString valueWord(const QString& value, const QString& point)
{
    if (value == u"normal" && point.startsWith(u"switch/"))
        return PointWords::tr("normal", "a switch's position");
    return translatedWord(value);
}

} // namespace fieldwatch
