#pragma once

#include "protocols/core/engine.h"
#include "protocols/core/event.h"
#include "protocols/core/link_setup.h"

#include <QCoreApplication>

namespace fieldwatch {

/// The translation context of the commissioning report.
class ReportText {
    Q_DECLARE_TR_FUNCTIONS(ReportText)
};

/// In rising order of concern. It is printed as a mark beside the words.
enum class Rating : std::uint8_t { None, Good, Unknown, Fault };

struct ReportCell {
    QString text;
    Rating rating = Rating::None;
};

struct ReportColumn {
    QString title;
    /// Of the page's width, against the other columns.
    int share = 1;
    bool numeric = false;
};

using ReportRow = std::vector<ReportCell>;

/// A titled table. All its texts are plain.
struct ReportSection {
    QString title;
    /// The result in one line. If it has a rating, it is repeated in the report's summary.
    ReportCell finding;
    QString note;
    std::vector<ReportColumn> columns;
    std::vector<ReportRow> rows;
    /// It has a row for every point, and the user may leave those out.
    bool checklist = false;
};

/// What is known of a link when a report is made.
struct LinkFacts {
    /// Its settings are validated, and carry their files.
    const LinkSetup& setup;
    const Engine& engine;
    /// It came from `engine`.
    const Monitor& monitor;
    /// False: all that the monitor holds is old.
    bool connected = false;
    /// The link's lines in the category Operator during the work, oldest first.
    const std::vector<Event>& journal;
};

/// Implemented by a Protocol that has sections for the commissioning report.
class ReportSource {
public:
    virtual ~ReportSource() = default;

    /// Nothing that is unknown or old may be Good.
    virtual std::vector<ReportSection> report(const LinkFacts& link) const = 0;
};

/// Counts the stations of a link against those that its settings expect.
class StationTally {
public:
    /// `state` is Good for one that is there and well, Fault for one that is missing, and else Unknown.
    void add(bool expected, Rating state);
    /// For one that is there, and reports trouble.
    void addTroubled(bool expected);
    ReportCell finding() const;

private:
    int m_expected = 0;
    int m_expectedFound = 0;
    int m_othersFound = 0;
    int m_missing = 0;
    int m_troubled = 0;
    int m_unknown = 0;
};

ReportCell countCell(std::int64_t count);
/// Marked if it is not zero.
ReportCell errorCell(std::int64_t count);
ReportCell unknownCell();
ReportCell yesOrNoCell(bool yes);
/// "3 of 8 passed", which is Good only when all of some have.
ReportCell progressCell(const QString& pattern, std::size_t done, std::size_t all);
/// Local "2026-01-05 09:30:00".
QString reportTime(Time time);

struct NamedCount {
    QString name;
    std::int64_t count = 0;
};

/// `heard` is false if there was no traffic to count in, which makes zeros meaningless.
ReportSection errorSection(const QString& title, const std::vector<NamedCount>& counts, bool heard);

} // namespace fieldwatch
