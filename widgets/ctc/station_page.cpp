#include "widgets/ctc/station_page.h"

#include "protocols/core/error.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/moments.h"
#include "widgets/ctc/ctc_text.h"

namespace fieldwatch::ctc {

namespace {

QString refusalOf(const LinkView& link, const PanelContext& context, bool stale)
{
    if (context.isViewOnly())
        return CtcText::tr("View only: a replay or a remote link sends no controls.");
    if (context.setup.role != Role::Master)
        return CtcText::tr("This link is not the master, so it sends no controls.");
    return stale || !link.canSend ? CtcText::tr("Controls are refused until the interlocking answers.")
                                  : QString();
}

} // namespace

std::optional<eis::Operation> operationOf(const Command& command)
{
    try {
        const eis::Control control = eis::parseControl(command);
        const auto* operation = std::get_if<eis::Operation>(&control);
        return operation ? std::optional(*operation) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

StationView::StationView(const LinkView& link, const PanelContext& context)
    : monitor(std::dynamic_pointer_cast<const eis::StationMonitor>(link.monitor)), now(link.now),
      stale(!link.connected || monitor->contact() != eis::Contact::Live),
      refusal(refusalOf(link, context, stale))
{
    for (const CommandRecord& record : link.commands) {
        if (record.info.recipient != Recipient::Master)
            continue;
        controls.push_back(record);
        if (const auto operation =
                isFinal(record.progress.stage) ? std::nullopt : operationOf(record.command))
            awaited.push_back(*operation);
    }
}

std::optional<eis::Meanings> StationView::shown(eis::ElementId id) const
{
    const eis::Indication* indication = monitor ? monitor->image().find(id) : nullptr;
    return indication && (indication->fresh || stale) ? std::optional(indication->bits) : std::nullopt;
}

QString StationView::stateText(eis::ElementId id) const
{
    const eis::Indication* indication = monitor->image().find(id);
    if (!indication)
        return CtcText::tr("not reported");
    QString text = eis::describeState(id.kind, indication->bits);
    if (const auto mode = eis::modeFromByte(indication->byte); mode && id == eis::modeElement)
        text = describe(*mode);
    else if (text.isEmpty())
        text = toHexNumber(indication->byte, 2);
    if (id.kind == eis::Kind::Track && monitor->trainNumbers().contains(id.number))
        text = CtcText::tr("%1, train %2").arg(text, monitor->trainNumbers().at(id.number));
    return indication->fresh && !stale ? text : CtcText::tr("last known: %1").arg(text);
}

QString StationView::details(eis::ElementId id) const
{
    QStringList lines{station().titleOf(id) + " (" + keyOf(id) + ')', stateText(id)};
    if (const eis::Indication* indication = monitor->image().find(id)) {
        lines << toHexNumber(indication->byte, 2) + ' ' +
                     monitor->profile()->bits.row(id.kind).labelsOf(indication->byte);
        if (indication->changedAt)
            lines << CtcText::tr("Since %1").arg(momentText(*indication->changedAt));
    }
    return lines.join('\n');
}

FrameNumber StationView::frameOf(eis::ElementId id) const
{
    const eis::Indication* indication = monitor ? monitor->image().find(id) : nullptr;
    return indication ? indication->frame : 0;
}

bool StationView::isAwaited(eis::ElementId id) const
{
    return std::ranges::find(awaited, id, &eis::Operation::id) != awaited.end();
}

bool StationView::looksLike(const StationView& other) const
{
    return monitor && other.monitor && stale == other.stale && refusal == other.refusal &&
           awaited == other.awaited && monitor->image() == other.monitor->image() &&
           monitor->trainNumbers() == other.monitor->trainNumbers();
}

void StationPage::chooseStationFile(const QString& key, const QString& title, const QString& filter)
{
    const auto file = askForFile(this, title, filter);
    if (!file)
        return;
    Settings changes;
    changes.attach(key, {*file});
    try {
        eis::stationOf(changes);
    } catch (const Error& error) {
        showError(this, error.message());
        return;
    }
    emit settingsChangeRequested(changes);
}

QString fileNameFor(const LinkSetup& setup, const QString& key, const QString& ending)
{
    if (const auto file = setup.settings.file(key))
        return file->name;
    QString name = setup.name;
    std::replace_if(
        name.begin(), name.end(), [](QChar character) { return !character.isLetterOrNumber(); }, '-');
    return name + '-' + ending;
}

} // namespace fieldwatch::ctc
