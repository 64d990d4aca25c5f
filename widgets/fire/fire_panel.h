#pragma once

#include "widgets/fire/fire_page.h"
#include "widgets/fire/lamp_column.h"

class QTabWidget;

namespace fieldwatch::fire {

class FireBanner;
class KeyRow;
class OverviewPage;
class PlanPage;

/// The receiver's main screen, and the same for one loop. Fires, lamps and keys stay in view on every page.
class FirePanel : public Panel {
    Q_OBJECT

public:
    FirePanel(const PanelContext& context, QWidget* parent = nullptr);

    void present(const LinkView& link) override;
    void revertTo(const Settings& settings) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addPages(const LinkSetup& setup);
    void presentPage();
    void presentLampsAndKeys();
    void presentCommand(const LinkView& link);
    void fitStatus();
    void jumpToNewFire();
    void stepLampTest(LampTest step);

    FireView m_view;
    FireBanner* m_banner;
    QTabWidget* m_tabs;
    LampColumn* m_lamps;
    KeyRow* m_keys;
    Lamp* m_status;
    OverviewPage* m_overview = nullptr;
    PlanPage* m_plans = nullptr;
    /// Its figures move with every frame, unlike the field.
    FirePage* m_scan = nullptr;
    /// The latest fire that the plans have gone to.
    std::optional<std::pair<Time, std::uint64_t>> m_jumpedTo;
    LampTest m_lampTest = LampTest::Off;
    bool m_presented = false;
    bool m_silenced = false;
    bool m_noisy = false;
};

} // namespace fieldwatch::fire
