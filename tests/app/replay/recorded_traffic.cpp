#include "tests/app/replay/recorded_traffic.h"

#include "app/replay/index_builder.h"

namespace fieldwatch::testing {

RecordingDraft::RecordingDraft(const std::vector<LinkSetup>& links)
{
    pcapng::appendSection(content, "Test site");
    for (pcapng::InterfaceId id = 0; id < links.size(); ++id)
        pcapng::appendInterface(content, links[id], true, id);
}

void RecordingDraft::frame(pcapng::InterfaceId link, Duration sinceEpoch, const QString& bytes,
                           Direction direction, Rejection rejection)
{
    offsets.push_back(content.size());
    pcapng::appendFrame(content, link, {hex(bytes), epoch + sinceEpoch, 0, direction, rejection});
}

void RecordingDraft::marker(pcapng::InterfaceId link, Duration sinceEpoch, Marker::Kind kind,
                            const QStringList& arguments)
{
    offsets.push_back(content.size());
    pcapng::appendMarker(content, link, {kind, epoch + sinceEpoch, arguments});
}

void RecordingDraft::entry(pcapng::InterfaceId link, const LineEnd::Entry& entry, Duration shift)
{
    using Kind = LineEnd::Entry::Kind;
    const Duration time = entry.time + shift - epoch;
    Frame shifted = entry.frame.view();
    shifted.time += shift;
    switch (entry.kind) {
    case Kind::Frame: offsets.push_back(content.size()); return pcapng::appendFrame(content, link, shifted);
    case Kind::LinkUp: return marker(link, time, Marker::Kind::LinkUp);
    case Kind::LinkDown: return marker(link, time, Marker::Kind::LinkDown, {"Unplugged"});
    case Kind::Command:
        return marker(link, time, Marker::Kind::Command, Marker::command(entry.command, {}).arguments);
    }
}

QString RecordingDraft::save(const QString& path) const
{
    writeFile(path, toByteArray(content));
    return path;
}

LiveRun::LiveRun(const Protocol& protocol, const Settings& settings, const QString& scenario)
    : line(protocol.defaultLine())
{
    const auto offers = [roles = protocol.roles()](Role role) {
        return std::ranges::find(roles, role) != roles.end();
    };
    setup = protocol.defaultSetup(offers(Role::Master) ? Role::Master : Role::Listen);
    setup.settings = settings;
    if (offers(Role::Simulator)) {
        simulator = &line.add(protocol, Role::Simulator, settings);
        simulator->keepsEntries = false;
        Scenario faults("scenario", scenario, simulator->engine());
        faults.start(line.now());
        simulator->pipeline().setScenario(faults);
    }
    watcher = &line.add(protocol, setup.role, settings);
}

void LiveRun::run(Duration duration)
{
    if (simulator)
        return line.run(duration);
    for (int part = 0; part < 4; ++part) {
        line.inject(hex(part % 2 == 0 ? "FF 00 21 11 05 37" : "FF 00 11 21 86 06 AA 55"));
        line.run(duration / 4);
    }
}

RecordingDraft LiveRun::recording() const
{
    RecordingDraft draft({setup});
    draft.marker(0, {}, Marker::Kind::Start);
    for (const LineEnd::Entry& entry : watcher->entries)
        draft.entry(0, entry);
    return draft;
}

ReadTraffic::ReadTraffic(const QStringList& paths, const InputOptions& options)
{
    readInput(paths, options, ProtocolRegistry(), *this);
}

void ReadTraffic::onFrame(LinkIndex link, const Frame& frame)
{
    frames.emplace_back(frame);
    lines << links.at(link).setup.name +
                 (!frame.ok()                             ? " bad "
                  : frame.direction == Direction::Inbound ? " in "
                                                          : " out ") +
                 toSpacedHex(frame.bytes);
}

std::shared_ptr<RecordingIndex> indexOf(const QStringList& paths, const InputOptions& options,
                                        std::optional<Time> moment)
{
    auto index = std::make_shared<RecordingIndex>();
    const ProtocolRegistry protocols;
    IndexBuilder(*index, protocols).build(paths, options, moment);
    return index;
}

LinkSetup listeningSetup(const QString& protocol)
{
    return ProtocolRegistry().get(protocol).defaultSetup();
}

} // namespace fieldwatch::testing
