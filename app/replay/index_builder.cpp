#include "app/replay/index_builder.h"

#include "app/app_text.h"
#include "app/replay/traffic_export.h"
#include "protocols/core/user_file.h"

#include <QDir>

namespace fieldwatch {

namespace {

constexpr std::uint32_t entriesPerSpan = 512;
constexpr EntryIndex firstCheckpointInterval = 4096;
/// Past either of these, every second checkpoint is dropped. Memory stays flat, and seeks grow slower
/// instead.
constexpr std::size_t mostCheckpoints = 512;
constexpr std::size_t mostCheckpointedAlarms = 200'000;
constexpr std::size_t mostHappenings = 100'000;
constexpr qsizetype mostWarnings = 200;

} // namespace

IndexBuilder::IndexBuilder(RecordingIndex& index, const ProtocolRegistry& protocols)
    : m_index(index), m_protocols(protocols), m_reader(protocols, *this),
      m_checkpointInterval(firstCheckpointInterval)
{
    m_state.onEvent = [this](LinkIndex link, const Event& event) { noteHappening(link, event); };
}

void IndexBuilder::build(const QStringList& paths, const InputOptions& options, std::optional<Time> moment)
{
    QStringList files;
    for (const QString& path : paths)
        files << (QFileInfo(path).isDir() ? recordingsIn(path) : QStringList(path));
    const auto recorded = [](const QString& path) {
        return QFileInfo(path).isFile() && isRecording(viewOf(readHead(path)));
    };
    // One file that a power cut left as zeros must not have all the others copied.
    const bool asTheyAre =
        options.protocol.isEmpty() && options.settings == Settings() && std::ranges::any_of(files, recorded);
    const double converting = asTheyAre ? 0 : 0.7;
    const auto report = [&](double share) {
        if (options.onProgress)
            options.onProgress(share);
    };
    if (!asTheyAre) {
        InputOptions scaled = options;
        scaled.onProgress = [&](double share) { report(share * converting); };
        const bool foreign = std::ranges::none_of(files, recorded);
        files = {convert(paths, scaled)};
        const std::lock_guard lock(m_index.m_mutex);
        m_index.m_summary.foreign = foreign;
    }

    std::int64_t total = 1;
    std::int64_t done = 0;
    for (const QString& path : files)
        total += QFileInfo(path).size();
    m_onOffset = [&](std::int64_t offset) {
        report(converting + (1 - converting) * double(done + offset) / double(total));
    };
    for (const QString& path : files) {
        QFile file(m_file = path);
        if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
            throw cannotRead(path, file.errorString());
        if (recorded(path))
            m_reader.read(file, path);
        else
            onWarning(AppText::tr("%1 is not a Fieldwatch recording, and was left out.").arg(path));
        closeSpan();
        done += file.size();
    }
    m_state.advance(m_clock);
    if (moment > m_clock && m_entries > 0)
        reach(*moment);
}

void IndexBuilder::reach(Time moment)
{
    bool happens = false;
    ReplayState trial = m_state;
    trial.onEvent = [&](LinkIndex, const Event& event) { happens = happens || event.time == moment; };
    trial.advance(moment);
    if (!happens)
        return;
    m_state.advance(m_clock = moment);
    const std::lock_guard lock(m_index.m_mutex);
    m_index.m_summary.end = moment;
}

QString IndexBuilder::convert(const QStringList& paths, const InputOptions& options)
{
    auto file = std::make_unique<QTemporaryFile>(QDir::temp().filePath("fieldwatch-XXXXXX.pcapng"));
    const auto check = [&file](bool written) {
        if (!written)
            throw cannotWrite(QDir::tempPath(), file->errorString());
    };
    check(file->open());
    TrafficExport output(ExportFormat::Pcapng, {},
                         [&](const QByteArray& bytes) { check(file->write(bytes) == bytes.size()); });
    output.warn = [this](const QString& text) { onWarning(text); };
    readInput(paths, options, m_protocols, output);
    output.finish();
    check(file->flush());
    const std::lock_guard lock(m_index.m_mutex);
    m_index.m_converted = std::move(file);
    return m_index.m_converted->fileName();
}

void IndexBuilder::onLink(const RecordedLink& link)
{
    m_state.onLink(link);
    m_frames.push_back(0);
    m_foldedClocks.emplace_back();
    const std::lock_guard lock(m_index.m_mutex);
    RecordingIndex::Summary& summary = m_index.m_summary;
    summary.links.push_back(m_state.links().back().link);
    summary.frames.push_back(0);
    summary.timed = summary.timed && link.timed;
    summary.siteName = m_reader.siteName();
}

void IndexBuilder::onWarning(const QString& text)
{
    const std::lock_guard lock(m_index.m_mutex);
    if (m_index.m_summary.warnings.size() < mostWarnings)
        m_index.m_summary.warnings << text;
}

void IndexBuilder::beginEntry(LinkIndex link, Time stamp)
{
    const Time clock = RecordingIndex::clockAfter(m_clock, stamp, m_state.links()[link].link->timed);
    // The timeline is drawn from spans, so in a short or sparse recording they are short too.
    const bool full = m_span.entries >= std::min<EntryIndex>(entriesPerSpan, 1 + m_entries / 2048);
    if (m_span.entries > 0 &&
        (full || m_span.table != m_reader.table() || clock - m_clock > std::chrono::seconds(5)))
        closeSpan();
    m_clock = clock;
    if (m_span.entries == 0) {
        const pcapng::Block& block = m_reader.block();
        m_span = {m_file, block.offset, block.bigEndian, m_reader.table(), m_entries,
                  0,      clock,        clock,           m_frames};
    }
    m_span.end = clock;
    ++m_span.entries;
    ++m_entries;
}

void IndexBuilder::closeSpan()
{
    if (m_span.entries == 0)
        return;
    const std::int64_t offset = m_span.offset;
    {
        const std::lock_guard lock(m_index.m_mutex);
        RecordingIndex::Summary& summary = m_index.m_summary;
        if (summary.entries == 0)
            summary.start = m_span.start;
        summary.end = m_span.end;
        summary.entries = m_entries;
        summary.frames = m_frames;
        m_index.m_spans.push_back(std::exchange(m_span, {}));
    }
    if (m_entries - m_lastCheckpoint >= m_checkpointInterval)
        keepCheckpoint();
    m_onOffset(offset);
}

void IndexBuilder::keepCheckpoint()
{
    auto state = std::make_shared<ReplayState>(m_state);
    state->onEvent = nullptr;
    m_lastCheckpoint = m_entries;
    const std::lock_guard lock(m_index.m_mutex);
    auto& checkpoints = m_index.m_checkpoints;
    checkpoints.push_back({m_entries, state});
    std::size_t alarms = 0;
    for (const auto& checkpoint : checkpoints)
        alarms += checkpoint.state->alarms().size();
    if (checkpoints.size() <= mostCheckpoints && alarms <= mostCheckpointedAlarms)
        return;
    std::size_t position = 0;
    std::erase_if(checkpoints, [&position](const auto&) { return position++ % 2 == 1; });
    m_checkpointInterval *= 2;
}

void IndexBuilder::onFrame(LinkIndex link, const Frame& frame)
{
    beginEntry(link, frame.time);
    ++m_frames[link];
    if (!frame.ok()) {
        m_span.firstError = m_span.firstError.value_or(m_clock);
        m_span.lastError = m_clock;
    }
    m_state.onFrame(link, frame);
    m_foldedClocks[link] = m_clock;
}

void IndexBuilder::onMarker(LinkIndex link, const Marker& marker)
{
    const Time before = m_entries > 0 ? m_clock : marker.time;
    beginEntry(link, marker.time);
    trackGap(link, marker, before);
    m_state.onMarker(link, marker);
    m_foldedClocks[link] = m_clock;
}

void IndexBuilder::trackGap(LinkIndex link, const Marker& marker, Time before)
{
    using Kind = Marker::Kind;
    const ReplayedLink& replayed = m_state.links()[link];
    const QString& name = replayed.link->setup.name;
    const std::lock_guard lock(m_index.m_mutex);
    auto& gaps = m_index.m_gaps;
    const auto open = m_openGaps.find(name);
    if (marker.kind == Kind::LinkDown || (marker.kind == Kind::Continued && !marker.arguments.isEmpty())) {
        if (m_openGaps.try_emplace(name, gaps.size()).second)
            gaps.push_back({m_clock});
    } else if ((marker.kind == Kind::LinkUp || marker.kind == Kind::Stop) && open != m_openGaps.end()) {
        gaps[open->second].end = m_clock;
        m_openGaps.erase(open);
    } else if (marker.kind == Kind::Lost) {
        gaps.push_back({before, m_clock});
    } else if (marker.kind == Kind::Start) {
        // Under other settings, the same link has another index.
        std::optional<Time> last;
        for (const ReplayedLink& earlier : m_state.links()) {
            if (earlier.begun && earlier.link->setup.name == name)
                last = std::max(last.value_or(earlier.folded), earlier.folded);
        }
        if (last)
            gaps.push_back({*last, m_clock});
    }
}

void IndexBuilder::noteHappening(LinkIndex link, const Event& event)
{
    const std::lock_guard lock(m_index.m_mutex);
    auto& happenings = m_index.m_happenings;
    if (happenings.size() >= mostHappenings)
        return;
    // Seeking to the event's own time could stop short of its cause, which the clock may place a little
    // later.
    happenings.push_back(
        {event, link,
         m_state.isPassingTime() ? std::clamp(event.time, m_foldedClocks[link], m_clock) : m_clock});
    if (happenings.size() == mostHappenings)
        m_index.m_summary.warnings
            << AppText::tr("Only the first %1 events are listed. Panels and alarms are complete.")
                   .arg(mostHappenings);
}

} // namespace fieldwatch
