#include "tests/app/cli/cli_process.h"

#include <QJsonDocument>

#include <sys/resource.h>
#include <unistd.h>

namespace fieldwatch::testing {

CliProcess::CliProcess(const QStringList& arguments, const Limits& limits)
{
    constexpr uid_t nobody = 65534;
    QString program = programPath("fieldwatch-cli");
    const bool dropRoot = limits.unprivileged && ::geteuid() == 0;
    // The build folder may be closed to other users.
    if (dropRoot && QFile::copy(program, m_copy.filePath("fieldwatch-cli"))) {
        QFile::setPermissions(m_copy.path(),
                              QFile::permissions(m_copy.path()) | QFile::ReadOther | QFile::ExeOther);
        program = m_copy.filePath("fieldwatch-cli");
    }
    m_process.setChildProcessModifier([limits, dropRoot] {
        const rlimit size{rlim_t(limits.largestFile.value_or(0)), rlim_t(limits.largestFile.value_or(0))};
        if ((limits.largestFile && ::setrlimit(RLIMIT_FSIZE, &size) != 0) ||
            (dropRoot && (::setgid(nobody) != 0 || ::setuid(nobody) != 0)))
            ::_exit(99);
    });
    QObject::connect(&m_process, &QProcess::readyReadStandardOutput,
                     [this] { output += m_process.readAllStandardOutput(); });
    QObject::connect(&m_process, &QProcess::readyReadStandardError,
                     [this] { errors += m_process.readAllStandardError(); });
    m_process.start(program,
                    (arguments.contains("--language") ? QStringList() : QStringList{"--language", "en"}) +
                        arguments);
}

CliProcess::~CliProcess()
{
    kill();
}

int CliProcess::finish(const QByteArray& input)
{
    m_process.write(input);
    m_process.closeWriteChannel();
    const bool ended = eventually([this] { return m_process.state() == QProcess::NotRunning; });
    return ended && m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
}

int CliProcess::terminate()
{
    m_process.terminate();
    return finish();
}

void CliProcess::kill()
{
    m_process.kill();
    m_process.waitForFinished();
}

std::vector<QJsonObject> CliProcess::json() const
{
    std::vector<QJsonObject> lines;
    for (const QByteArray& line : output.left(output.lastIndexOf('\n') + 1).split('\n')) {
        if (!line.isEmpty())
            lines.push_back(QJsonDocument::fromJson(line).object());
    }
    return lines;
}

} // namespace fieldwatch::testing
