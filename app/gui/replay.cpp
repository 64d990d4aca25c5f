#include "app/gui/replay.h"

#include "app/gui/export_dialog.h"
#include "app/gui/replay_dialogs.h"
#include "app/gui/workspace.h"
#include "app/replay/index_builder.h"
#include "widgets/alarms/alarm_page.h"
#include "widgets/alarms/event_table.h"
#include "widgets/traffic/transport_bar.h"

#include <QFileInfo>
#include <QMenu>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

/// Just before an orderly stop at the `end` of a recording, after which every panel is hatched.
Time lastSupervised(const ReplayState& state, Time end)
{
    constexpr std::chrono::seconds longestShutdown(5);
    if (!std::ranges::all_of(state.links(), &ReplayedLink::stopped))
        return end;
    Time last = end;
    for (const ReplayedLink& link : state.links()) {
        if (link.since > end - longestShutdown)
            last = std::min(last, link.since - Duration(1));
    }
    return last;
}

constexpr std::size_t timelineSlots = 400;

/// The whole recording or one link of it, for an export.
Exportable::Source recordedSource(const std::shared_ptr<const RecordingIndex>& index,
                                  std::optional<LinkIndex> only)
{
    return [index, only](TrafficSink& sink, const BackgroundJob::Report& report) {
        const RecordingIndex::Summary summary = index->summary();
        for (LinkIndex link = 0; link < summary.links.size(); ++link) {
            if (!only || link == only)
                sink.onLink(*summary.links[link]);
        }
        EntryIndex done = 0;
        SpanReader(index).walk(0, summary.entries, [&](const SpanReader::Entry& entry) {
            report(double(++done) / double(summary.entries));
            if (only && entry.link != only)
                return;
            if (entry.marker)
                sink.onMarker(only ? 0 : entry.link, *entry.marker);
            else
                sink.onFrame(only ? 0 : entry.link, entry.frame);
        });
    };
}

} // namespace

Replay::Replay(ReplayRequest request, const ProtocolRegistry& protocols, Workspace& workspace)
    : m_request(std::move(request)), m_protocols(protocols), m_workspace(workspace),
      m_index(std::make_shared<RecordingIndex>()), m_player(m_index),
      m_alarmPage(new AlarmPage(AlarmPage::Mode::Replay)), m_events(new EventTable),
      m_warnings(makeNote({}, Tone::Warning)), m_eventsPage(makeEventsPage()), m_trendPage(new TrendPage),
      m_trends(*m_trendPage, m_index, [this](const QString& title) { return linkTitled(title); })
{
    m_trendPage->setObjectName("replay-trends");
    m_trendPage->pointsOf = [this](const QString& title) {
        const LinkIndex link = linkTitled(title);
        return link < m_state.links().size() ? m_state.links()[link].monitor->points() : std::vector<Point>();
    };
    workspace.addPage(m_eventsPage, {Section::ReplayTools, tr("Alarms and events"), "bell"});
    workspace.addPage(m_trendPage, {Section::ReplayTools, tr("Trends"), "trend"});
    connect(m_trendPage, &TrendPage::timeClicked, this,
            [this](Time time) { move([&] { m_player.seek(time); }); });
    connectTransport();

    m_reading = std::make_unique<BackgroundJob>(
        [index = m_index, &protocols, wanted = m_request](const BackgroundJob::Report& report) mutable {
            wanted.options.onProgress = report;
            IndexBuilder(*index, protocols).build(wanted.paths, wanted.options, wanted.time);
        });
    connect(m_reading.get(), &BackgroundJob::progressed, this, &Replay::onReadingProgress);
    connect(m_reading.get(), &BackgroundJob::finished, this, &Replay::onReadingFinished);
    workspace.transport().setTimeline({});
    workspace.transport().setProgress(0);
    workspace.showPage(m_eventsPage);
}

Replay::~Replay()
{
    m_workspace.disconnect(this);
    m_trendPage->pointsOf = nullptr;
    m_workspace.transport().menu()->clear();
    for (const Shown& shown : m_links)
        shown.page->disconnect(this);
    for (const Shown& shown : m_links)
        m_workspace.removePage(shown.page);
    m_workspace.removePage(m_trendPage);
    m_workspace.removePage(m_eventsPage);
}

