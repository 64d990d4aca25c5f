#pragma once

#include <QDropEvent>
#include <QMimeData>
#include <QUrl>

namespace fieldwatch {

/// The paths of the local files and folders that are being dragged or dropped.
inline QStringList droppedPaths(const QDropEvent& event)
{
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace fieldwatch
