#pragma once

#include <QString>

#include <vector>

namespace fieldwatch::profibus {

/// One statement of a GSD file, without comments and with its continuation lines joined:
/// `Key(index) = value`, where all but the key may be missing.
struct GsdLine {
    /// Of its first physical line, from 1.
    int number = 0;
    /// As spelt, and in lower case.
    QString name;
    QString key;
    QString index;
    QString value;
    /// A quotation mark was not closed.
    bool openQuote = false;
};

/// Whether `text` has the line "#Profibus_DP".
bool hasGsdMarker(QStringView text);
/// The statements of the #Profibus_DP section. Lines end in '\n'.
std::vector<GsdLine> splitGsdLines(QStringView text);

} // namespace fieldwatch::profibus
