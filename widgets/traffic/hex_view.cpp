#include "widgets/traffic/hex_view.h"

#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace fieldwatch {

namespace {

/// In characters: the offset before the bytes, and the margins.
constexpr int offsetColumns = 5;
constexpr int spareColumns = 3;

} // namespace

HexView::HexView(QWidget* parent) : QAbstractScrollArea(parent)
{
    setFont(monospaceFont(font()));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Bytes"));
}

int HexView::characterWidth() const
{
    return fontMetrics().horizontalAdvance('0');
}

std::size_t HexView::perLine() const
{
    return width() / characterWidth() >= offsetColumns + spareColumns + 16 * 4 ? 16 : 8;
}

QSize HexView::sizeHint() const
{
    return {characterWidth() * (offsetColumns + 1 + 8 * 3), em(this) * 6};
}

QRect HexView::rectOf(std::size_t offset) const
{
    const int line = int(offset / perLine()) - verticalScrollBar()->value();
    return {characterWidth() * (offsetColumns + int(offset % perLine()) * 3) - characterWidth() / 2,
            em(this) / 4 + line * fontMetrics().height(), characterWidth() * 3, fontMetrics().height()};
}

void HexView::setBytes(ByteView bytes)
{
    m_bytes = toBytes(bytes);
    m_marked = {};
    updateRange();
    verticalScrollBar()->setValue(0);
    viewport()->update();
}

void HexView::setMarked(ByteRange range)
{
    m_marked = range;
    if (range.length > 0 && !viewport()->rect().contains(rectOf(range.offset)))
        verticalScrollBar()->setValue(int(range.offset / perLine()));
    viewport()->update();
}

void HexView::updateRange()
{
    const int visible = std::max(1, (viewport()->height() - em(this) / 4) / fontMetrics().height());
    verticalScrollBar()->setPageStep(visible);
    verticalScrollBar()->setRange(0,
                                  std::max(0, int((m_bytes.size() + perLine() - 1) / perLine()) - visible));
}

void HexView::resizeEvent(QResizeEvent* /*event*/)
{
    updateRange();
}

void HexView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(viewport());
    painter.setFont(font());
    const bool letters = viewport()->width() / characterWidth() > offsetColumns + int(perLine()) * 4;
    for (std::size_t offset = std::size_t(verticalScrollBar()->value()) * perLine(); offset < m_bytes.size();
         ++offset) {
        const QRect cell = rectOf(offset);
        if (cell.top() > viewport()->height())
            break;
        const int column = int(offset % perLine());
        const QRect letter(characterWidth() * (offsetColumns + int(perLine()) * 3 + 1 + column), cell.top(),
                           characterWidth(), cell.height());
        if (offset >= m_marked.offset && offset - m_marked.offset < m_marked.length) {
            painter.fillRect(cell, palette().highlight());
            if (letters)
                painter.fillRect(letter, palette().highlight());
        }
        const std::uint8_t byte = m_bytes[offset];
        painter.setPen(theme.text);
        painter.drawText(cell, Qt::AlignCenter, toHex({&byte, 1}));
        painter.setPen(theme.muted);
        if (letters)
            painter.drawText(letter, Qt::AlignCenter, byte > 0x20 && byte < 0x7F ? QChar(byte) : QChar('.'));
        if (column == 0)
            painter.drawText(QRect(0, cell.top(), cell.left() - characterWidth() / 2, cell.height()),
                             Qt::AlignRight | Qt::AlignVCenter, QString::number(offset));
    }
}

void HexView::mousePressEvent(QMouseEvent* event)
{
    for (std::size_t offset = 0; offset < m_bytes.size(); ++offset) {
        if (rectOf(offset).contains(event->pos()))
            emit byteClicked(offset);
    }
}

} // namespace fieldwatch
