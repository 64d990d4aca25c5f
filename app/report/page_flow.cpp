#include "app/report/page_flow.h"

#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace fieldwatch {

namespace {

constexpr double cellPadding = 4;
constexpr double rowPadding = 2.25;
constexpr double markWidth = 11;
constexpr PrintStyle cellStyle{8};
constexpr PrintStyle headStyle{7.5, true, ink::accent};

/// Numbers stand to the right, so they need more room before a text that follows.
double rightPaddingOf(const std::vector<ReportColumn>& columns, std::size_t column)
{
    const bool beforeText =
        columns[column].numeric && column + 1 < columns.size() && !columns[column + 1].numeric;
    return beforeText ? 3 * cellPadding : cellPadding;
}

double leadingOf(const PrintStyle& style)
{
    return style.size * 1.4;
}

QRectF inDots(const QRectF& box)
{
    return {box.topLeft() * PageFlow::dotsPerPoint, box.size() * PageFlow::dotsPerPoint};
}

QColor ratingInk(Rating rating)
{
    return rating == Rating::Good ? ink::good : rating == Rating::Fault ? ink::fault : ink::muted;
}

/// A tick, a triangle or an empty ring, so that a grey copy says the same.
void paintMark(QPainter& painter, QPointF centre, Rating rating)
{
    painter.save();
    painter.scale(PageFlow::dotsPerPoint, PageFlow::dotsPerPoint);
    painter.translate(centre);
    painter.setPen(QPen(ratingInk(rating), rating == Rating::Good ? 1.3 : 0.8, Qt::SolidLine, Qt::RoundCap,
                        Qt::RoundJoin));
    painter.setBrush(rating == Rating::Fault ? QBrush(ink::fault) : QBrush());
    if (rating == Rating::Good)
        painter.drawPolyline(QPolygonF({{-2.8, 0.2}, {-0.9, 2.2}, {2.8, -2.4}}));
    else if (rating == Rating::Fault)
        painter.drawPolygon(QPolygonF({{0, -2.6}, {2.9, 2.4}, {-2.9, 2.4}}));
    else
        painter.drawEllipse(QPointF(), 2.6, 2.6);
    painter.restore();
}

} // namespace

PageFlow::PageFlow(QPaintDevice& device, const QRectF& body)
    : m_device(device), m_body(body), m_y(body.top()), m_pages(1)
{
}

void PageFlow::newPage()
{
    m_pages.emplace_back();
    m_y = m_body.top();
}

void PageFlow::keep(double height)
{
    if (m_y + height > m_body.bottom() && m_y > m_body.top())
        newPage();
}

QFont PageFlow::fontOf(const PrintStyle& style) const
{
    QFont font;
    font.setFamilies({"Noto Sans", "Noto Sans CJK KR"});
    font.setPixelSize(qRound(style.size * dotsPerPoint));
    font.setBold(style.bold);
    // A ligature would keep a search of the PDF from finding "fire".
    font.setStyleStrategy(QFont::PreferNoShaping);
    return {font, &m_device};
}

QStringList PageFlow::wrap(const QString& text, const PrintStyle& style, double width) const
{
    const QFontMetricsF metrics(fontOf(style), &m_device);
    const auto fits = [&](const QString& line) {
        return metrics.horizontalAdvance(line) <= width * dotsPerPoint;
    };
    QStringList lines;
    for (const QString& given : text.normalized(QString::NormalizationForm_C).split('\n')) {
        // At blanks, which Qt would not keep to in Korean. Only a word that is too long is cut.
        QString line;
        const QString plain = given.simplified();
        for (const QString& word : fits(plain) ? QStringList(plain) : plain.split(' ')) {
            if (const QString longer = line.isEmpty() ? word : line + ' ' + word; fits(longer)) {
                line = longer;
                continue;
            }
            if (!line.isEmpty())
                lines << line;
            QTextLayout layout(word, fontOf(style), &m_device);
            QTextOption option;
            option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
            layout.setTextOption(option);
            layout.beginLayout();
            for (QTextLine part = layout.createLine(); part.isValid(); part = layout.createLine()) {
                part.setLineWidth(width * dotsPerPoint);
                lines << word.mid(part.textStart(), part.textLength());
            }
            layout.endLayout();
            line = lines.takeLast();
        }
        lines << line;
    }
    return lines;
}

