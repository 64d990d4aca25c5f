#pragma once

#include "widgets/mvb/page.h"

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace fieldwatch {
class Card;
class ElidedLabel;
} // namespace fieldwatch

namespace fieldwatch::mvb {

class PortPage final : public Page {
    Q_OBJECT

public:
    explicit PortPage(QWidget* parent = nullptr);

    void present(const BusView& view) override;

private:
    void refresh();
    void presentSelection();
    static QString nameOfPort(const BusView& view, const Port& port);
    static Cell cellOf(const BusView& view, const Port& port, std::size_t column, std::size_t wordsPerLine);

    BusView m_view;
    Card* m_card;
    QLineEdit* m_filter;
    QCheckBox* m_onlyTrouble;
    QPushButton* m_save;
    RowTable* m_table;
    ElidedLabel* m_data;
};

} // namespace fieldwatch::mvb
