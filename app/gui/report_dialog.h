#pragma once

class QWidget;

namespace fieldwatch {

class Station;

/// Asks for a commissioning report's particulars and its file, and writes it while supervision goes on.
void askForReport(QWidget* parent, Station& station);

} // namespace fieldwatch
