#include "app/station/port_probe.h"

#include "app/app_text.h"
#include "app/links/port.h"
#include "app/recording/protocol_guess.h"
#include "protocols/core/error.h"

#include <QEventLoop>
#include <QTimer>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

constexpr double convincingShare = 0.5;
constexpr std::size_t largestProbeSample = 1 << 16;

QString percentText(double share)
{
    return QString::number(qRound(share * 100));
}

} // namespace

Bytes listenTo(const QString& port, const LineSettings& line, Duration duration,
               const std::function<void()>& progress, RtsUse rts)
{
    checkPortPath(port);
    QEventLoop loop;
    const auto opened = makePort(port, line, rts);
    Bytes heard;
    QString problem;
    auto end = std::chrono::steady_clock::now() + duration + 6s;
    QObject::connect(opened.get(), &Port::opened, [&] { end = std::chrono::steady_clock::now() + duration; });
    QObject::connect(opened.get(), &Port::received,
                     [&](const QByteArray& bytes) { append(heard, viewOf(bytes)); });
    QObject::connect(opened.get(), &Port::failed, [&](const QString& cause) { problem = cause; });
    opened->open();
    while (problem.isEmpty() && heard.size() < largestProbeSample && std::chrono::steady_clock::now() < end) {
        QTimer::singleShot(50ms, &loop, &QEventLoop::quit);
        loop.exec();
        progress();
    }
    if (!problem.isEmpty() && heard.empty())
        throw Error(problem);
    return heard;
}

ProbeResult probe(const LinkSetup& setup, const ProtocolRegistry& protocols, const Listener& listen,
                  bool sweep)
{
    const Protocol& protocol = protocols.get(setup.protocol);
    const auto engine = protocol.configure(setup);
    const Bytes heard = listen(setup.line, 1500ms);
    const QString count = QString::number(heard.size());
    if (heard.empty())
        return {
            setup.role == Role::Master
                ? AppText::tr(
                      "The port opens, and the line is quiet. That is as it should be where Fieldwatch is the only master.")
                : AppText::tr(
                      "The port opens, but nothing was heard. Check the wiring, and that the network is running."),
            setup.role == Role::Master};
    if (const double share = framedShare(heard, *engine); share >= convincingShare)
        return {AppText::tr("Heard %1 bytes, %2 % of them in good %3 frames.")
                        .arg(count, percentText(share), protocol.title()) +
                    (setup.role == Role::Master
                         ? ' ' + AppText::tr(
                                     "Somebody is sending already; make sure that a second master may join.")
                         : QString()),
                true};

    LinkSetup better = setup;
    if (const auto found = protocol.canDetect() ? protocol.detect({heard}) : std::nullopt) {
        better.settings.merge(found->settings);
        return {AppText::tr("Heard %1 bytes that need other settings. %2").arg(count, found->text), false,
                better};
    }
    if (const auto others = suggestProtocols(heard, protocols); !others.empty()) {
        better = others.front()->defaultSetup();
        better.line.baud = setup.line.baud;
        return {AppText::tr("Heard %1 bytes that look like %2.").arg(count, others.front()->title()), false,
                better};
    }
    for (const int baud : sweep ? protocol.baudRates() : std::vector<int>()) {
        better.line.baud = baud;
        try {
            if (baud != setup.line.baud &&
                framedShare(listen(better.line, 600ms), *engine) >= convincingShare)
                return {AppText::tr("Heard good %1 frames at %2 baud.")
                            .arg(protocol.title(), QString::number(baud)),
                        false, better};
        } catch (const Error&) {
            // The adapter cannot do this rate, so the next is tried.
        }
    }
    return {
        AppText::tr(
            "Heard %1 bytes, but no frames of a known protocol. Check the baud rate, the parity and the polarity of the wires. They begin: %2")
            .arg(count, toSpacedHex(ByteView(heard).first(std::min<std::size_t>(heard.size(), 12))))};
}

ProbeResult probePort(const QString& port, const LinkSetup& setup, const ProtocolRegistry& protocols,
                      const std::function<void()>& progress, RtsUse rts)
{
    return probe(
        setup, protocols,
        [&](const LineSettings& line, Duration duration) {
            return listenTo(port, line, duration, progress, rts);
        },
        !port.contains("://"));
}

} // namespace fieldwatch
