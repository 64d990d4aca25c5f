#pragma once

#include "protocols/mvb/bus_monitor.h"
#include "widgets/common/row_table.h"

#include <QWidget>

namespace fieldwatch::mvb {

/// What every page is shown.
struct BusView {
    /// Never null.
    std::shared_ptr<const BusMonitor> bus;
    /// The link is up and telegrams arrive. Otherwise all that is shown is old.
    bool current = false;

    /// No data never looks normal.
    Tone tone(Tone whileCurrent) const { return current ? whileCurrent : Tone::Unknown; }
};

/// One tab of the panel. Only the one in front is refreshed.
class Page : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    virtual void present(const BusView& view) = 0;

signals:
    void frameRequested(fieldwatch::FrameNumber frame);
    void trendRequested(const QString& point);
    void settingsChangeRequested(const fieldwatch::Settings& changes);

protected:
    /// Stands for a value that is not known.
    static QString dash() { return QStringLiteral("–"); }
    static QString countText(std::int64_t count);
    /// How long before the last telegram something was.
    static QString ageText(const BusView& view, std::optional<Duration> at);
    static Cell stateCell(const BusView& view, const Port& port);
    /// Why a page has nothing to show of administrators, devices or timing; `otherwise` if the input could.
    static QString emptyReason(const BusView& view, const QString& otherwise);
    static void sizeForRows(RowTable* table, int rows);
    /// Fills the page with a widget that scrolls where the window is too low for it.
    QWidget* makeScrollingContent();
    /// Asks the application to make `file` the link's setting `key`.
    void requestFileSetting(const QString& key, const Attachment& file);
};

} // namespace fieldwatch::mvb
