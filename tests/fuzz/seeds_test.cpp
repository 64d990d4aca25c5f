#include "tests/fuzz/targets.h"
#include "tests/support/testing.h"

namespace fieldwatch::fuzzing {

/// Keeps the fuzz targets working in builds that have no fuzzer.
class SeedsTest : public QObject {
    Q_OBJECT

private slots:
    void eachTargetTakesSomeOfItsSeeds()
    {
        const ProtocolRegistry protocols;
        for (const std::vector<Target>& targets : {lineTargets(protocols), fileTargets(protocols)}) {
            for (const Target& target : targets) {
                int taken = 0;
                for (const Bytes& seed : target.seeds()) {
                    const QString refusal = testing::errorOf([&] { target.run(seed); });
                    taken += refusal.isEmpty() || refusal.endsWith(u"Enough.") ? 1 : 0;
                }
                QVERIFY2(taken > 0, qPrintable(target.name));
            }
        }
    }
};

FIELDWATCH_TEST(SeedsTest)

} // namespace fieldwatch::fuzzing

#include "seeds_test.moc"
