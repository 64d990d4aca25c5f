#include "protocols/core/text_limits.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"

namespace fieldwatch {

void checkLines(QStringView text, const QString& fileName, qsizetype mostLines)
{
    for (qsizetype number = 1, start = 0; start < text.size(); ++number) {
        const qsizetype found = text.indexOf('\n', start);
        const qsizetype end = found < 0 ? text.size() : found;
        if (number > mostLines)
            throw Error(CoreText::tr("%1 has more than the limit of %2 lines.")
                            .arg(fileName, QString::number(mostLines)));
        if (end - start > longestTextFileLine)
            throw Error(CoreText::tr("%1, line %2: the line is longer than the limit of %3 characters.")
                            .arg(fileName, QString::number(number), QString::number(longestTextFileLine)));
        start = end + 1;
    }
}

} // namespace fieldwatch
