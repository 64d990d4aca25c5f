#pragma once

#include "app/station/station.h"
#include "protocols/core/report.h"

namespace fieldwatch {

/// What the engineer adds to a commissioning report.
struct ReportRequest {
    QString site;
    QString customer;
    QString engineer;
    QString remarks;
    /// The journal is read from here on.
    Time since{};
    bool checklists = true;
};

/// A station at one moment. It shares nothing that changes, so another thread may make the report from it.
struct StationSnapshot {
    struct LinkState {
        LinkConfig config;
        const Protocol* protocol = nullptr;
        std::shared_ptr<const Engine> engine;
        std::shared_ptr<const Monitor> monitor;
        LinkStatus status;
    };

    Time time{};
    QString dataFolder;
    std::vector<LinkState> links;
    std::vector<Alarm> alarms;
};

StationSnapshot snapshotOf(Station& station);

struct ReportChapter {
    QString title;
    QString subtitle;
    std::vector<ReportSection> sections;
};

/// A commissioning report's content, without its layout.
struct ReportDocument {
    QString site;
    Time time{};
    /// Pairs of caption and value, under the title.
    std::vector<ReportRow> particulars;
    /// What a reader must know before trusting it.
    QStringList cautions;
    /// On the first pages.
    std::vector<ReportSection> summary;
    std::vector<ReportChapter> chapters;
    QString remarks;
    QString engineer;
};

/// Reads the journal, and throws an Error if it cannot.
ReportDocument composeReport(const StationSnapshot& station, const ReportRequest& request);

} // namespace fieldwatch