QWidget* Replay::makeEventsPage()
{
    auto* page = new QWidget;
    page->setObjectName("replay-events");
    auto* events = new Card(tr("Events in the recording"));
    events->header()->addWidget(makeLabel(tr("Select one to go to its moment."), TextStyle::Muted));
    events->body()->addWidget(m_events);
    m_events->setEmptyText(tr("Reading…"));
    m_warnings->setObjectName("replay-warnings");
    m_warnings->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_warnings->hide();
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(m_warnings);
    layout->addWidget(m_alarmPage, 2);
    layout->addWidget(events, 3);

    const auto happening = [this](RowId id) { return m_index->happenings()->at(std::size_t(id)); };
    connect(m_events, &RowTable::selectedIdsChanged, this, [this, happening] {
        if (const auto id = m_events->currentId())
            move([&] { m_player.seek(happening(*id).clock); });
    });
    connect(m_events, &RowTable::idActivated, this, [this, happening](RowId id) {
        const LinkIndex link = happening(id).link;
        m_workspace.showFrame(*m_links.at(link).page, m_state.links().at(link).lastFrame);
    });
    connect(m_alarmPage, &AlarmPage::alarmChosen, this, [this](const Alarm& alarm) {
        for (LinkIndex link = 0; link < m_links.size(); ++link) {
            if (std::ranges::find(*m_links[link].alarms, alarm.id, &Alarm::id) != m_links[link].alarms->end())
                m_workspace.showFrame(*m_links[link].page,
                                      alarm.frame != 0 ? alarm.frame : m_state.links()[link].lastFrame);
        }
    });
    return page;
}

void Replay::connectTransport()
{
    TransportBar* bar = &m_workspace.transport();
    bar->setTitle(m_request.paths.join('\n'));
    bar->setPlaying(false);
    bar->menu()->addAction(tr("Decode with other settings…"), this, &Replay::decodeAgain);
    bar->menu()->addAction(tr("Export frames…"), this, &Replay::exportFrames);
    bar->menu()->addAction(tr("Play out of a port…"), this, [this] {
        if (m_current < m_state.links().size())
            askToPlayOut(m_eventsPage, m_index,
                         {.link = m_current,
                          .from = m_player.now(),
                          .line = m_state.links()[m_current].link->setup.line},
                         [this](const QString& text) {
                             if (checkPlayout)
                                 checkPlayout(text);
                             emit playoutStarted(text);
                         });
    });
    const auto stepOf = [](bool forwards) { return forwards ? Step::Forward : Step::Back; };
    connect(bar, &TransportBar::playRequested, this, &Replay::setPlaying);
    connect(bar, &TransportBar::seekRequested, this,
            [this](Time time) { move([&] { m_player.seek(time); }); });
    connect(bar, &TransportBar::frameStepRequested, this, [this, stepOf](bool forwards) {
        setPlaying(false);
        move([&] { m_player.stepFrame(m_current, stepOf(forwards)); });
    });
    connect(bar, &TransportBar::eventStepRequested, this, [this, stepOf](bool forwards) {
        setPlaying(false);
        move([&] {
            const auto link = m_player.stepEvent(stepOf(forwards));
            if (link && link < m_links.size() && qobject_cast<LinkPage*>(m_workspace.currentPage()))
                m_workspace.showPage(m_links[*link].page);
        });
    });
    connect(bar, &TransportBar::cancelRequested, this, [this] { m_reading->cancel(); });
    connect(bar, &TransportBar::closeRequested, this, &Replay::closeRequested);
    connect(&m_playing, &QTimer::timeout, this, &Replay::playOn);

    const auto onShow = [this] {
        return m_current < m_links.size() && m_workspace.currentPage() == m_links[m_current].page;
    };
    connect(&m_workspace, &Workspace::pageChanged, this, [this](const QWidget* page) {
        if (const auto found = std::ranges::find(m_links, page, &Shown::page); found != m_links.end())
            m_current = LinkIndex(found - m_links.begin());
        if (m_workspace.navigation().currentSection() < Section::ReplayLinks)
            setPlaying(false);
        presentLink(m_current);
    });
    connect(&m_workspace.traffic(), &TrafficView::frameChosen, this, [this, onShow](FrameNumber frame) {
        if (onShow()) {
            setPlaying(false);
            move([&] { m_player.seekToFrame(m_current, frame); });
        }
    });
    connect(&m_workspace.traffic(), &TrafficView::exportRequested, this, [this, onShow] {
        if (onShow())
            exportFrames();
    });
}

