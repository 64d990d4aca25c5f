#pragma once

#include "protocols/lon/advice.h"
#include "widgets/lon/page.h"

class QScrollArea;

namespace fieldwatch::lon {

/// What could be set better, each finding with the button that fixes it.
class AdvicePage : public Page {
    Q_OBJECT

public:
    explicit AdvicePage(QWidget* parent = nullptr);

    void present(const NetworkView& view) override;

private:
    void rebuild(const std::vector<Advice>& advice, bool anyRead);

    /// The texts that are shown.
    QStringList m_shown;
    std::vector<QPushButton*> m_fixes;
    QScrollArea* m_scroll;
};

} // namespace fieldwatch::lon
