#pragma once

#include <QStringList>

namespace fieldwatch::testing {

/// Each page as poppler's pdftotext lays it out, with every run of blanks as one. It keeps a copy of the file
/// as $FIELDWATCH_TEST_PICTURES/NAME.pdf, if that variable is set.
QStringList pdfPages(const QByteArray& pdf, const QString& name);

} // namespace fieldwatch::testing
