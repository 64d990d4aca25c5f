#include "app/gui/screenshots.h"

#include "app/gui/link_dialog.h"
#include "app/gui/live_site.h"
#include "app/gui/main_window.h"
#include "app/gui/replay.h"
#include "app/gui/workspace.h"
#include "protocols/core/user_file.h"

#include <QAction>
#include <QEventLoop>
#include <QTabWidget>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

class Photographer {
public:
    Photographer(MainWindow& window, const QString& folder)
        : m_window(window), m_workspace(window.workspace()), m_folder(folder)
    {
    }

    void run()
    {
        if (!m_folder.mkpath("."))
            throw cannotWrite(m_folder.path(), qt_error_string(errno));
        m_workspace.trafficAction().setChecked(false);
        LiveSite* site = m_window.liveSite();
        if (site) {
            chooseTrends(*site);
            letRun(5s);
        }
        awaitReplay();
        for (QWidget* page : m_workspace.navigation().pages())
            visit(page);
        if (site && !site->station().links().empty()) {
            emit site->replayRequested(site->station().now(), {});
            awaitReplay();
            letRun(150ms);
            save(m_window, "replay");
        }
        m_window.askForLink();
        letRun(100ms);
        save(*m_window.findChild<LinkDialog*>(), "connect");
    }

private:
    static void letRun(std::chrono::milliseconds duration)
    {
        QEventLoop loop;
        QTimer::singleShot(duration, &loop, &QEventLoop::quit);
        loop.exec();
    }

    void awaitReplay() const
    {
        while (m_window.replay() && m_window.replay()->isReading())
            letRun(20ms);
    }

    /// An empty chart shows little, so the first points that change are charted.
    void chooseTrends(LiveSite& site) const
    {
        letRun(1s);
        std::map<const Link*, std::vector<Point>> before;
        for (const auto& link : site.station().links())
            before[link.get()] = link->monitor()->points();
        letRun(600ms);
        auto* page = m_window.findChild<TrendPage*>();
        for (const auto& link : site.station().links()) {
            const auto changed = std::ranges::find_if(before[link.get()], [&](const Point& point) {
                return link->monitor()->point(point.name) != point.value;
            });
            if (changed != before[link.get()].end() && page->keys().size() < 3)
                page->add({link->name(), changed->name});
        }
    }

    void visit(QWidget* page)
    {
        m_workspace.showPage(page);
        letRun(300ms);
        save(m_window, page->objectName());
        const auto* link = qobject_cast<LinkPage*>(page);
        if (!link)
            return;
        visitTabs(*page, page->objectName());
        const FrameStore& frames = *link->trafficSource().store;
        m_workspace.showFrame(*link, frames.last());
        letRun(150ms);
        save(m_window, page->objectName() + "-traffic");
        m_workspace.trafficAction().setChecked(false);
    }

    void visitTabs(const QWidget& within, const QString& prefix)
    {
        QList<QTabWidget*> outermost = within.findChildren<QTabWidget*>();
        outermost.removeIf([all = outermost](const QTabWidget* tabs) {
            return !tabs->isVisible() || std::ranges::any_of(all, [tabs](const QTabWidget* other) {
                return other != tabs && other->isAncestorOf(tabs);
            });
        });
        for (QTabWidget* tabs : outermost) {
            const int first = tabs->currentIndex();
            for (int index = 0; index < tabs->count(); ++index) {
                if (!tabs->isTabVisible(index))
                    continue;
                tabs->setCurrentIndex(index);
                const QString own = tabs->widget(index)->objectName();
                const QString name = prefix + '-' + (own.isEmpty() ? QString::number(index + 1) : own);
                if (index != first) {
                    letRun(250ms);
                    save(m_window, name);
                }
                visitTabs(*tabs->widget(index), name);
            }
            tabs->setCurrentIndex(first);
        }
    }

    void save(QWidget& widget, const QString& name)
    {
        const int seen = ++m_names[name];
        const QString path =
            m_folder.filePath(name + (seen > 1 ? '-' + QString::number(seen) : QString()) + ".png");
        if (!widget.grab().save(path))
            throw cannotWrite(path, qt_error_string(errno));
    }

    MainWindow& m_window;
    Workspace& m_workspace;
    QDir m_folder;
    std::map<QString, int> m_names;
};

} // namespace

void saveScreenshots(MainWindow& window, const QString& folder)
{
    Photographer(window, folder).run();
}

} // namespace fieldwatch
