#include "widgets/profibus/page.h"

#include "widgets/common/labels.h"
#include "widgets/common/stage_tone.h"

namespace fieldwatch::profibus {

Page::Page(const PanelContext& context) : m_context(context) {}

QString Page::whyNotSending(const PageView& view) const
{
    if (m_context.isViewOnly())
        return tr("This is a replay or a remote link, so nothing can be sent.");
    if (m_context.setup.role != Role::Master)
        return tr(
            "This link is not a master. To scan, start or manage slaves, change its role to Master in the link's settings.");
    if (!view.canSend || !view.master)
        return tr("The port is not open.");
    if (view.master->station.fault == FdlFault::DuplicateAddress)
        return tr("Another station uses address %1. Choose a free one in the link's settings.")
            .arg(view.master->station.address);
    return view.isOnline() ? QString() : tr("This PC only listens until it joins the ring.");
}

void Page::showOutcome(QLabel* note, const PageView& view, const QStringList& verbs)
{
    const auto latest =
        std::find_if(view.commands.rbegin(), view.commands.rend(),
                     [&](const CommandRecord& record) { return verbs.contains(record.command.verb); });
    note->setVisible(latest != view.commands.rend());
    if (latest == view.commands.rend())
        return;
    const CommandProgress& progress = latest->progress;
    note->setText((latest->info.text + " – " + describe(progress.stage) + ". " + progress.detail).trimmed());
    setTone(note, stageTone(progress.stage));
}

Tone toneOf(StationState state)
{
    switch (state) {
    case StationState::Unknown: return Tone::Unknown;
    case StationState::Present: return Tone::Neutral;
    case StationState::InRing:
    case StationState::Exchanging: return Tone::Good;
    case StationState::WaitingToJoin:
    case StationState::WaitingForParameters:
    case StationState::Starting: return Tone::Info;
    case StationState::Diagnosis:
    case StationState::NotPolled: return Tone::Warning;
    default: return Tone::Alarm;
    }
}

QString deviceText(const Station& station, const GsdLibrary& library)
{
    const Gsd* gsd = library.find(station.ident);
    return station.ident ? toIdentText(*station.ident) + (gsd ? "  " + gsd->model : QString()) : QString();
}

} // namespace fieldwatch::profibus
