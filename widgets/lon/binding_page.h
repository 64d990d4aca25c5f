#pragma once

#include "widgets/lon/page.h"

class QComboBox;
class QSpinBox;

namespace fieldwatch::lon {

/// Every connection of the network: those read from the devices, and those only seen in the traffic.
class BindingPage : public Page {
    Q_OBJECT

public:
    explicit BindingPage(QWidget* parent = nullptr);

    void present(const NetworkView& view) override;

private:
    struct Binding {
        FrameNumber frame = 0;
        /// The device and the variable, where the service can be changed.
        QStringList arguments;
        Service service = Service::Acknowledged;
        int retries = 0;
    };

    void takeSelection();

    NetworkView m_view;
    std::map<RowId, Binding> m_bindings;
    RowTable* m_table;
    QComboBox* m_service;
    QSpinBox* m_retries;
    QPushButton* m_apply = nullptr;
};

} // namespace fieldwatch::lon
