#pragma once

#include "protocols/core/link_setup.h"
#include "protocols/fire/rules.h"
#include "protocols/fire/wire.h"

namespace fieldwatch::fire {

/// A link's settings, read. All parts of the link share one.
struct Installation {
    /// `setup.settings` is validated. Throws an Error if a file is faulty.
    Installation(Tier tier, const LinkSetup& setup);
    static std::vector<SettingSpec> specs(Tier tier);

    bool isLoop() const { return wire.tier == Tier::Loop; }
    bool hasPanel(int panel) const { return panel >= firstPanel && panel <= lastPanel; }
    /// Those that the settings or the point list say are there, ascending.
    std::vector<int> expectedTransponders(int panel) const;
    /// Those that the simulator has.
    std::vector<int> simulatedTransponders(int panel) const;
    /// How long after a request is handed to the port its reply is given up.
    Duration replyWait() const;
    int tries() const { return retries + 1; }

    Wire wire;
    Role role;
    LineSettings line;
    /// On a loop, both are the panel that the loop belongs to.
    int firstPanel = 1;
    int lastPanel = 1;
    /// Addresses from 1 to this are in use. 0 leaves that to the point list.
    int transponders = 0;
    Duration replyTimeout;
    int retries;
    Duration pollPeriod;
    Duration silenceLimit;
    Duration walkTestLimit;
    bool autoReset;
    PointList points;
    std::vector<Rule> rules;
};

using SharedInstallation = std::shared_ptr<const Installation>;

} // namespace fieldwatch::fire
