#include "tests/support/testing.h"

#include <QFileInfo>

#include <map>
#include <memory>

namespace fieldwatch::testing {

namespace {

std::map<QString, std::function<QObject*()>>& registeredTests()
{
    static std::map<QString, std::function<QObject*()>> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, std::function<QObject*()> make)
{
    const QString name = QFileInfo(file).baseName().chopped(QStringView(u"_test").size());
    return registeredTests().emplace(name, std::move(make)).second;
}

int runTests(QStringList arguments)
{
    const QString wanted =
        arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registeredTests().contains(wanted)) {
        qCritical("There is no test named %s.", qPrintable(wanted));
        return 2;
    }
    int failures = 0;
    for (const auto& [name, make] : registeredTests()) {
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(std::unique_ptr<QObject>(make()).get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

} // namespace fieldwatch::testing