void Replay::addLink(const RecordedLink& link)
{
    const LinkIndex index = m_links.size();
    QString title = link.setup.name;
    for (int number = 2; linkTitled(title) < m_links.size(); ++number)
        title = link.setup.name + " (" + QString::number(number) + ')';
    QStringList facts{m_protocols.get(link.setup.protocol).title()};
    // Another tool's file says nothing of a line or a role, so the link has only the defaults.
    if (!m_index->summary().foreign)
        facts << describe(link.setup.line) << describe(link.setup.role);
    facts << QFileInfo(m_request.paths.first()).fileName();
    const QString about = facts.join("  ·  ");
    auto* page =
        new LinkPage({link.setup, link.engine, LinkOrigin::Replay}, about,
                     {link.timed ? link.setup.name : QFileInfo(m_request.paths.first()).absoluteFilePath(),
                      std::make_shared<RecordedFrames>(m_index, index), link.engine},
                     m_workspace.trafficAction());
    m_links.push_back({page, title});
    connect(page, &LinkPage::onShowChanged, this, [this, index] { presentLink(index); });
    connect(page, &LinkPage::panelMade, this, [this, page, title](Panel* panel) {
        connect(panel, &Panel::frameRequested, this,
                [this, page](FrameNumber frame) { m_workspace.showFrame(*page, frame); });
        connect(panel, &Panel::trendRequested, this, [this, title](const QString& point) {
            m_workspace.showPage(m_trendPage);
            m_trendPage->add({title, point});
        });
    });
    m_workspace.addPage(page, {Section::ReplayLinks, title});
    if (m_request.link == link.setup.name || (index == 0 && m_workspace.currentPage() == m_eventsPage))
        m_workspace.showPage(page);
}

LinkIndex Replay::linkTitled(const QString& title) const
{
    return LinkIndex(std::ranges::find(m_links, title, &Shown::title) - m_links.begin());
}

void Replay::onReadingProgress()
{
    const RecordingIndex::Summary summary = m_index->summary();
    while (m_links.size() < summary.links.size())
        addLink(*summary.links[m_links.size()]);
    TransportBar& bar = m_workspace.transport();
    bar.setProgress(isReading() ? std::optional(m_reading->share()) : std::nullopt);
    bar.setTimeline(m_index->timeline(timelineSlots));
    m_workspace.traffic().refresh();
    if (m_moved || (isReading() && m_player.position() > 0 &&
                    !(m_request.time <= summary.end && m_request.time > m_player.now())))
        return;
    move([&] {
        if (m_request.time) {
            m_player.seekToEvent(*m_request.time);
        } else if (isReading()) {
            m_player.seek(summary.start);
        } else {
            m_player.seek(summary.end);
            m_player.seek(lastSupervised(m_player.state(), summary.end));
        }
    });
    m_moved = false;
}

void Replay::onReadingFinished(BackgroundJob::Outcome outcome, const QString& problem)
{
    onReadingProgress();
    RecordingIndex::Summary summary = m_index->summary();
    if (outcome == BackgroundJob::Outcome::Failed && summary.entries == 0) {
        try {
            std::rethrow_exception(m_reading->failure());
        } catch (const UnknownProtocol&) {
            m_events->setEmptyText(tr("The protocol cannot be told from the content. Choose it."));
            return decodeAgain();
        } catch (const std::exception&) {
            showError(&m_workspace, problem);
            return emit closeRequested();
        }
    }
    if (outcome != BackgroundJob::Outcome::Done)
        summary.warnings.prepend(tr("Only the beginning was read.") + ' ' + problem);
    if (m_request.time && (m_request.time < summary.start - 1s || m_request.time > summary.end + 2s))
        summary.warnings.prepend(tr("The recordings do not reach %1. The nearest moment is shown.")
                                     .arg(toLocalText(*m_request.time)));
    constexpr qsizetype warningsShown = 5;
    m_warnings->setText(summary.warnings.mid(0, warningsShown).join('\n') +
                        (summary.warnings.size() > warningsShown
                             ? '\n' + tr("Point here to see all %1 messages.").arg(summary.warnings.size())
                             : QString()));
    m_warnings->setToolTip(plainToolTip(summary.warnings.join('\n')));
    m_warnings->setVisible(!summary.warnings.isEmpty());
    listEvents();
    QStringList titles;
    for (const Shown& shown : m_links)
        titles << shown.title;
    m_trendPage->setLinks(titles);
    m_trendPage->setExtent({summary.start, summary.end}, summary.timed);
    m_trends.reload();
    present();
}

