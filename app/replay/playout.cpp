#include "app/replay/playout.h"

#include "app/app_text.h"
#include "app/links/clock.h"
#include "app/links/port.h"
#include "protocols/core/error.h"

#include <QEventLoop>
#include <QTimer>

namespace fieldwatch {

std::uint64_t playOut(const std::shared_ptr<const RecordingIndex>& index, const Playout& playout,
                      const std::function<void(double)>& report)
{
    checkPortPath(playout.port);
    QEventLoop loop;
    const Clock clock;
    const auto port = makePort(playout.port, playout.line, playout.rts);
    bool open = false;
    QString problem;
    double share = 0;
    QObject::connect(port.get(), &Port::opened, [&open] { open = true; });
    QObject::connect(port.get(), &Port::failed, [&problem](const QString& cause) { problem = cause; });
    const auto runUntil = [&](Time due) {
        do {
            const Duration wait = std::clamp<Duration>(due - clock.now(), {}, std::chrono::milliseconds(50));
            QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(wait), Qt::PreciseTimer, &loop,
                               &QEventLoop::quit);
            loop.exec();
            report(share);
            if (!problem.isEmpty())
                throw Error(problem);
        } while (clock.now() < due);
    };
    const auto runWhile = [&](const std::function<bool()>& busy) {
        while (busy())
            runUntil(clock.now() + std::chrono::milliseconds(5));
    };
    port->open();
    runWhile([&] { return !open; });
    // Nothing would reach the bus, and nobody would know.
    if (playout.rts != RtsUse::Unused && !port->switchesRts())
        throw Error(
            AppText::tr(
                "%1 cannot switch RTS. Set the RS-485 direction to automatic, or use another adapter.")
                .arg(playout.port));

    SpanReader reader(index);
    const EntryIndex first = playout.from == Time{} ? 0 : reader.entriesUpTo(playout.from - Duration(1));
    const EntryIndex end = reader.entriesUpTo(playout.until);
    EntryIndex position = first;
    std::optional<Duration> shift;
    Time lineFree = clock.now();
    std::uint64_t sent = 0;
    reader.walk(first, end, [&](const SpanReader::Entry& entry) {
        share = double(position++ - first) / double(end - first);
        report(share);
        if (entry.link != playout.link || entry.marker || entry.frame.direction != playout.direction)
            return;
        // A frame is stamped at its last byte if it was heard, and at its first if it was sent.
        const Duration wireTime = playout.line.wireTime(entry.frame.bytes.size());
        const Time began =
            entry.frame.time -
            (playout.direction == Direction::Inbound && port->keepsLineSpeed() ? wireTime : Duration());
        shift = shift.value_or(clock.now() - began);
        runUntil(entry.frame.timed ? began + *shift : lineFree);
        runWhile([&] { return port->backlog() > 4096; });
        port->write(entry.frame.bytes);
        lineFree = clock.now() + wireTime + playout.line.wireTime(4);
        ++sent;
    });
    runWhile([&] { return port->backlog() > 0; });
    runUntil(clock.now());
    port->drain();
    return sent;
}

} // namespace fieldwatch
