#pragma once

#include "app/report/report_document.h"

namespace fieldwatch {

/// The report on A4, with its fonts embedded. It needs a QGuiApplication, and may run on any thread.
/// `progress` is told the share that is done, and may throw to cancel.
QByteArray toPdf(const ReportDocument& document, const std::function<void(double)>& progress);

} // namespace fieldwatch
