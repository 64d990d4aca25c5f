#include "tests/app/handover/pdf_text.h"

#include "tests/app/support/terminal_peer.h"

#include <QDir>
#include <QProcess>

namespace fieldwatch::testing {

QStringList pdfPages(const QByteArray& pdf, const QString& name)
{
    if (const QString folder = qEnvironmentVariable("FIELDWATCH_TEST_PICTURES");
        !folder.isEmpty() && QDir().mkpath(folder))
        writeFile(folder + '/' + name + ".pdf", pdf);
    QProcess reader;
    reader.start("pdftotext", {"-layout", "-enc", "UTF-8", "-", "-"});
    reader.write(pdf);
    reader.closeWriteChannel();
    if (!reader.waitForFinished(patience) || reader.exitCode() != 0)
        qFatal("pdftotext (poppler-utils) failed: %s", qPrintable(reader.errorString()));
    QStringList pages = QString::fromUtf8(reader.readAllStandardOutput()).split('\f', Qt::SkipEmptyParts);
    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

} // namespace fieldwatch::testing
