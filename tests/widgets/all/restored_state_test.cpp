#include "protocols/registry.h"
#include "tests/protocols/all/sample_traffic.h"
#include "tests/support/engine_checks.h"
#include "tests/support/panel_rig.h"
#include "tests/support/testing.h"
#include "widgets/registry.h"

#include <QTabWidget>

#include <random>

namespace fieldwatch::testing {

/// A control room shows whatever state restore() has taken from the broker.
class RestoredStateTest : public QObject {
    Q_OBJECT

    ProtocolRegistry m_protocols;

private slots:
    void everyPageDrawsADamagedStateThatWasTaken_data() const
    {
        QTest::addColumn<QString>("id");
        for (const auto& protocol : m_protocols.all())
            QTest::newRow(qPrintable(protocol->id())) << protocol->id();
    }

    void everyPageDrawsADamagedStateThatWasTaken() const
    {
        QFETCH(QString, id);
        const SampleTraffic traffic = sampleTraffic(m_protocols.get(id), 1).back();
        const auto original = traffic.engine->makeMonitor();
        ConditionLog ignored;
        for (const LineEnd::Entry& entry : traffic.entries)
            fold(*original, entry, ignored);
        const PanelContext context = panelContext(m_protocols.get(id), Role::Listen);
        const std::unique_ptr<Panel> panel(makePanel(context, nullptr));
        panel->resize(900, 500);
        panel->show();
        auto* const tabs = panel->findChild<QTabWidget*>();

        // The damage adds up, so that the last states are wrong in many places.
        std::mt19937 random(11);
        Bytes state = original->save();
        int taken = 0;
        for (int round = 0; round < 400; ++round) {
            Bytes damaged = state;
            damaged[random() % damaged.size()] ^= std::uint8_t(1 + random() % 127);
            const std::shared_ptr<Monitor> monitor = context.engine->makeMonitor();
            if (!errorOf([&] { monitor->restore(damaged); }).isEmpty())
                continue;
            state = damaged;
            if (++taken % 10 != 0)
                continue;
            if (tabs)
                tabs->setCurrentIndex(taken / 10 % tabs->count());
            panel->present({.monitor = monitor, .now = traffic.entries.back().time, .connected = true});
            QVERIFY(!panel->grab().isNull());
        }
        QVERIFY2(taken >= 30, qPrintable(QString::number(taken)));
    }
};

FIELDWATCH_TEST(RestoredStateTest)

} // namespace fieldwatch::testing

#include "restored_state_test.moc"
