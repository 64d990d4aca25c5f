#include "tests/app/support/terminal_peer.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace fieldwatch::testing {

/// Tries what `cmake --install` puts in place.
class InstalledFilesTest : public QObject {
    Q_OBJECT

    struct Outcome {
        int status = -1;
        QString output;
    };

    static Outcome execute(const QString& program, const QStringList& arguments)
    {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        if (!process.waitForFinished(4 * patience) || process.exitStatus() != QProcess::NormalExit)
            return {-1, program + ": " + process.errorString()};
        return {process.exitCode(), QString::fromUtf8(process.readAll())};
    }

    static QStringList matches(const QString& text, const QString& pattern)
    {
        QStringList found;
        for (const auto& match :
             QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
            found << match.captured(1);
        return found;
    }

    QString installed(const QString& path) const { return m_prefix.filePath("with blank/" + path); }

    QString textOf(const QString& path) const
    {
        QFile file(installed(path));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    QTemporaryDir m_prefix;

private slots:
    void initTestCase()
    {
        qputenv("LC_ALL", "C.UTF-8");
        const Outcome outcome =
            execute(CMAKE_PROGRAM, {"--install", BUILD_FOLDER, "--prefix", installed({})});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.output));
    }

    void theDesktopEntryIsValidAndFindsItsProgramAndIcon()
    {
        const QString entry = "share/applications/fieldwatch.desktop";
        const Outcome outcome = execute("desktop-file-validate", {installed(entry)});
        QCOMPARE(outcome.output, QString());
        QCOMPARE(outcome.status, 0);
        QVERIFY(QFileInfo(installed("bin/" + matches(textOf(entry), R"(^Exec=(\S+))").value(0))).isFile());
        QVERIFY(QFile::exists(installed("share/icons/hicolor/scalable/apps/" +
                                        matches(textOf(entry), "^Icon=(.+)").value(0) + ".svg")));
    }

    void theManPagesNameEveryCommandAndOption()
    {
        for (const QString program : {"fieldwatch", "fieldwatch-cli"}) {
            QString page = execute("zcat", {installed("share/man/man1/" + program + ".1.gz")}).output;
            page.replace("\\-", "-");
            QString help = execute(installed("bin/" + program), {"--help"}).output;
            for (const QString& command : matches(help.section("Subcommands:", 1), R"(^  ([a-z-]+) )")) {
                QVERIFY2(matches(page, R"(^\.TP\n\.B[IR]? (\S+))").contains(command), qPrintable(command));
                help += execute(installed("bin/" + program), {command, "--help"}).output;
            }
            const QStringList options = matches(help, "(--[a-z][a-z-]+)");
            QVERIFY(options.contains("--demo"));
            for (const QString& option : options)
                QVERIFY2(matches(page, "(--[a-z][a-z-]+)").contains(option),
                         qPrintable(program + ' ' + option));
        }
    }

    void theManualsLinksLeadToInstalledFiles()
    {
        const QString folder = "share/doc/fieldwatch/";
        QStringList pages{"README.md"};
        for (const QString& name : QDir(installed(folder + "docs")).entryList({"*.md"}))
            pages << "docs/" + name;
        QVERIFY(pages.contains("docs/operating.md"));
        for (const QString& page : pages) {
            for (const QString& target : matches(textOf(folder + page), R"(\]\(([^)#:]+)[)#])"))
                QVERIFY2(QFileInfo(installed(folder + page)).dir().exists(target),
                         qPrintable(page + ": " + target));
        }
    }

    void theServicesCommandRecordsAndStopsCleanlyOnSigterm()
    {
        const QTemporaryDir root;
        TerminalPeer peer;
        QVERIFY(QDir(root.path()).mkpath("etc/fieldwatch"));
        QFile site(root.filePath("etc/fieldwatch/site.json"));
        QVERIFY(site.open(QIODevice::WriteOnly));
        site.write(
            QString(R"({"format": 1, "links": [{"name": "Pumps", "protocol": "profibus", "port": "%1"}]})")
                .arg(peer.path())
                .toUtf8());
        site.close();

        QStringList words = QProcess::splitCommand(
            matches(textOf("lib/systemd/system/fieldwatch.service"), "^ExecStart=(.+)").value(0));
        QVERIFY(words.removeOne("$FIELDWATCH_OPTIONS"));
        const QString program = words.takeFirst();
        QCOMPARE(QDir::cleanPath(program), installed("bin/fieldwatch-cli"));
        words.replaceInStrings(QRegularExpression("^/"), root.path() + '/');

        QProcess service;
        service.start(program, words);
        QByteArray errors;
        QVERIFY(eventually([&] { return (errors += service.readAllStandardError()).contains("is open"); }));
        peer.write(hex("10 08 02 49 53 16"));
        QVERIFY(eventually([&] { return peer.isDrained(); }));
        service.terminate();
        QVERIFY(service.waitForFinished(patience));
        QCOMPARE(service.exitStatus(), QProcess::NormalExit);
        QCOMPARE(service.exitCode(), 0);
        const Outcome decoded = execute(program, {"decode", "--json", root.filePath("var/lib/fieldwatch")});
        QVERIFY2(decoded.output.contains(R"("bytes":"100802495316")"), qPrintable(decoded.output));
    }
};

FIELDWATCH_TEST(InstalledFilesTest)

} // namespace fieldwatch::testing

#include "installed_files_test.moc"
