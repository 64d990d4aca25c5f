#pragma once

#include "app/gui/dialogs.h"
#include "app/replay/background_job.h"
#include "app/replay/traffic_export.h"

namespace fieldwatch {

/// Traffic that can be exported, and what the user has picked out of it.
struct Exportable {
    /// Hands the traffic to a sink, on another thread.
    using Source = std::function<void(TrafficSink&, const BackgroundJob::Report&)>;

    QString linkName;
    Source link;
    /// Empty where there is only the one link.
    Source allLinks;
    Filter filter;
    /// Zeros if nothing is selected.
    std::pair<FrameNumber, FrameNumber> selected;
    /// Unset for input without times.
    std::optional<std::pair<Time, Time>> extent;
};

/// Asks what to export and in which format, then writes it in the background.
void exportTraffic(const Exportable& traffic, QWidget* parent);

/// Runs `write` on another thread into a file that appears only if all goes well.
void exportInBackground(
    const QString& path, QWidget* parent,
    const std::function<void(const TrafficExport::Output&, const BackgroundJob::Report&)>& write);

} // namespace fieldwatch
