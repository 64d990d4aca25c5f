#include "protocols/lon/editing.h"

#include "protocols/lon/lon_text.h"
#include "protocols/lon/property_writer.h"
#include "protocols/lon/survey.h"

namespace fieldwatch::lon {

// In no anonymous namespace, because g++ objects to such a type in a public coroutine's frame.
class PropertyEdit {
public:
    PropertyEdit(Session& session, Order order) : m_session(session), m_order(std::move(order)) {}

    Task<CommandProgress> run()
    {
        try {
            for (const Assignment& assignment : m_order.assignments)
                co_await planAssignment(assignment);
            if (m_order.file)
                co_await planFile();
        } catch (const Error& error) {
            CommandProgress refusal = failureOf(m_current, error);
            refusal.detail += ' ' + LonText::tr("Nothing was written.");
            co_return refusal;
        }
        QStringList lines;
        for (const PropertyChange& change : m_changes)
            lines << change.text();
        if (m_changes.empty())
            co_return CommandProgress{
                0, Stage::Done,
                (m_skipped << LonText::tr("Nothing differs, so nothing was written.")).join(' ')};
        if (m_order.verb == Verb::Preview || m_order.verb == Verb::Compare)
            co_return CommandProgress{0, Stage::Done, m_skipped.join(' '), lines.join('\n') + '\n'};
        if (writesMemory() && !m_order.allowMemory) {
            co_return CommandProgress{
                0, Stage::Refused,
                memoryWriteWarning() + ' ' +
                    LonText::tr("To go ahead, add %1 to the command.").arg(allowMemoryWord)};
        }
        // The old values reach the journal before anything is written.
        m_session.report(Stage::Pending, lines.join("; "));
        CommandProgress result = co_await write();
        co_return result;
    }

private:
    bool writesMemory() const
    {
        return std::ranges::any_of(m_changes,
                                   [](const PropertyChange& change) { return !change.property.variable; });
    }

    Task<Destination> open(Destination device)
    {
        m_current = nameOf(device);
        if (const auto known = m_opened.find(m_current); known != m_opened.end())
            co_return known->second;
        const Destination reached = co_await reach(m_session, device);
        m_current = m_session.device(reached).name;
        co_await readInterface(m_session, reached);
        m_opened[nameOf(device)] = reached;
        co_return reached;
    }

    std::shared_ptr<const Interface> interfaceOf(const Destination& device) const
    {
        auto interface = m_session.device(device).interface;
        if (!interface)
            throw Error(LonText::tr("It is not in the list of devices."));
        return interface;
    }

    std::vector<Property> propertiesNamed(const Destination& device, const QString& name) const
    {
        const auto interface = interfaceOf(device);
        std::vector<Property> properties;
        try {
            for (const std::size_t index : interface->findProperties(name))
                properties.push_back(interface->properties[index]);
        } catch (const Error& error) {
            throw Error((error.message() + ' ' + m_session.device(device).limitation()).trimmed());
        }
        return properties;
    }

    Task<> plan(Destination device, Property property, Bytes after, std::optional<Bytes> expected)
    {
        PropertyChange change{
            device, m_session.device(device).name, std::move(property), {}, std::move(after)};
        change.before = co_await readProperty(m_session, device, change.property);
        std::erase_if(m_changes, [&change](const PropertyChange& earlier) {
            return earlier.device == change.device && earlier.property.key == change.property.key;
        });
        if (change.before == change.after)
            co_return;
        if (expected && *expected != change.before) {
            throw Error(LonText::tr("%1 has meanwhile become %2. Check it and try again.")
                            .arg(change.property.key, change.property.type.format(change.before)));
        }
        co_await checkChange(m_session, change);
        m_changes.push_back(change);
    }

    /// Under "all", a device that cannot have the property is passed over and named.
    Task<> planAssignment(Assignment assignment)
    {
        const std::vector<Destination> devices = co_await resolve(m_session, assignment.selection);
        std::size_t planned = 0;
        for (const Destination& named : devices) {
            Destination device;
            std::vector<Property> properties;
            try {
                device = co_await open(named);
                properties = propertiesNamed(device, assignment.property);
            } catch (const Error& error) {
                if (!assignment.selection.all || (planned == 0 && &named == &devices.back()))
                    throw;
                m_skipped << LonText::tr("%1 was passed over: %2").arg(m_current, error.message());
                continue;
            }
            ++planned;
            for (const Property& property : properties) {
                if (property.has(PropertyFlag::DeviceSpecific) && devices.size() > 1)
                    throw Error(
                        LonText::tr("%1 is specific to one device, so it cannot be set on several at once.")
                            .arg(property.key));
                const qsizetype arrow =
                    property.type.encoding == Encoding::Text ? -1 : assignment.value.indexOf(changeArrow);
                const Bytes after =
                    property.type.parse(assignment.value.mid(arrow < 0 ? 0 : arrow + changeArrow.size()));
                std::optional<Bytes> expected;
                if (arrow >= 0)
                    expected = property.type.parse(assignment.value.first(arrow));
                co_await plan(device, property, after, expected);
            }
        }
    }

