#include "protocols/eis/engines.h"

#include "protocols/core/error.h"
#include "protocols/core/operator_work.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/link/eis_simulator.h"
#include "protocols/eis/link/ldts.h"
#include "protocols/eis/link/link_monitor.h"
#include "protocols/eis/link/message_dissector.h"
#include "protocols/eis/type_a/block_dissector.h"
#include "protocols/eis/type_a/block_master.h"
#include "protocols/eis/type_a/block_monitor.h"
#include "protocols/eis/type_a/block_simulator.h"
#include "protocols/eis/type_b/multidrop_monitor.h"

namespace fieldwatch::eis {

namespace {

/// Running trains is the operator's work. Setting the station's clock is not.
class StationEngine : public Engine, public OperatorWork {
public:
    bool isOperatorWork(const Command& command) const final
    {
        return describe(command).recipient != Recipient::Simulator &&
               !std::holds_alternative<SendClock>(parseControl(command));
    }
};

class EisEngine final : public StationEngine {
public:
    explicit EisEngine(const LinkSetup& setup) : m_profile(std::make_shared<Profile>(setup)), m_rules(setup)
    {
    }

    std::unique_ptr<Decoder> makeDecoder(Direction) const override
    {
        return std::make_unique<MessageDecoder>(m_rules);
    }
    std::unique_ptr<Monitor> makeMonitor() const override
    {
        return std::make_unique<LinkMonitor>(m_profile, m_rules);
    }
    std::unique_ptr<Talker> makeMaster(const Monitor& monitor) const override
    {
        return std::make_unique<Ldts>(dynamic_cast<const StationMonitor&>(monitor), m_rules);
    }
    std::unique_ptr<Talker> makeSimulator() const override
    {
        return std::make_unique<EisSimulator>(m_profile, m_rules);
    }
    Dissection dissect(const Frame& frame, History earlier) const override
    {
        return dissectMessage(frame, earlier, m_rules, *m_profile);
    }
    CommandInfo describe(const Command& command) const override
    {
        return describeCommand(command, m_profile->station);
    }

private:
    SharedProfile m_profile;
    LinkRules m_rules;
};

class TypeAEngine final : public StationEngine {
public:
    explicit TypeAEngine(const LinkSetup& setup)
        : m_profile(std::make_shared<Profile>(setup)),
          m_rules(std::make_shared<TypeARules>(setup, m_profile->station))
    {
    }

    std::unique_ptr<Decoder> makeDecoder(Direction) const override
    {
        return std::make_unique<BlockDecoder>(m_rules->procedure);
    }
    std::unique_ptr<Monitor> makeMonitor() const override
    {
        return std::make_unique<BlockMonitor>(m_profile, m_rules);
    }
    std::unique_ptr<Talker> makeMaster(const Monitor& monitor) const override
    {
        return std::make_unique<BlockMaster>(dynamic_cast<const StationMonitor&>(monitor), m_rules);
    }
    std::unique_ptr<Talker> makeSimulator() const override
    {
        return std::make_unique<BlockSimulator>(m_profile, m_rules);
    }
    Dissection dissect(const Frame& frame, History earlier) const override
    {
        return dissectBlock(frame, earlier, m_rules->blocks, *m_profile);
    }
    CommandInfo describe(const Command& command) const override
    {
        return describeCommand(command, m_profile->station);
    }

private:
    SharedProfile m_profile;
    SharedTypeARules m_rules;
};

class TypeBEngine final : public Engine {
public:
    explicit TypeBEngine(const Settings& settings)
        : m_flag(settings.text("long-flag") == u"set" ? LongFlag::Set : LongFlag::Clear),
          m_patience(std::chrono::seconds(settings.integer("silence-time")))
    {
    }

    std::unique_ptr<Decoder> makeDecoder(Direction) const override
    {
        return std::make_unique<MultidropDecoder>(m_flag);
    }
    std::unique_ptr<Monitor> makeMonitor() const override
    {
        return std::make_unique<MultidropMonitor>(m_flag, m_patience);
    }
    Dissection dissect(const Frame& frame, History) const override { return dissectMultidrop(frame, m_flag); }
    CommandInfo describe(const Command&) const override
    {
        throw UsageError(EisText::tr("eis-b only listens, and has no commands."));
    }

private:
    LongFlag m_flag;
    Duration m_patience;
};

} // namespace

std::shared_ptr<const Engine> makeEisEngine(const LinkSetup& setup)
{
    return std::make_shared<EisEngine>(setup);
}

std::shared_ptr<const Engine> makeTypeAEngine(const LinkSetup& setup)
{
    return std::make_shared<TypeAEngine>(setup);
}

std::shared_ptr<const Engine> makeTypeBEngine(const LinkSetup& setup)
{
    return std::make_shared<TypeBEngine>(setup.settings);
}

} // namespace fieldwatch::eis
