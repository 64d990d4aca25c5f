#pragma once

#include "widgets/ctc/editor/editor_canvas.h"
#include "widgets/ctc/station_page.h"

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace fieldwatch::ctc {

/// Draws and changes the station's diagram. The link sees none of it until it is applied.
class EditorPage : public StationPage {
    Q_OBJECT

public:
    EditorPage(const LinkSetup& setup, const eis::Station& station, QWidget* parent = nullptr);

    Q_DISABLE_COPY_MOVE(EditorPage)

    ~EditorPage() override;

    void present(const StationView& /*view*/) override {}
    bool hasChanges() const { return m_draft.station() != m_applied; }

private:
    void addTools(QHBoxLayout& bar);
    void addActions(QHBoxLayout& bar);
    void showStatus();
    QString hint() const;
    QString flaws() const;
    void open();
    void apply();

    eis::Station m_applied;
    QString m_fileName;
    StationDraft m_draft;
    EditorCanvas* m_canvas;
    QLabel* m_hint;
    QLabel* m_flaws;
    QPushButton* m_apply;
    QAction* m_remove = nullptr;
};

} // namespace fieldwatch::ctc
