#include "app/gui/live_export.h"

#include "app/gui/export_dialog.h"
#include "app/gui/live_frames.h"
#include "app/gui/workspace.h"
#include "widgets/traffic/traffic_view.h"

namespace fieldwatch {

void exportLiveFrames(const LiveFrames& held, const RecordedLink& link, Workspace& workspace)
{
    const auto frames = std::make_shared<const std::deque<StoredFrame>>(held.all());
    const auto source = [frames, link](TrafficSink& sink, const BackgroundJob::Report& report) {
        sink.onLink(link);
        for (std::size_t index = 0; index < frames->size(); ++index) {
            sink.onFrame(0, (*frames)[index].view());
            report(double(index) / double(frames->size()));
        }
    };
    exportTraffic({link.setup.name,
                   source,
                   {},
                   workspace.traffic().filter(),
                   workspace.traffic().selection(),
                   frames->empty()
                       ? std::nullopt
                       : std::optional(std::pair(frames->front().view().time, frames->back().view().time))},
                  &workspace);
}

} // namespace fieldwatch
