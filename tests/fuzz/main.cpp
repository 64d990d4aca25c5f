// One program for all targets: `fuzz --target=NAME [libFuzzer's options] FOLDER`. libFuzzer ignores options
// with two hyphens. With `--seed` it first writes the target's seeds into FOLDER; with no target it lists
// them.

#include "tests/fuzz/targets.h"
#include "tests/support/testing.h"

#include <QCoreApplication>

#include <iostream>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerRunDriver(int* count, char*** arguments,
                                   int (*run)(const std::uint8_t*, std::size_t));

namespace {

using namespace fieldwatch;

/// libFuzzer's callback takes no context.
const fuzzing::Target* chosen = nullptr;

int runChosen(const std::uint8_t* data, std::size_t size)
{
    testing::errorOf([=] { chosen->run({data, size}); });
    return 0;
}

} // namespace

int main(int count, char** arguments)
{
    const QCoreApplication application(count, arguments);
    const QStringList words = QCoreApplication::arguments();
    const ProtocolRegistry protocols;
    std::vector<fuzzing::Target> targets = fuzzing::lineTargets(protocols);
    std::ranges::move(fuzzing::fileTargets(protocols), std::back_inserter(targets));
    for (const fuzzing::Target& target : targets) {
        if (words.contains("--target=" + target.name))
            chosen = &target;
    }
    if (!chosen) {
        for (const fuzzing::Target& target : targets)
            std::cout << target.name.toStdString() << '\n';
        return words.size() > 1 ? 2 : 0;
    }
    if (words.contains("--seed")) {
        for (int number = 0; const Bytes& seed : chosen->seeds())
            testing::writeFile(words.last() + QString("/seed-%1").arg(++number), toByteArray(seed));
    }
    return LLVMFuzzerRunDriver(&count, &arguments, runChosen);
}
