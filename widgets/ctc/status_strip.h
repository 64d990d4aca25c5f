#pragma once

#include "widgets/common/lamp.h"
#include "widgets/ctc/station_page.h"

class QPushButton;

namespace fieldwatch::ctc {

/// The station's mode and equipment lamps, and the controls that concern the whole station.
class StatusStrip : public QWidget {
    Q_OBJECT

public:
    explicit StatusStrip(QWidget* parent = nullptr);

    void present(const StationView& view);

signals:
    void controlRequested(const fieldwatch::eis::Control& control);
    void trainNumberRequested();

private:
    void presentMode(const StationView& view);

    Lamp* m_mode;
    std::map<eis::Meaning, Lamp*> m_lamps;
    QPushButton* m_modeMenu;
    QPushButton* m_stationMenu;
};

} // namespace fieldwatch::ctc
