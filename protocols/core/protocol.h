#pragma once

#include "protocols/core/engine.h"
#include "protocols/core/link_setup.h"

#include <functional>

class QJsonObject;

namespace fieldwatch {

/// A scenario that comes with a simulator.
struct NamedScenario {
    QString name;
    QString label;
    /// In the form of a scenario file.
    QString script;
};

/// A `fieldwatch-cli calc` subcommand. Each input is an option, and one with no default is required.
struct Calculator {
    QString name;
    QString label;
    std::vector<SettingSpec> inputs;
    std::function<QJsonObject(const Settings&)> run;
};

/// Settings that make sense of a sample of traffic.
struct Detection {
    Settings settings;
    /// What was found, and on how many frames it rests.
    QString text;
};

/// What there is to know of a protocol before a link is set up.
class Protocol {
public:
    virtual ~Protocol() = default;

    /// The fixed word of `--protocol`, sites and recordings.
    virtual QString id() const = 0;
    virtual QString title() const = 0;
    virtual LineSettings defaultLine() const = 0;
    /// The rates to offer. Any other can be typed.
    virtual std::vector<int> baudRates() const { return {9600, 19200, 38400, 57600, 115200}; }
    virtual std::vector<Role> roles() const { return {Role::Listen, Role::Master, Role::Simulator}; }
    /// Each direction has its own wires, so a listener may use a second port.
    virtual bool isFullDuplex() const { return false; }
    virtual std::vector<SettingSpec> settings() const = 0;

    /// Checks the role and the settings, adds the defaults, and reads the attached files. Throws an Error.
    std::shared_ptr<const Engine> configure(const LinkSetup& setup) const;
    /// A link in that role with the protocol's own line settings.
    LinkSetup defaultSetup(Role role = Role::Listen) const;

    /// What can be injected into the simulator, from the window or a scenario.
    virtual std::vector<CommandSpec> faults() const { return {}; }
    /// What an operator can ask of the master or the monitor; the command line lists them.
    virtual std::vector<CommandSpec> commands() const { return {}; }
    virtual std::vector<NamedScenario> scenarios() const { return {}; }
    virtual std::vector<Calculator> calculators() const { return {}; }

    /// Whether a file that begins with `head` (up to 64 KiB) is for Engine::importFile(). This is asked
    /// before the file is taken for a hex log or raw bytes, and of every protocol if none was named.
    virtual bool isForeignFile(ByteView /*head*/) const { return false; }
    /// Whether `file` looks like one of this protocol's device files or point lists.
    virtual bool canInspect(const Attachment& /*file*/) const { return false; }
    /// What `fieldwatch-cli inspect` prints. Throws an Error that names the line.
    virtual QJsonObject inspect(const Attachment& file) const;

    virtual bool canDetect() const { return false; }
    /// Finds open settings, such as the CRC variant, from the raw bytes of each direction.
    virtual std::optional<Detection> detect(const std::vector<Bytes>& /*streams*/) const
    {
        return std::nullopt;
    }

protected:
    /// `setup.settings` is validated.
    virtual std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const = 0;
};

} // namespace fieldwatch
