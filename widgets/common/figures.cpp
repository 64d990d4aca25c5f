#include "widgets/common/figures.h"

#include <QLocale>

namespace fieldwatch {

QString dash()
{
    return QStringLiteral("–");
}

QString countText(std::int64_t count)
{
    return QLocale(QLocale::English).toString(qlonglong(count));
}

QString percentText(double share, int decimals)
{
    return QString::number(share * 100, 'f', decimals) + " %";
}

} // namespace fieldwatch
