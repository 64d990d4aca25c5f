#pragma once

#include "protocols/profibus/slave_setup.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace fieldwatch {
class RowTable;
} // namespace fieldwatch

namespace fieldwatch::profibus {

/// Chooses a device, fills its slots from the GSD file's modules, and sets parameters by their named choices.
class SetupEditor : public QWidget {
    Q_OBJECT

public:
    /// The library has at least one device.
    explicit SetupEditor(std::shared_ptr<const GsdLibrary> library, QWidget* parent = nullptr);

    const SlaveSetup& setup() const { return m_setup; }
    void setSetup(const SlaveSetup& setup);

signals:
    void changed();

private:
    QLayout* makeHead();
    QLayout* makeCatalogue();
    QLayout* makeSlots();
    void chooseDevice(int index);
    void addModule();
    void removeModule();
    void showCatalogue();
    void showSlots();
    void showParameters();
    QWidget* makeParameterEditor(const GsdParameter& parameter, std::optional<std::size_t> slot,
                                 std::size_t place);
    /// Empty for the device itself.
    std::optional<std::size_t> currentSlot() const;

    std::shared_ptr<const GsdLibrary> m_library;
    SlaveSetup m_setup;

    QComboBox* m_device = nullptr;
    QSpinBox* m_address = nullptr;
    QSpinBox* m_watchdog = nullptr;
    QLineEdit* m_filter = nullptr;
    RowTable* m_catalogue = nullptr;
    RowTable* m_slots = nullptr;
    QPushButton* m_add = nullptr;
    QPushButton* m_remove = nullptr;
    QLabel* m_parameterTitle = nullptr;
    QFormLayout* m_parameters = nullptr;
};

} // namespace fieldwatch::profibus
