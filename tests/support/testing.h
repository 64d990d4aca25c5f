#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/error.h"
#include "protocols/core/time.h"
#include "protocols/core/value.h"

#include <QTest>

#include <functional>

namespace fieldwatch::testing {

using namespace std::chrono_literals;

/// 2026-01-05T09:30:00Z, where simulated time starts.
inline constexpr Time epoch{std::chrono::seconds(1'767'605'400)};

/// "10 08 02" as bytes.
Bytes hex(const QString& text);
QByteArray readFile(const QString& path);
void writeFile(const QString& path, const QByteArray& content);
/// A file of the project.
QString sourcePath(const QString& relative);
/// One of the built programs.
QString programPath(const QString& name);
/// A file of the third-party corpus: under $FIELDWATCH_CORPUS, or else shared/corpus beside the project.
QString corpusPath(const QString& relative);
bool haveCorpus();
/// The message of the Error that `job` throws; empty if it throws none.
QString errorOf(const std::function<void()>& job);
/// A point's value as text, or "(absent)".
QString pointText(const std::vector<Point>& points, const QString& name);

bool registerTest(const char* file, std::function<QObject*()> make);
/// Runs the test file named by the first argument, or all of them. The other arguments go to Qt Test.
int runTests(QStringList arguments);

} // namespace fieldwatch::testing

/// Follows the test class of x_test.cpp, which then runs as "x".
#define FIELDWATCH_TEST(Class)                                                                               \
    [[maybe_unused]] const bool registered##Class =                                                          \
        ::fieldwatch::testing::registerTest(__FILE__, [] { return new (Class); });

#define REQUIRE_CORPUS()                                                                                     \
    do {                                                                                                     \
        if (!::fieldwatch::testing::haveCorpus())                                                            \
            QSKIP("The third-party corpus is not installed.");                                               \
    } while (false)
