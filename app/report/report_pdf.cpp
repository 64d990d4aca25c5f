#include "app/report/report_pdf.h"

#include "app/report/page_flow.h"
#include "protocols/core/error.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace fieldwatch {

namespace {

/// Within A4's 595 by 842 points, with room for punching.
constexpr QRectF reportBody(56, 68, 493, 714);
constexpr PrintStyle marginStyle{7.5, false, ink::muted};

QString programName()
{
    return ("Fieldwatch " + QCoreApplication::applicationVersion()).trimmed();
}

void addTitle(PageFlow& flow, const ReportDocument& document)
{
    flow.fill(0, {0, 0, 596, 14}, ink::accent);
    flow.skip(-14);
    flow.paragraph(ReportText::tr("Commissioning report"), {22, true, ink::accent});
    flow.paragraph(document.site, {14, true});
    flow.skip(8);
    for (const ReportRow& row : document.particulars)
        flow.pair(row.front().text, row.back().text);
    flow.skip(10);
    for (const QString& caution : document.cautions) {
        flow.callout(caution);
        flow.skip(10);
    }
}

/// The title of the chapter with which each page begins, where that changes.
using ChapterStarts = std::map<std::size_t, QString>;

/// A chapter follows on the same page if `room` is left there.
void startChapter(PageFlow& flow, ChapterStarts& starts, const QString& title, double room)
{
    flow.skip(12);
    flow.keep(room);
    starts[flow.y() > reportBody.top() ? flow.pageCount() : flow.pageCount() - 1] = title;
}

void addChapterTitle(PageFlow& flow, const QString& title, const QString& subtitle)
{
    flow.paragraph(title, {14, true, ink::accent});
    if (!subtitle.isEmpty())
        flow.paragraph(subtitle, {9, false, ink::muted});
    flow.fill(flow.pageCount() - 1, {reportBody.left(), flow.y() + 3, reportBody.width(), 1}, ink::accent);
    flow.skip(12);
}

void addChapter(PageFlow& flow, int number, const ReportChapter& chapter)
{
    addChapterTitle(flow, QString::number(number) + ' ' + chapter.title, chapter.subtitle);
    int part = 0;
    for (const ReportSection& section : chapter.sections)
        flow.section(QString("%1.%2").arg(number).arg(++part), section);
}

void addSignatures(PageFlow& flow, const ReportDocument& document)
{
    constexpr double gap = 28;
    constexpr double lineHeight = 36;
    flow.keep(4 * lineHeight);
    const std::size_t page = flow.pageCount() - 1;
    const double width = (reportBody.width() - gap) / 2;
    for (const bool customer : {false, true}) {
        const double left = reportBody.left() + (customer ? width + gap : 0);
        double y = flow.y();
        flow.place(page, {left, y, width, 0},
                   customer ? ReportText::tr("Accepted for the customer") : ReportText::tr("Commissioned by"),
                   {10.5, true});
        if (!customer)
            flow.place(page, {left, y + lineHeight - 6, width, 0}, document.engineer, {10});
        y += 10;
        for (const QString& caption :
             {ReportText::tr("Full name"), ReportText::tr("Date"), ReportText::tr("Signature")}) {
            y += lineHeight;
            flow.fill(page, {left, y, width, 0.6}, ink::muted);
            flow.place(page, {left, y + 2, width, 0}, caption, marginStyle);
        }
    }
    flow.skip(4 * lineHeight);
}

void addHandover(PageFlow& flow, int number, const ReportDocument& document)
{
    addChapterTitle(flow, QString::number(number) + ' ' + ReportText::tr("Handover"), {});
    flow.paragraph(ReportText::tr("Remarks"), {10.5, true});
    if (!document.remarks.isEmpty())
        flow.paragraph(document.remarks, {9});
    for (int line = 0; line < 3; ++line) {
        flow.keep(22);
        flow.skip(22);
        flow.fill(flow.pageCount() - 1, {reportBody.left(), flow.y(), reportBody.width(), 0.4}, ink::rule);
    }
    flow.skip(22);
    addSignatures(flow, document);
    flow.paragraph(ReportText::tr("In order"), {7.5}, Rating::Good);
    flow.paragraph(ReportText::tr("A fault, or errors to be looked into"), {7.5}, Rating::Fault);
    flow.paragraph(ReportText::tr("Unknown, not tested or incomplete"), {7.5}, Rating::Unknown);
    flow.skip(4);
    flow.paragraph(
        ReportText::tr(
            "This report records what Fieldwatch saw on the links. Counts run from each link's last start. Fieldwatch is not an approved fire receiver or interlocking, and this report replaces no statutory inspection."),
        marginStyle);
}

void addMargins(PageFlow& flow, const ReportDocument& document, const ChapterStarts& chapterStarts)
{
    const QRectF head(reportBody.left(), 36, reportBody.width() * 0.6, 0);
    const QRectF foot(reportBody.left(), reportBody.bottom() + 18, reportBody.width(), 0);
    for (std::size_t page = 0; page < flow.pageCount(); ++page) {
        if (page > 0) {
            flow.place(page, head, ReportText::tr("Commissioning report") + " · " + document.site,
                       marginStyle);
            flow.place(page, {head.right() + 10, head.top(), reportBody.right() - head.right() - 10, 0},
                       std::prev(chapterStarts.upper_bound(page))->second, marginStyle, Qt::AlignRight);
            flow.fill(page, {head.left(), head.top() + 14, reportBody.width(), 0.4}, ink::rule);
        }
        flow.fill(page, {foot.left(), foot.top() - 4, foot.width(), 0.4}, ink::rule);
        flow.place(page, foot, programName() + " · " + reportTime(document.time), marginStyle);
        flow.place(page, foot, ReportText::tr("Page %1 of %2").arg(page + 1).arg(flow.pageCount()),
                   marginStyle, Qt::AlignRight);
    }
}

} // namespace

QByteArray toPdf(const ReportDocument& document, const std::function<void(double)>& progress)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(72 * PageFlow::dotsPerPoint);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setTitle(ReportText::tr("Commissioning report") + ": " + document.site);
    writer.setCreator(programName());

    PageFlow flow(writer, reportBody);
    int number = 1;
    constexpr double chapterRoom = 310;
    constexpr double handoverRoom = 380;
    ChapterStarts chapterStarts{{0, ReportText::tr("Summary")}};
    addTitle(flow, document);
    addChapter(flow, number, {ReportText::tr("Summary"), {}, document.summary});
    for (const ReportChapter& chapter : document.chapters) {
        progress(0.5 * double(number - 1) / double(document.chapters.size()));
        startChapter(flow, chapterStarts, chapter.title, chapterRoom);
        addChapter(flow, ++number, chapter);
    }
    startChapter(flow, chapterStarts, ReportText::tr("Handover"), handoverRoom);
    addHandover(flow, ++number, document);
    addMargins(flow, document, chapterStarts);

    QPainter painter;
    if (!painter.begin(&writer))
        throw Error(ReportText::tr("This system cannot make a PDF file."));
    for (std::size_t page = 0; page < flow.pageCount(); ++page) {
        progress(0.5 + 0.5 * double(page) / double(flow.pageCount()));
        if (page > 0)
            writer.newPage();
        flow.paint(painter, page);
    }
    painter.end();
    return buffer.data();
}

} // namespace fieldwatch
