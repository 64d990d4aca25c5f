#pragma once

#include "widgets/common/panel.h"
#include "widgets/lon/page.h"

class QTabWidget;

namespace fieldwatch {
class Lamp;
class StaleOverlay;
} // namespace fieldwatch

namespace fieldwatch::lon {

class ChangeList;

/// The devices of a channel on the left, and pages about the selected ones on the right.
class LonPanel : public Panel {
    Q_OBJECT

public:
    explicit LonPanel(const PanelContext& context, QWidget* parent = nullptr);

    void present(const LinkView& view) override;

private:
    Card* makeDeviceCard();
    void addPage(Page* page, const QString& name, const QString& title);
    void refresh();
    void listDevices();
    void takeSelection();
    void takeDraft(const Draft& values);
    void presentCommand(const CommandRecord& record);

    NetworkView m_view;
    /// The device whose values the pages show.
    DeviceId m_shown = 0;
    /// Until the operator selects one, the first device is shown.
    bool m_chosenByOperator = false;
    bool m_refreshing = false;
    std::map<DeviceId, Draft> m_drafts;
    std::pair<CommandId, Stage> m_lastCommand{};
    Card* m_deviceCard = nullptr;
    RowTable* m_devices;
    QPushButton* m_discover = nullptr;
    QLabel* m_counters;
    std::vector<StaleOverlay*> m_stale;
    QTabWidget* m_tabs;
    int m_adviceTab = 0;
    ChangeList* m_changes;
    Lamp* m_stage;
    QLabel* m_outcome;
};

} // namespace fieldwatch::lon
