#pragma once

#include "widgets/lon/page.h"

namespace fieldwatch::lon {

/// The difference between what has been typed and what the selected devices hold, with the button that
/// writes it. It is hidden while there is none.
class ChangeList : public Page {
    Q_OBJECT

public:
    explicit ChangeList(QWidget* parent = nullptr);

    void present(const NetworkView& view) override;

signals:
    void discarded();

private:
    std::optional<Command> m_command;
    Card* m_card;
    RowTable* m_table;
    QPushButton* m_write = nullptr;
};

} // namespace fieldwatch::lon