void Replay::listEvents()
{
    std::vector<Event> events;
    for (const auto happenings = m_index->happenings();
         const RecordingIndex::Happening& happening : *happenings) {
        events.push_back(happening.event);
        events.back().id = std::ssize(events) - 1;
    }
    m_events->setEmptyText(tr("This recording has no alarms or operator actions."));
    m_events->setEvents(std::move(events));
}

void Replay::move(const std::function<void()>& how)
{
    m_moved = true;
    if (!guarded(&m_workspace, how))
        setPlaying(false);
    present();
}

void Replay::setPlaying(bool playing)
{
    m_workspace.transport().setPlaying(playing);
    if (!playing)
        return m_playing.stop();
    if (const RecordingIndex::Summary summary = m_index->summary();
        m_player.now() >= summary.end && !isReading())
        move([&] { m_player.seek(summary.start); });
    m_played.start();
    m_playing.start(40ms);
}

void Replay::playOn()
{
    const Duration passed = fromSeconds(double(m_played.restart()) / 1000 * m_workspace.transport().speed());
    move([&] { m_player.seek(m_player.now() + passed); });
    if (m_player.now() >= m_index->summary().end && !isReading())
        setPlaying(false);
}

void Replay::present()
{
    m_state = m_player.state();
    const auto alarms = std::make_shared<const std::vector<Alarm>>(m_state.alarms().all());
    m_alarmPage->present(alarms);
    m_trendPage->setCursorTime(m_player.now());
    m_workspace.navigation().setBadge(m_eventsPage, m_warnings->isHidden() ? QString() : QString("!"));
    for (LinkIndex link = 0; link < std::min(m_links.size(), m_state.links().size()); ++link) {
        std::vector<Alarm> own;
        std::ranges::copy_if(*alarms, std::back_inserter(own), [&](const Alarm& alarm) {
            return alarm.link == m_links[link].page->linkName();
        });
        if (own != *m_links[link].alarms)
            m_links[link].alarms = std::make_shared<const std::vector<Alarm>>(std::move(own));
        presentLink(link);
    }
}

void Replay::presentLink(LinkIndex link)
{
    if (link >= m_links.size() || link >= m_state.links().size())
        return;
    const ReplayedLink& replayed = m_state.links()[link];
    const Shown& shown = m_links[link];
    const Contact contact = !replayed.connected && !replayed.problem.isEmpty() ? Contact::Down
                            : replayed.frames > 0                              ? Contact::Heard
                                                                               : Contact::NothingHeard;
    const Health health = healthOf(contact, *shown.alarms);
    m_workspace.navigation().setHealth(shown.page, health);
    if (link == m_current)
        m_workspace.transport().setPosition(
            m_player.now(), tr("Frame %1 of %2").arg(replayed.lastFrame).arg(m_index->frameCount(link)));
    if (!shown.page->isOnShow())
        return;
    shown.page->present(
        {replayed.monitor->clone(), nullptr, replayed.link->timed ? m_player.now() : Time{},
         replayed.connected, false, shown.alarms},
        {health, replayed.connected ? QString() : replayed.problem, m_warnings->text().section('\n', 0, 0)});
    if (m_workspace.currentPage() == shown.page)
        m_workspace.traffic().showFrame(replayed.lastFrame);
}

void Replay::decodeAgain()
{
    const bool known = m_current < m_state.links().size();
    const LinkSetup current = known ? m_state.links()[m_current].link->setup : LinkSetup();
    askHowToDecode(
        m_eventsPage,
        known ? tr("The bytes of \"%1\" are cut into frames anew. The file is not changed.").arg(current.name)
              : tr("The protocol cannot be told from the content. Choose it."),
        m_protocols, current, [this, current](const InputOptions& options) {
            ReplayRequest again{m_request.paths, options,
                                m_moved ? std::optional(m_player.now()) : std::nullopt, current.name};
            again.options.link = current.name;
            if (options.protocol == current.protocol && m_request.options.link == current.name) {
                again.options.settings = m_request.options.settings;
                again.options.settings.merge(options.settings);
            }
            emit reopenRequested(again);
        });
}

void Replay::exportFrames()
{
    if (m_current >= m_links.size())
        return;
    const RecordingIndex::Summary summary = m_index->summary();
    exportTraffic({m_links[m_current].title, recordedSource(m_index, m_current),
                   m_links.size() > 1 ? recordedSource(m_index, std::nullopt) : Exportable::Source(),
                   m_workspace.traffic().filter(), m_workspace.traffic().selection(),
                   summary.timed ? std::optional(std::pair(summary.start, summary.end)) : std::nullopt},
                  &m_workspace);
}

} // namespace fieldwatch