void PageFlow::place(std::size_t page, const QRectF& box, const QString& text, const PrintStyle& style,
                     Qt::Alignment alignment)
{
    m_pages.at(page).emplace_back(
        [font = fontOf(style), dots = inDots(box), text, style, alignment](QPainter& painter) {
            const QFontMetricsF metrics(font, painter.device());
            const QString line =
                metrics.elidedText(text.simplified(), Qt::ElideRight, dots.width() + dotsPerPoint);
            const double left =
                alignment & Qt::AlignRight ? dots.right() - metrics.horizontalAdvance(line) : dots.left();
            painter.setFont(font);
            painter.setPen(style.color);
            painter.drawText(QPointF(left, dots.top() + style.size * 1.06 * dotsPerPoint), line);
        });
}

void PageFlow::fill(std::size_t page, const QRectF& box, const QColor& color)
{
    m_pages.at(page).emplace_back(
        [dots = inDots(box), color](QPainter& painter) { painter.fillRect(dots, color); });
}

void PageFlow::placeLine(const QRectF& box, const QString& line, PrintStyle style, Qt::Alignment alignment,
                         Rating rating, bool marked)
{
    if (rating == Rating::Fault || rating == Rating::Unknown)
        style.color = ratingInk(rating);
    if (!line.isEmpty())
        place(pageCount() - 1, box.adjusted(rating == Rating::None ? 0 : markWidth, 0, 0, 0), line, style,
              alignment);
    if (rating == Rating::None || !marked)
        return;
    const double textWidth = QFontMetricsF(fontOf(style), &m_device).horizontalAdvance(line) / dotsPerPoint;
    const double left = alignment & Qt::AlignRight ? box.right() - textWidth - markWidth : box.left();
    m_pages.back().emplace_back([centre = QPointF(left + 3.5, box.top() + style.size * 0.7),
                                 rating](QPainter& painter) { paintMark(painter, centre, rating); });
}

void PageFlow::paragraph(const QString& text, const PrintStyle& style, Rating rating)
{
    bool first = true;
    for (const QString& line : wrap(text, style, m_body.width() - (rating == Rating::None ? 0 : markWidth))) {
        keep(leadingOf(style));
        placeLine({m_body.left(), m_y, m_body.width(), 0}, line, style, Qt::AlignLeft, rating,
                  std::exchange(first, false));
        m_y += leadingOf(style);
    }
}

void PageFlow::callout(const QString& text)
{
    constexpr double margin = 6;
    const PrintStyle style;
    const QStringList lines = wrap(text, style, m_body.width() - 4 * margin);
    const double height = double(lines.size()) * leadingOf(style) + 2 * margin;
    keep(height);
    fill(pageCount() - 1, {m_body.left(), m_y, m_body.width(), height}, ink::caution);
    fill(pageCount() - 1, {m_body.left(), m_y, 2.5, height}, ink::fault);
    m_y += margin;
    for (const QString& line : lines) {
        keep(leadingOf(style));
        place(pageCount() - 1, {m_body.left() + 2 * margin, m_y, m_body.width(), 0}, line, style);
        m_y += leadingOf(style);
    }
    m_y += margin;
}

void PageFlow::pair(const QString& caption, const QString& value)
{
    constexpr double captionWidth = 80;
    const PrintStyle style{9};
    keep(leadingOf(style));
    place(pageCount() - 1, {m_body.left(), m_y, captionWidth, 0}, caption, {9, false, ink::muted});
    for (const QString& line : wrap(value, style, m_body.width() - captionWidth)) {
        keep(leadingOf(style));
        place(pageCount() - 1, {m_body.left() + captionWidth, m_y, m_body.width(), 0}, line, style);
        m_y += leadingOf(style);
    }
}

std::vector<double> PageFlow::widthsOf(const std::vector<ReportColumn>& columns) const
{
    const int shares =
        std::accumulate(columns.begin(), columns.end(), 0,
                        [](int sum, const ReportColumn& column) { return sum + column.share; });
    std::vector<double> widths(columns.size());
    std::ranges::transform(columns, widths.begin(), [&](const ReportColumn& column) {
        return m_body.width() * column.share / shares;
    });
    return widths;
}

