#pragma once

#include "widgets/profibus/page.h"

class QTabWidget;

namespace fieldwatch::profibus {

class ProfibusPanel final : public Panel {
    Q_OBJECT

public:
    explicit ProfibusPanel(const PanelContext& context, QWidget* parent = nullptr);

    void present(const LinkView& view) override;

private:
    void refresh();

    bool m_viewOnly;
    PageView m_view;
    Time m_refreshedAt{};
    QLabel* m_notice;
    QTabWidget* m_tabs;
};

} // namespace fieldwatch::profibus