    Task<> planFile()
    {
        const PropertyFile file = m_order.file.value_or(PropertyFile());
        const std::vector<Destination> devices = co_await resolve(m_session, m_order.selection);
        for (const Destination& named : devices) {
            if (m_order.selection.all && m_session.device(named).program != file.program)
                continue;
            const Destination device = co_await open(named);
            const auto interface = interfaceOf(device);
            const auto values = file.valuesFor(m_session.device(device));
            for (const auto& value : values)
                co_await plan(device, interface->properties[value.first], value.second, std::nullopt);
        }
        if (m_opened.empty())
            throw Error(LonText::tr("No device runs program %1.").arg(nameOf(file.program)));
    }

    /// One device's failure does not hold up the others.
    Task<CommandProgress> write()
    {
        CommandProgress result{0, Stage::Indicated};
        QStringList lines;
        Command undo{"set"};
        for (const PropertyChange& change : m_changes) {
            try {
                co_await writeChange(m_session, change);
                lines << change.text();
            } catch (const Error& error) {
                const CommandProgress failure = failureOf(LonText::tr("%1 failed").arg(change.text()), error);
                result.stage = failure.stage;
                lines << failure.detail;
            }
            undo.arguments << nameOf(change.device) << change.property.key << "hex:" + toHex(change.before);
        }
        if (m_order.allowMemory)
            undo.arguments << allowMemoryWord.toString();
        result.detail = (lines + m_skipped).join("; ");
        result.output = LonText::tr("To put the old values back: %1").arg(toText(undo)) + '\n';
        co_return result;
    }

    Session& m_session;
    Order m_order;
    std::vector<PropertyChange> m_changes;
    std::map<QString, Destination> m_opened;
    QStringList m_skipped;
    /// The device that a failure is about.
    QString m_current;
};

CommandProgress failureOf(const QString& device, const Error& error)
{
    return {0, dynamic_cast<const NoAnswer*>(&error) ? Stage::TimedOut : Stage::Refused,
            device.isEmpty() ? error.message() : device + ": " + error.message()};
}

Task<std::vector<Destination>> resolve(Session& session, Selection selection)
{
    if (!selection.all)
        co_return selection.devices;
    co_await discover(session);
    std::vector<Destination> devices = reachableDevices(session.monitor());
    if (devices.empty())
        throw NoAnswer(
            LonText::tr(
                "No device answers in domain \"%1\". Check the link's domain, or press a service pin.")
                .arg(toHex(session.options().domain.bytes())));
    co_return devices;
}

Task<CommandProgress> editProperties(Session& session, Order order)
{
    PropertyEdit edit(session, std::move(order));
    CommandProgress result = co_await edit.run();
    co_return result;
}

Task<CommandProgress> changeService(Session& session, Order order)
{
    const Destination device = co_await reach(session, order.selection.devices.front());
    const auto interface = co_await readInterface(session, device);
    const auto variable = interface->findVariable(order.variable);
    if (!variable)
        throw Error(LonText::tr("There is no variable \"%1\".").arg(order.variable));
    const int index = int(*variable);
    const Bytes configBytes = co_await session.ask(device, request::queryVariableConfig(index));
    VariableConfig config = VariableConfig::parse(configBytes).value_or(VariableConfig());
    if (!config.output || !config.isBound() || config.addressIndex == VariableConfig::noAddress)
        throw Error(LonText::tr("%1 is no bound output.").arg(order.variable));
    if (config.authenticate && order.service != Service::Acknowledged)
        throw Error(
            LonText::tr("%1 is authenticated, which needs the acknowledged service.").arg(order.variable));
    const Bytes entryBytes = co_await session.ask(device, request::queryAddress(config.addressIndex));
    AddressEntry entry = AddressEntry::parse(entryBytes).value_or(AddressEntry());
    if (!entry.destination())
        throw Error(LonText::tr("%1 is no bound output.").arg(order.variable));
    if (order.service == Service::Acknowledged && entry.bytes[0] != 1 && entry.groupSize() == 0)
        throw Error(LonText::tr("A broadcast or a group of open size cannot be acknowledged."));

    const QString detail =
        QString("%1 %2: %3, %4 → %5, %6")
            .arg(session.device(device).name, interface->variables[*variable].name, keyOf(config.service),
                 QString::number(entry.retries()), keyOf(order.service), QString::number(order.retries));
    session.report(Stage::Pending, detail);
    entry.setRetries(order.retries);
    config.service = order.service;
    co_await session.ask(device, request::updateAddress(config.addressIndex, entry));
    co_await session.ask(device, request::updateVariableConfig(index, config));
    session.report(Stage::Accepted, detail);
    const Bytes entryNow = co_await session.ask(device, request::queryAddress(config.addressIndex));
    const Bytes configNow = co_await session.ask(device, request::queryVariableConfig(index));
    if (AddressEntry::parse(entryNow) != entry || VariableConfig::parse(configNow) != config)
        throw Error(LonText::tr("The write was acknowledged, but reading back gives %1.")
                        .arg(toSpacedHex(configNow) + ", " + toSpacedHex(entryNow)));
    co_return CommandProgress{0, Stage::Indicated, detail};
}

} // namespace fieldwatch::lon
