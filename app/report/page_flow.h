#pragma once

#include "protocols/core/report.h"

#include <QColor>
#include <QFont>
#include <QRectF>

#include <functional>

class QPainter;
class QPaintDevice;

namespace fieldwatch {

/// Paper has one palette, whatever the window's theme.
namespace ink {
inline constexpr QColor text(0x1B, 0x24, 0x30);
inline constexpr QColor muted(0x5A, 0x66, 0x75);
inline constexpr QColor accent(0x1D, 0x4E, 0x89);
inline constexpr QColor rule(0xCF, 0xD6, 0xDE);
inline constexpr QColor band(0xEA, 0xEF, 0xF5);
inline constexpr QColor good(0x1E, 0x7B, 0x45);
inline constexpr QColor fault(0xB4, 0x3C, 0x0A);
inline constexpr QColor caution(0xFD, 0xF3, 0xDF);
} // namespace ink

struct PrintStyle {
    /// In points.
    double size = 8.5;
    bool bold = false;
    QColor color = ink::text;
};

/// Lays text and tables out from the top down, over as many pages as they need. Nothing is painted until all
/// pages are known, so each can say how many there are. Lengths are in points, and no text is taken for
/// markup.
class PageFlow {
public:
    /// The device's units in a point. Fonts have whole pixel sizes, so it must be fine.
    static constexpr int dotsPerPoint = 10;

    PageFlow(QPaintDevice& device, const QRectF& body);

    const QRectF& body() const { return m_body; }
    double y() const { return m_y; }
    std::size_t pageCount() const { return m_pages.size(); }
    void newPage();
    /// Starts a new page unless that much is left.
    void keep(double height);
    void skip(double height) { m_y += height; }

    void paragraph(const QString& text, const PrintStyle& style, Rating rating = Rating::None);
    /// On a tinted ground.
    void callout(const QString& text);
    /// A value beside its caption.
    void pair(const QString& caption, const QString& value);
    /// The title stays with the first rows. On each further page it and the column heads are repeated.
    void section(const QString& number, const ReportSection& section);

    /// These stand anywhere on a page, and do not move y(). Text is cut to one line.
    void place(std::size_t page, const QRectF& box, const QString& text, const PrintStyle& style,
               Qt::Alignment alignment = Qt::AlignLeft);
    void fill(std::size_t page, const QRectF& box, const QColor& color);

    void paint(QPainter& painter, std::size_t page) const;

private:
    struct WrappedCell {
        QStringList lines;
        Rating rating = Rating::None;
    };
    using WrappedRow = std::vector<WrappedCell>;

    QFont fontOf(const PrintStyle& style) const;
    QStringList wrap(const QString& text, const PrintStyle& style, double width) const;
    WrappedRow wrapRow(const ReportRow& row, const std::vector<double>& widths,
                       const PrintStyle& style) const;
    void placeLine(const QRectF& box, const QString& line, PrintStyle style, Qt::Alignment alignment,
                   Rating rating, bool marked);
    /// Takes as many lines off `row` as the page has room for.
    void placeRow(WrappedRow& row, const std::vector<ReportColumn>& columns, const PrintStyle& style,
                  bool head);
    std::vector<double> widthsOf(const std::vector<ReportColumn>& columns) const;
    static qsizetype linesOf(const WrappedRow& row);

    QPaintDevice& m_device;
    QRectF m_body;
    double m_y;
    std::vector<std::vector<std::function<void(QPainter&)>>> m_pages;
};

} // namespace fieldwatch
