#pragma once

#include "widgets/mvb/page.h"

class QLineEdit;
class QPushButton;

namespace fieldwatch {
class Card;
struct PanelContext;
} // namespace fieldwatch

namespace fieldwatch::mvb {

class VariablePage final : public Page {
    Q_OBJECT

public:
    explicit VariablePage(const PanelContext& context, QWidget* parent = nullptr);

    void present(const BusView& view) override;

private:
    void refresh();
    void openList();
    const Variable* selected() const;
    static Cell cellOf(const BusView& view, const Variable& variable, std::size_t column);

    bool m_viewOnly;
    BitOrder m_bitOrder;
    BusView m_view;
    /// The link's list, or one that was opened over a replay, whose settings cannot change.
    std::shared_ptr<const VariableList> m_variables;
    bool m_ownList = false;
    Card* m_card;
    QLineEdit* m_filter;
    QPushButton* m_trend;
    RowTable* m_table;
};

} // namespace fieldwatch::mvb
