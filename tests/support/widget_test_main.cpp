#include "tests/support/testing.h"
#include "translations/language.h"
#include "widgets/common/style.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv)
{
    using namespace fieldwatch;

    // Tests must neither need a display nor touch the user's own settings.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("FIELDWATCH_TEST_PLATFORM", "offscreen").toLocal8Bit());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    applyTheme(qEnvironmentVariable("FIELDWATCH_TEST_THEME") == u"dark" ? ThemeKind::Dark : ThemeKind::Light);
    installLanguage(
        languageFromKey(qEnvironmentVariable("FIELDWATCH_TEST_LANGUAGE")).value_or(Language::English));
    return testing::runTests(QApplication::arguments());
}
