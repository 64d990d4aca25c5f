#pragma once

#include "protocols/core/protocol.h"
#include "protocols/lon/serial_link.h"
#include "protocols/lon/simulated_device.h"

#include <random>

namespace fieldwatch::lon {

std::vector<CommandSpec> faultSpecs();
std::vector<NamedScenario> namedScenarios();
/// Nothing unless the verb is a fault's. Throws a UsageError on a wrong argument.
std::optional<CommandInfo> describeFault(const Command& command);

/// A network interface with a channel of devices behind it. It starts as an earlier host left it, in layer
/// 2 mode, so a link that only listens hears the channel too.
class LonSimulator final : public Talker {
public:
    explicit LonSimulator(const LinkOptions& options);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override;
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;

private:
    struct Transmission {
        /// Null for the interface.
        const SimulatedDevice* sender = nullptr;
        Bytes frame;
    };

    void obey(const LinkMessage& message, Time now, TalkerOutput& output);
    void runChannel(Time now, TalkerOutput& output);
    void collect(const SimulatedDevice& sender, SimulatedDevice::Outbox& outbox);
    void injectIntoDevice(const QString& verb, const QStringList& arguments);
    bool isLost();

    LinkKind m_kind;
    SerialLink m_link;
    std::vector<SimulatedDevice> m_devices;
    std::deque<Transmission> m_channel;
    std::mt19937 m_random;
    double m_loss;
    Time m_nextTick = never;
    bool m_layer2 = true;
    bool m_stalled = false;
};

} // namespace fieldwatch::lon
