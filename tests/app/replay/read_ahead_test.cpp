#include "app/recording/read_ahead.h"
#include "protocols/core/error.h"
#include "tests/support/testing.h"

#include <random>
#include <thread>

namespace fieldwatch::testing {

class ReadAheadTest : public QObject {
    Q_OBJECT

    struct Taker final : FrameSink {
        void onFrame(const Frame& frame) override
        {
            if (taken.size() == limit)
                throw Error("cancelled");
            taken.push_back(toBytes(frame.bytes));
        }

        std::vector<Bytes> taken;
        std::optional<std::size_t> limit;
    };

    static QString failureOf(const ReadAhead::Reader& reader, FrameSink& sink)
    {
        try {
            ReadAhead::run(reader, sink);
        } catch (const Error& error) {
            return error.message();
        }
        return {};
    }

private slots:
    void framesAndActionsKeepTheirOrderOnTheCallingThread()
    {
        std::mt19937 random(3);
        std::vector<Bytes> sent;
        sent.reserve(60'000);
        for (int index = 0; index < 60'000; ++index)
            sent.emplace_back(index % 20'000 == 7 ? 600'000 : random() % 120, std::uint8_t(index));

        Taker taker;
        const auto caller = std::this_thread::get_id();
        std::vector<std::size_t> posted;
        std::vector<std::size_t> carriedOut;
        const auto read = [&](ReadAhead& ahead) {
            for (std::size_t index = 0; index < sent.size(); ++index) {
                if (index < 100 || random() % 700 == 0) {
                    posted.push_back(index);
                    ahead.post([&] {
                        if (std::this_thread::get_id() == caller)
                            carriedOut.push_back(taker.taken.size());
                    });
                }
                ahead.onFrame({Bytes(sent[index])});
            }
        };
        QCOMPARE(failureOf(read, taker), QString());
        QVERIFY(taker.taken == sent);
        QCOMPARE(carriedOut, posted);
    }

    void theReadersErrorComesAfterItsFrames()
    {
        Taker taker;
        const auto read = [](ReadAhead& ahead) {
            for (int index = 0; index < 5000; ++index)
                ahead.onFrame({hex("01 02")});
            throw Error("damaged");
        };
        QCOMPARE(failureOf(read, taker), "damaged");
        QCOMPARE(taker.taken.size(), 5000U);
    }

    void theTakersErrorStopsAnEndlessReaderThatWasNotFarAhead()
    {
        Taker taker;
        taker.limit = 100;
        int produced = 0;
        const auto read = [&produced, bytes = hex("01")](ReadAhead& ahead) {
            for (;; ++produced)
                ahead.onFrame({bytes});
        };
        QCOMPARE(failureOf(read, taker), "cancelled");
        QVERIFY(produced < 10'000);
    }
};

FIELDWATCH_TEST(ReadAheadTest)

} // namespace fieldwatch::testing

#include "read_ahead_test.moc"
