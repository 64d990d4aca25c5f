#pragma once

#include "tests/protocols/eis/eis_testing.h"
#include "tests/support/panel_rig.h"
#include "tests/support/widget_testing.h"
#include "widgets/ctc/ctc_panel.h"
#include "widgets/ctc/diagram/track_diagram.h"

namespace fieldwatch::testing {

inline void clickElement(ctc::TrackDiagram* diagram, const QString& key)
{
    QTest::mouseClick(diagram->viewport(), Qt::LeftButton, {},
                      diagram->positionOf(eis::elementFromKey(key).value()));
    QCoreApplication::processEvents();
}

/// The colour that is painted on a point of the diagram's grid.
inline QColor colorAt(ctc::TrackDiagram* diagram, QPointF gridPoint)
{
    return diagram->viewport()->grab().toImage().pixelColor(diagram->mapFromScene(gridPoint * ctc::cell));
}

/// The CTC panel of a master whose interlocking is simulated.
template <class ProtocolType = eis::EisProtocol>
struct CtcRig : StationRig<ProtocolType> {
    explicit CtcRig(const Settings& settings = withDemoStation())
        : StationRig<ProtocolType>(settings), panel(panelContext(this->protocol, Role::Master, settings)),
          screen(panel, this->line, this->office, Role::Master)
    {
        QObject::connect(&panel, &Panel::settingsChangeRequested,
                         [this](const Settings& changes) { changed.merge(changes); });
        QObject::connect(&panel, &Panel::frameRequested, [this](FrameNumber number) { frame = number; });
    }

    ctc::TrackDiagram* diagram() const { return child<ctc::TrackDiagram>(panel); }

    void press(const QString& name) const
    {
        const QList<QWidget*> named = panel.findChildren<QWidget*>(name);
        const auto shown = std::ranges::find_if(named, &QWidget::isVisible);
        QVERIFY2(shown != named.end(), qPrintable(name));
        click(*shown);
    }

    QStringList commands() const
    {
        QStringList lines;
        for (const CommandRecord& record : screen.view.commands)
            lines << toText(record.command);
        return lines;
    }

    ctc::CtcPanel panel;
    PanelRig screen;
    Settings changed;
    FrameNumber frame = 0;
};

} // namespace fieldwatch::testing
