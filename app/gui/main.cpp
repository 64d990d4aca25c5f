#include "app/app_text.h"
#include "app/gui/dialogs.h"
#include "app/gui/main_window.h"
#include "app/gui/screenshots.h"
#include "app/station/stop_signals.h"
#include "widgets/common/style.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTemporaryDir>

#include <cstdio>

namespace fieldwatch {

namespace {

struct Launch {
    QStringList paths;
    bool demo = false;
    QString data;
    std::optional<Language> language;
    std::optional<ThemeKind> theme;
    QString screenshots;
};

/// Exits after --help or --version. Throws a UsageError.
Launch readCommandLine(const QStringList& arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        AppText::tr("Supervises, commissions and replays serial control networks."));
    parser.addPositionalArgument("FILE", AppText::tr("A site, or a recording, capture or hex log to replay"),
                                 "[SITE | RECORDING]");
    parser.addOptions({{"demo", AppText::tr("Open the demo site")},
                       {"data", AppText::tr("The folder of the journal and the recordings"), "DIR"},
                       {"language", AppText::tr("The language of the window"), "en|ko"},
                       {"theme", AppText::tr("The colours of the window"), "light|dark"},
                       {"screenshots", AppText::tr("Save a picture of every page there, and exit"), "DIR"}});
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText());
    if (parser.isSet(help))
        parser.showHelp();
    if (parser.isSet(version))
        parser.showVersion();
    Launch launch{parser.positionalArguments(),
                  parser.isSet("demo"),
                  parser.value("data"),
                  languageFromKey(parser.value("language")),
                  {},
                  parser.value("screenshots")};
    if (parser.isSet("language") && !launch.language)
        throw UsageError("--language: " + AppText::tr("Write one of: %1.").arg("en, ko"));
    if (parser.isSet("theme") && !QStringList{"light", "dark"}.contains(parser.value("theme")))
        throw UsageError("--theme: " + AppText::tr("Write one of: %1.").arg("light, dark"));
    if (parser.isSet("theme"))
        launch.theme = parser.value("theme") == u"dark" ? ThemeKind::Dark : ThemeKind::Light;
    return launch;
}

void openWanted(MainWindow& window, const Launch& launch, const ProtocolRegistry& protocols)
{
    if (launch.demo)
        window.openSite(demoSite(protocols), true);
    if (!launch.paths.isEmpty())
        window.open(launch.paths);
}

int runWindow(bool haveDisplay)
{
    installLanguage(Preferences::load().language);
    const Launch launch = readCommandLine(QApplication::arguments());
    const bool pictures = !launch.screenshots.isEmpty();
    if (!haveDisplay && !pictures)
        throw Error(
            AppText::tr("There is no display. Run \"fieldwatch-cli run\" to supervise without a window."));
    // Pictures do not depend on whoever takes them, and leave nothing behind.
    const Preferences preferences =
        pictures ? Preferences{.language = systemLanguage()} : Preferences::load();
    const auto scratch = pictures && launch.data.isEmpty() ? std::make_unique<QTemporaryDir>() : nullptr;
    installLanguage(launch.language.value_or(preferences.language));
    applyTheme(launch.theme.value_or(preferences.theme));

    const ProtocolRegistry protocols;
    MainWindow window(protocols, preferences, scratch ? scratch->path() : launch.data);
    if (pictures)
        window.resize(1366, 768);
    openWanted(window, launch, protocols);
    if (pictures) {
        window.show();
        saveScreenshots(window, launch.screenshots);
        return 0;
    }
    window.showWithinScreen();
    const StopSignals stopSignals;
    QObject::connect(&stopSignals, &StopSignals::received, [] { QApplication::exit(); });
    QObject::connect(&window, &MainWindow::preferencesChanged, [&window] { window.preferences().save(); });
    const int status = QApplication::exec();
    window.preferences().save();
    return status;
}

} // namespace

} // namespace fieldwatch

int main(int argc, char** argv)
{
    using namespace fieldwatch;
    // Qt aborts without a display, even for --help.
    const bool haveDisplay =
        !(qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
          qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"));
    if (!haveDisplay)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // GLib's event loop costs the link threads several times as much per wake-up.
    qputenv("QT_NO_THREADED_GLIB", "1");
    const QApplication application(argc, argv);
    QApplication::setApplicationName("fieldwatch");
    QApplication::setApplicationVersion(FIELDWATCH_VERSION);
    try {
        return runWindow(haveDisplay);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "fieldwatch: %s\n", error.what());
        return dynamic_cast<const UsageError*>(&error) ? 2 : 1;
    }
}
