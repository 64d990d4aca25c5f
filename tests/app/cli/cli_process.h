#pragma once

#include "tests/app/support/terminal_peer.h"

#include <QJsonObject>
#include <QProcess>

namespace fieldwatch::testing {

/// fieldwatch-cli, running in English.
class CliProcess {
public:
    struct Limits {
        /// Root may open and write anything, so as root this runs it as nobody.
        bool unprivileged = false;
        /// Stands in for a full disk.
        std::optional<int> largestFile;
    };

    explicit CliProcess(const QStringList& arguments, const Limits& limits = {false, std::nullopt});
    Q_DISABLE_COPY_MOVE(CliProcess)
    ~CliProcess();

    /// Returns the exit status, or -1 after a crash.
    int finish(const QByteArray& input = {});
    int terminate();
    void kill();
    bool says(const QString& text)
    {
        return eventually([&] { return errors.contains(text); });
    }
    /// The whole lines of the output so far.
    std::vector<QJsonObject> json() const;

    QByteArray output;
    QString errors;

private:
    QTemporaryDir m_copy;
    QProcess m_process;
};

} // namespace fieldwatch::testing
