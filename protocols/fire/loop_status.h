#pragma once

#include "protocols/fire/wire.h"

namespace fieldwatch::fire {

/// Works out a transponder's fires and open circuits from its answers to polls. Each answer tells only one
/// of the two: while both stand they alternate, so the same kind twice running says the other has gone.
struct LoopStatus {
    Mask active = 0;
    std::uint8_t open = 0;
    /// The answer before, unless one may have been lost since.
    std::optional<Opcode> previous;
    bool activeKnown = false;
    bool openKnown = false;

    void take(Opcode answer, std::uint8_t data)
    {
        const bool onlyThis = answer == Opcode::Acknowledge || previous == answer;
        if (answer == Opcode::FireReport || onlyThis) {
            active = answer == Opcode::FireReport ? data & allChannels : 0;
            activeKnown = true;
        }
        if (answer == Opcode::OpenReport || onlyThis) {
            open = answer == Opcode::OpenReport ? data : 0;
            openKnown = true;
        }
        previous = answer;
    }

    void miss() { previous.reset(); }
};

} // namespace fieldwatch::fire
