#pragma once

#include "widgets/common/panel.h"
#include "widgets/mvb/page.h"

class QLabel;
class QTabWidget;

namespace fieldwatch::mvb {

class MvbPanel final : public Panel {
    Q_OBJECT

public:
    explicit MvbPanel(const PanelContext& context, QWidget* parent = nullptr);

    void present(const LinkView& view) override;

private:
    void refresh();
    QString inputText() const;
    QString caveat() const;

    bool m_viewOnly;
    BusView m_view;
    Time m_refreshedAt{};
    QLabel* m_caveat;
    QLabel* m_input;
    QTabWidget* m_tabs;
};

} // namespace fieldwatch::mvb
