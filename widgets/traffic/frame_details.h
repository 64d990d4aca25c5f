#pragma once

#include "protocols/core/dissection.h"

#include <QSplitter>

class QTreeWidget;
class QTreeWidgetItem;

namespace fieldwatch {

class HexView;

/// One frame's field tree beside its bytes. Choosing either marks the other.
class FrameDetails : public QSplitter {
    Q_OBJECT

public:
    explicit FrameDetails(QWidget* parent = nullptr);

    void present(const Frame& frame, const Dissection& dissection);
    void clear();

signals:
    /// A filter term such as `source == 8`.
    void filterRequested(const QString& term);

private:
    void addFields(QTreeWidgetItem* parent, const std::vector<Field>& fields);
    void selectFieldAt(std::size_t offset);
    void showMenu(const QPoint& position);

    QTreeWidget* m_tree;
    HexView* m_hex;
};

} // namespace fieldwatch
