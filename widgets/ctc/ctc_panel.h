#pragma once

#include "widgets/ctc/station_page.h"

class QLabel;
class QTabWidget;

namespace fieldwatch::ctc {

class BitPage;
class EditorPage;
class StatusStrip;

/// The screen of `eis` and `eis-a`: track diagram, levers, bits and the diagram's editor.
class CtcPanel : public Panel {
    Q_OBJECT

public:
    explicit CtcPanel(const PanelContext& context, QWidget* parent = nullptr);

    void present(const LinkView& view) override;
    void revertTo(const Settings& settings) override;

private:
    void addPage(StationPage* page, const QString& title);
    void presentPage();
    QString notice(const LinkView& view) const;
    void request(const eis::Control& control);
    void changeSettings(const Settings& changes, const StationPage* origin);
    void askTrainNumber(std::optional<eis::ElementNumber> track);

    PanelContext m_context;
    StationView m_view;
    QLabel* m_notice;
    QTabWidget* m_tabs;
    StatusStrip* m_strip;
    BitPage* m_bits = nullptr;
    /// Null if view only.
    EditorPage* m_editor = nullptr;
};

} // namespace fieldwatch::ctc
