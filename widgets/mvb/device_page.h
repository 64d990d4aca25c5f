#pragma once

#include "widgets/mvb/page.h"

namespace fieldwatch {
class Card;
}

namespace fieldwatch::mvb {

/// The device list, and the chosen device's status word bit by bit.
class DevicePage final : public Page {
    Q_OBJECT

public:
    explicit DevicePage(QWidget* parent = nullptr);

    void present(const BusView& view) override;

private:
    void presentFlags();
    static Cell cellOf(const BusView& view, const Device& device, std::size_t column);
    static QString classOf(const BusView& view, const Device& device);

    BusView m_view;
    Card* m_listCard;
    Card* m_flagCard;
    RowTable* m_table;
    RowTable* m_flags;
};

} // namespace fieldwatch::mvb
