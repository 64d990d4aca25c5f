#include "protocols/profibus/plant.h"
#include "tests/protocols/profibus/profibus_testing.h"

namespace fieldwatch::testing {

namespace {

/// A plant whose every burst is checked for collisions and short gaps.
class CheckedPlant {
public:
    CheckedPlant(int masters, int baud)
        : m_baud(baud), m_plant(profibus::makePlantLayout(masters, 2, {}), parameters(baud))
    {
        m_plant.startSlaves();
    }

    void inject(const QString& fault) { m_plant.inject(profibus::parseFault(parseCommand(fault)).value()); }

    void run(int bursts)
    {
        for (int count = 0; count < bursts;)
            count += step() ? 1 : 0;
    }

    /// True once the token has visited exactly `masters`, in ascending order, three times running.
    bool reachesRing(const QList<int>& masters)
    {
        QList<int> wanted = masters + masters + masters;
        m_passers.clear();
        for (int events = 0; events < 200'000; ++events) {
            step();
            if (m_passers.size() >= wanted.size() && m_passers.last(wanted.size()) == wanted)
                return true;
        }
        return false;
    }

    const profibus::Plant& plant() const { return m_plant; }

    /// What a sound bus must never show.
    QStringList violations;

private:
    static profibus::BusParameters parameters(int baud)
    {
        profibus::BusParameters bus = profibus::BusParameters::standard(baud);
        bus.highestAddress = 70;
        bus.gapFactor = 1;
        return bus;
    }

    bool step()
    {
        const auto burst = m_plant.step();
        if (!burst)
            return false;
        const Bytes& bytes = burst->bytes;
        const bool isToken = !burst->garbled && bytes[0] == 0xDC;
        const bool isReply = !burst->garbled && !isToken &&
                             (bytes[0] == 0xE5 || (bytes[bytes[0] == 0x68 ? 6 : 3] & 0x40) == 0);
        const double gap = toSeconds(burst->start - m_lastEnd) * m_baud;
        if (burst->collided)
            violations << "collision: " + toSpacedHex(bytes);
        else if (!burst->garbled && gap < (isReply ? 11 : 33))
            violations << QString("%1 bit times before %2").arg(gap).arg(toSpacedHex(bytes));
        if (isToken)
            m_passers << bytes[2];
        m_lastEnd = burst->end;
        return true;
    }

    int m_baud;
    profibus::Plant m_plant;
    Time m_lastEnd{};
    QList<int> m_passers;
};

QList<int> evenAddresses(int count)
{
    QList<int> addresses;
    for (int index = 1; index <= count; ++index)
        addresses << 2 * index;
    return addresses;
}

} // namespace

class ProfibusRingTest : public QObject {
    Q_OBJECT

private slots:
    void formsAndRecovers_data()
    {
        QTest::addColumn<int>("baud");
        QTest::addColumn<int>("masters");
        for (const int baud : {9600, 19200, 93750, 187500, 500000}) {
            for (int masters = 2; masters <= 32; ++masters)
                QTest::addRow("%d masters at %d", masters, baud) << baud << masters;
        }
    }

    void formsAndRecovers()
    {
        QFETCH(int, baud);
        QFETCH(int, masters);
        const QList<int> all = evenAddresses(masters);
        const QList<int> fewer = all.first(masters - 1);
        const QString last = QString::number(all.last());
        CheckedPlant bus(masters, baud);
        QVERIFY(bus.reachesRing(all));

        // These need no two stations to send at once, so the bus must stay flawless throughout.
        for (const QString fault : {"several-tokens ", "token-lost ", "token-lost-in-passing "}) {
            bus.inject(fault + last);
            bus.run(4 * masters + 20);
            QVERIFY2(bus.reachesRing(all), qPrintable(fault));
        }
        bus.inject("remove " + last);
        QVERIFY(bus.reachesRing(fewer));
        bus.inject("add " + last);
        QVERIFY(bus.reachesRing(all));
        bus.inject("duplicate-address " + last);
        QVERIFY(bus.reachesRing(all));
        QVERIFY(bus.plant().masters().back()->status().fault == profibus::FdlFault::DuplicateAddress);
        bus.inject("faulty-transceiver " + last + " mute");
        QVERIFY(bus.reachesRing(fewer));
        bus.inject("repair");
        QVERIFY(bus.reachesRing(all));
        QCOMPARE(bus.violations, QStringList());

        // These are collisions by nature. Once they are mended the ring must come back, and be flawless
        // again.
        for (const QString& fault :
             {"faulty-transceiver " + last + " deaf", "faulty-transceiver " + last + " babbling",
              QString("duplicate-address 11")}) {
            bus.inject(fault);
            bus.run(200);
            bus.inject("repair");
            QVERIFY2(bus.reachesRing(all), qPrintable(fault));
            bus.violations.clear();
            QVERIFY(bus.reachesRing(all));
            QCOMPARE(bus.violations, QStringList());
        }
    }

    void theCheckSeesCollisions()
    {
        CheckedPlant bus(2, 19200);
        QVERIFY(bus.reachesRing({2, 4}));
        bus.inject("duplicate-address 11");
        bus.run(50);
        QVERIFY(bus.violations.join(' ').contains("collision"));
    }
};

FIELDWATCH_TEST(ProfibusRingTest)

} // namespace fieldwatch::testing

#include "ring_test.moc"
