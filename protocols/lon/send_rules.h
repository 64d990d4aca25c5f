#pragma once

#include "protocols/core/time.h"
#include "protocols/lon/value_type.h"

namespace fieldwatch::lon {

/// Zero turns each of them off. Without a min delta, every change counts.
struct SendRules {
    Duration heartbeat{};
    Duration throttle{};
    double minDelta = 0;

    bool operator==(const SendRules&) const = default;
};

enum class SendReason : std::uint8_t {
    First,
    Change,
    /// A change that had to wait for the throttle.
    ThrottleEnded,
    Heartbeat,
};

/// Decides when an output variable is sent. The throttle overrides both the min delta and the heartbeat.
class SendGate {
public:
    /// `change` is the distance from the value that was last sent.
    std::optional<SendReason> offer(Time now, double change, const SendRules& rules);

private:
    std::optional<Time> m_lastSent;
    bool m_held = false;
};

struct SignalPoint {
    double seconds = 0;
    double value = 0;

    bool operator==(const SignalPoint&) const = default;
};

using Signal = std::vector<SignalPoint>;

/// What a set of rules would make of a signal.
struct SendPreview {
    struct Update {
        SignalPoint at;
        SendReason reason = SendReason::First;
    };

    std::vector<Update> updates;
    /// The peaks of swings, of a tenth of the signal's span or more, that no update came near.
    std::vector<SignalPoint> missed;
    double perMinute = 0;
};

/// The signal is in time order, and holds each value until the next.
SendPreview previewSending(const Signal& signal, const SendRules& rules);

/// A believable level for a type, and how far it usually moves.
struct TypicalSignal {
    double level = 50;
    double swing = 10;
};

TypicalSignal typicalSignalOf(const ValueType& type);
/// Five minutes with a quiet spell, a drift, short spikes and a step.
Signal sampleSignal(const ValueType& type);

} // namespace fieldwatch::lon
