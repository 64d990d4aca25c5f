#pragma once

#include "widgets/common/panel.h"

namespace fieldwatch {
class RowTable;
class StaleOverlay;
} // namespace fieldwatch

namespace fieldwatch::ctc {

/// The screen of `eis-b`: who sends which type of frame to whom, and what it last held.
class MultidropPanel : public Panel {
    Q_OBJECT

public:
    explicit MultidropPanel(const PanelContext& context, QWidget* parent = nullptr);

    void present(const LinkView& view) override;

private:
    RowTable* m_table;
    StaleOverlay* m_hatching;
    std::shared_ptr<const Monitor> m_shown;
    std::map<std::int64_t, FrameNumber> m_frames;
};

} // namespace fieldwatch::ctc
