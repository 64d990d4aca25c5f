#pragma once

#include "protocols/core/command.h"
#include "protocols/profibus/fdl_station.h"
#include "protocols/profibus/gsd.h"

namespace fieldwatch::profibus {

struct ScanProgress {
    Address first = 0;
    Address last = 0;
    /// The one being asked.
    Address current = 0;
    /// A line for each station so far.
    QStringList found;
};

/// The jobs that take a few single requests: the scan, and changes to a slave that nobody need be running.
/// Each ends by giving its outcome to `finish`.
class RemoteManagement {
public:
    using Finish = std::function<void(Stage stage, const QString& detail, const QString& output)>;

    RemoteManagement(FdlStation& station, std::shared_ptr<const GsdLibrary> library)
        : m_station(station), m_library(std::move(library))
    {
    }
    Q_DISABLE_COPY_MOVE(RemoteManagement)
    ~RemoteManagement() = default;

    /// Asks each address for its FDL status, and each slave for its ident number. Throws an Error if a scan
    /// is running.
    void scan(Address first, Address last, const Finish& finish);
    void changeAddress(Address from, Address to, const Finish& finish);
    void setResponseDelay(Address slave, std::uint8_t bitTimes, const Finish& finish);
    void readDiagnosis(Address slave, const Finish& finish);
    void send(FdlRequest request, const Finish& finish);

    std::optional<ScanProgress> scanProgress() const;

private:
    using Next = std::function<void(const FdlConfirmation&)>;
    using WithDiagnosis = std::function<void(const DiagnosisHead&, const Bytes&)>;

    struct Scan : ScanProgress {
        Finish finish;
    };

    void ask(FdlRequest request, const Finish& finish, Next next);
    /// Goes on only if the request was taken.
    void require(FdlRequest request, const Finish& finish, Next next);
    void withDiagnosis(Address slave, const Finish& finish, WithDiagnosis next);
    void scanCurrent();
    void scanOn(const QString& finding);
    void confirmAddress(Address from, Address to, int triesLeft, const Finish& finish);

    FdlStation& m_station;
    std::shared_ptr<const GsdLibrary> m_library;
    std::optional<Scan> m_scan;
};

} // namespace fieldwatch::profibus
