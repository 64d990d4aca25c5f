#pragma once

#include "protocols/eis/station/bit_table.h"

#include <QDialog>

class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace fieldwatch::ctc {

/// Edits what each bit of each kind of element is called and means.
class BitNamesDialog : public QDialog {
    Q_OBJECT

public:
    BitNamesDialog(const eis::BitTable& table, eis::Kind first, QWidget* parent = nullptr);

    /// The settings of the rows that were edited.
    Settings changes() const;
    void accept() override;

private:
    struct RowEditor {
        eis::Kind kind = eis::Kind::Switch;
        eis::BitUse use = eis::BitUse::Indications;
        QString before;
        std::array<QLineEdit*, eis::bitsPerElement> names{};
        std::array<QComboBox*, eis::bitsPerElement> meanings{};
    };

    void addRow(const eis::BitTable& table, eis::Kind kind, eis::BitUse use, QGridLayout& grid);

    std::vector<RowEditor> m_rows;
    QLabel* m_problem;
};

} // namespace fieldwatch::ctc
