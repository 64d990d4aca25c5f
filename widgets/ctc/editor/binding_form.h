#pragma once

#include "widgets/common/card.h"
#include "widgets/ctc/editor/station_draft.h"

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLineEdit;
class QSpinBox;

namespace fieldwatch::ctc {

/// Binds the selected piece or route to its element number, and edits what else there is to say of it.
class BindingForm : public Card {
    Q_OBJECT

public:
    /// `withOffsets` is for a link that addresses elements by their place in a data block.
    BindingForm(StationDraft& draft, bool withOffsets, QWidget* parent = nullptr);

private:
    using Number = std::optional<int>;

    QSpinBox* addNumber(const QString& name, const QString& label, int most,
                        const std::function<void(Number)>& apply);
    QLineEdit* addText(const QString& name, const QString& label,
                       const std::function<void(const QString&)>& apply);
    void addRow(const QString& label, QWidget* editor);
    void showRow(QWidget* editor, bool visible);
    void editElement(const std::function<void(eis::Element&)>& change);
    std::optional<eis::ElementId> element() const;
    QString selectionTitle() const;
    void refresh();
    void listRoutes();

    StationDraft& m_draft;
    bool m_withOffsets;
    QGridLayout* m_form;
    std::map<QWidget*, QLabel*> m_labels;
    QComboBox* m_routes;
    QLineEdit* m_station = nullptr;
    QSpinBox* m_number = nullptr;
    QSpinBox* m_track = nullptr;
    QLineEdit* m_name = nullptr;
    QSpinBox* m_offset = nullptr;
    QLineEdit* m_text = nullptr;
    QCheckBox* m_normalIsBranch;
};

} // namespace fieldwatch::ctc
