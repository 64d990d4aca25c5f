#pragma once

#include "widgets/lon/page.h"

class QCheckBox;
class QLineEdit;

namespace fieldwatch::lon {

/// Every property of a device, editable by its type or as bytes, and the device's property file.
class PropertyPage : public Page {
    Q_OBJECT

public:
    explicit PropertyPage(QWidget* parent = nullptr);

    void present(const NetworkView& view) override;

private:
    std::optional<std::size_t> chosen() const;
    Row rowOf(std::size_t index) const;
    void presentEditor();
    void takeText(const QString& text);
    void draftChosen(const Bytes& value);
    void save();
    void load();

    NetworkView m_view;
    /// Whose value the editor holds.
    std::pair<DeviceId, std::optional<std::size_t>> m_edited;
    /// Why the editor's text is no value.
    QString m_mistake;
    Card* m_card;
    RowTable* m_table;
    QLabel* m_limitation;
    QLineEdit* m_value;
    QCheckBox* m_asBytes;
    QLabel* m_help;
    QPushButton* m_previous = nullptr;
    QPushButton* m_default = nullptr;
    QPushButton* m_read = nullptr;
    QPushButton* m_save = nullptr;
    QPushButton* m_load = nullptr;
};

} // namespace fieldwatch::lon
