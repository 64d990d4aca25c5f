#pragma once

#include "widgets/profibus/page.h"

class QVBoxLayout;

namespace fieldwatch {
class Card;
class RowTable;
} // namespace fieldwatch

namespace fieldwatch::profibus {

/// The link's GSD files, with what is worth knowing of each. Files and folders can be dropped on it.
class LibraryPage final : public Page {
    Q_OBJECT

public:
    explicit LibraryPage(const PanelContext& context);

    void present(const PageView& view) override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeFileCard();
    void add(const QStringList& paths);
    void removeChosen();
    void store(const std::vector<Attachment>& files);
    void showDevice();

    RowTable* m_files = nullptr;
    QPushButton* m_remove = nullptr;
    Card* m_device = nullptr;
    QVBoxLayout* m_facts = nullptr;
};

} // namespace fieldwatch::profibus
