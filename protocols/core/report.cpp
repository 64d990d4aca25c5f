#include "protocols/core/report.h"

#include "protocols/core/repeated_hour.h"

namespace fieldwatch {

void StationTally::add(bool expected, Rating state)
{
    m_expected += int(expected);
    if (state == Rating::Good)
        ++(expected ? m_expectedFound : m_othersFound);
    else
        ++(state == Rating::Fault ? m_missing : m_unknown);
}

void StationTally::addTroubled(bool expected)
{
    add(expected, Rating::Good);
    ++m_troubled;
}

ReportCell StationTally::finding() const
{
    QStringList parts{m_expected > 0
                          ? ReportText::tr("%1 of %2 expected found").arg(m_expectedFound).arg(m_expected)
                          : ReportText::tr("%1 found, with no list to compare with").arg(m_othersFound)};
    if (m_expected > 0 && m_othersFound > 0)
        parts << ReportText::tr("%1 more found").arg(m_othersFound);
    if (m_missing > 0)
        parts << ReportText::tr("%1 missing").arg(m_missing);
    if (m_troubled > 0)
        parts << ReportText::tr("%1 with a fault").arg(m_troubled);
    if (m_unknown > 0)
        parts << ReportText::tr("%1 unknown").arg(m_unknown);
    // Without a list, nobody can say that none is missing.
    const bool complete = m_expected > 0 && m_unknown == 0;
    return {parts.join("; "), m_missing + m_troubled > 0 ? Rating::Fault
                              : complete                 ? Rating::Good
                                                         : Rating::Unknown};
}

ReportCell countCell(std::int64_t count)
{
    return {QString::number(count)};
}

ReportCell errorCell(std::int64_t count)
{
    return {QString::number(count), count > 0 ? Rating::Fault : Rating::None};
}

ReportCell unknownCell()
{
    return {ReportText::tr("Unknown"), Rating::Unknown};
}

ReportCell yesOrNoCell(bool yes)
{
    return {yes ? ReportText::tr("Yes") : ReportText::tr("No")};
}

ReportCell progressCell(const QString& pattern, std::size_t done, std::size_t all)
{
    return {pattern.arg(done).arg(all), all > 0 && done == all ? Rating::Good : Rating::Unknown};
}

QString reportTime(Time time)
{
    return toLocalText(time).section('.', 0, 0) + offsetIfRepeated(time);
}

ReportSection errorSection(const QString& title, const std::vector<NamedCount>& counts, bool heard)
{
    ReportSection section{.title = title,
                          .columns = {{ReportText::tr("Counter"), 5}, {ReportText::tr("Count"), 1, true}}};
    std::int64_t total = 0;
    for (const auto& [name, count] : counts) {
        section.rows.push_back({{name}, heard || count > 0 ? errorCell(count) : unknownCell()});
        total += count;
    }
    if (total > 0)
        section.finding = {ReportText::tr("%1 counted").arg(total), Rating::Fault};
    else if (heard)
        section.finding = {ReportText::tr("None counted"), Rating::Good};
    else
        section.finding = {ReportText::tr("Unknown: no traffic was heard"), Rating::Unknown};
    return section;
}

} // namespace fieldwatch
