#pragma once

#include "protocols/core/dissection.h"

#include <QAbstractScrollArea>

namespace fieldwatch {

/// A frame's bytes in hex, and as characters where there is room, with one field's bytes marked.
class HexView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit HexView(QWidget* parent = nullptr);

    void setBytes(ByteView bytes);
    void setMarked(ByteRange range);
    const Bytes& bytes() const { return m_bytes; }
    ByteRange marked() const { return m_marked; }
    /// In the viewport.
    QRect rectOf(std::size_t offset) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {sizeHint().width(), 0}; }

signals:
    void byteClicked(std::size_t offset);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    std::size_t perLine() const;
    int characterWidth() const;
    void updateRange();

    Bytes m_bytes;
    ByteRange m_marked;
};

} // namespace fieldwatch