PageFlow::WrappedRow PageFlow::wrapRow(const ReportRow& row, const std::vector<double>& widths,
                                       const PrintStyle& style) const
{
    WrappedRow wrapped;
    for (std::size_t column = 0; column < std::min(row.size(), widths.size()); ++column) {
        const ReportCell& cell = row[column];
        wrapped.push_back(
            {wrap(cell.text, style,
                  widths[column] - 2 * cellPadding - (cell.rating == Rating::None ? 0 : markWidth)),
             cell.rating});
    }
    return wrapped;
}

qsizetype PageFlow::linesOf(const WrappedRow& row)
{
    qsizetype lines = 0;
    for (const WrappedCell& cell : row)
        lines = std::max(lines, cell.lines.size());
    return lines;
}

void PageFlow::placeRow(WrappedRow& row, const std::vector<ReportColumn>& columns, const PrintStyle& style,
                        bool head)
{
    const auto room = qsizetype((m_body.bottom() - m_y - 2 * rowPadding) / leadingOf(style) + 0.01);
    const qsizetype lines = std::min(linesOf(row), std::max<qsizetype>(room, 1));
    const double height = double(lines) * leadingOf(style) + 2 * rowPadding;
    if (head)
        fill(pageCount() - 1, {m_body.left(), m_y, m_body.width(), height}, ink::band);
    const std::vector<double> widths = widthsOf(columns);
    double left = m_body.left();
    for (std::size_t column = 0; column < row.size(); left += widths[column++]) {
        WrappedCell& cell = row[column];
        for (qsizetype line = 0; line < lines && !cell.lines.isEmpty(); ++line) {
            placeLine({left + cellPadding, m_y + rowPadding + double(line) * leadingOf(style),
                       widths[column] - cellPadding - rightPaddingOf(columns, column), 0},
                      cell.lines.takeFirst(), style, columns[column].numeric ? Qt::AlignRight : Qt::AlignLeft,
                      cell.rating, line == 0);
        }
    }
    m_y += height;
    fill(pageCount() - 1, {m_body.left(), m_y - 0.4, m_body.width(), 0.4}, ink::rule);
}

void PageFlow::section(const QString& number, const ReportSection& section)
{
    const std::vector<double> widths = widthsOf(section.columns);
    const auto heightOf = [](const WrappedRow& row) {
        return double(linesOf(row)) * leadingOf(cellStyle) + 2 * rowPadding;
    };
    // A row stays whole, unless it would leave most of a page empty.
    const auto neededFor = [&](const WrappedRow& row) {
        return std::min(heightOf(row), m_body.height() / 4);
    };
    std::vector<WrappedRow> rows(section.rows.size());
    std::ranges::transform(section.rows, rows.begin(),
                           [&](const ReportRow& row) { return wrapRow(row, widths, cellStyle); });
    ReportRow titles;
    for (const ReportColumn& column : section.columns)
        titles.push_back({column.title});
    const auto placeHead = [&] {
        WrappedRow head = wrapRow(titles, widths, headStyle);
        placeRow(head, section.columns, headStyle, true);
    };

    constexpr double openingHeight = 88;
    // A short table is not parted at all.
    const std::size_t fewestRows = rows.size() <= 8 ? rows.size() : 3;
    double opening = openingHeight;
    for (std::size_t index = 0; index < std::min(rows.size(), fewestRows); ++index)
        opening += neededFor(rows[index]);
    keep(std::min(opening, m_body.height() / 3));
    const QString title = (number + ' ' + section.title).trimmed();
    paragraph(title, {10.5, true});
    if (!section.finding.text.isEmpty())
        paragraph(section.finding.text, {}, section.finding.rating);
    if (!section.note.isEmpty())
        paragraph(section.note, {7.5, false, ink::muted});
    skip(4);
    if (!rows.empty())
        placeHead();
    for (std::size_t index = 0; index < rows.size(); ++index) {
        // The last row does not go to a page of its own.
        const double follower = index + 2 == rows.size() && index > 0 ? neededFor(rows.back()) : 0;
        while (linesOf(rows[index]) > 0) {
            if (m_y + neededFor(rows[index]) + follower > m_body.bottom()) {
                newPage();
                paragraph(ReportText::tr("%1 (continued)").arg(title), {8.5, true, ink::muted});
                skip(3);
                placeHead();
            }
            placeRow(rows[index], section.columns, cellStyle, false);
        }
    }
    skip(14);
}

void PageFlow::paint(QPainter& painter, std::size_t page) const
{
    for (const auto& step : m_pages.at(page))
        step(painter);
}

} // namespace fieldwatch
