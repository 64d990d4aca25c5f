#include "protocols/lon/survey.h"

#include "protocols/lon/lon_text.h"

#include <set>

namespace fieldwatch::lon {

namespace {

constexpr int silentRoundsToEnd = 3;
constexpr int mostSearchRounds = 300;
constexpr std::size_t selfIdentificationHead = 4;
/// Properties and bindings change seldom, so only every so many rounds of polling read them again.
constexpr int roundsPerSurvey = 20;
constexpr std::chrono::milliseconds idlePause{500};
constexpr std::chrono::milliseconds openingPause{50};

Message broadcastOf(const Session& session, Service service, Bytes apdu)
{
    Message message = session.messageFor(Destination::wholeDomain(), service, std::move(apdu));
    message.retries = service == Service::Repeated ? 3 : 0;
    if (service == Service::Repeated)
        message.timer = std::chrono::milliseconds(16);
    return message;
}

Task<Bytes> readDescription(Session& session, Destination device, std::uint16_t pointer, std::size_t offset,
                            std::size_t count)
{
    if (pointer != block::noPointer) {
        Bytes stored = co_await session.read(device, MemoryMode::Absolute, pointer + offset, count);
        co_return stored;
    }
    Bytes given = co_await session.ask(device, request::querySelfIdentification(offset, count));
    co_return given;
}

Task<> readSelfDescription(Session& session, Destination device)
{
    const std::uint16_t pointer =
        session.device(device).selfIdentificationPointer().value_or(block::noPointer);
    if (pointer == 0 || session.device(device).runState() == RunState::NoApplication)
        co_return;
    const std::size_t step = session.options().readSize;
    const Bytes head = co_await readDescription(session, device, pointer, 0, step);
    const std::size_t length = head.size() < selfIdentificationHead ? 0 : bigEndian16(head, 0);
    for (std::size_t at = step; at < length && session.device(device).problem.isEmpty(); at += step)
        co_await readDescription(session, device, pointer, at, std::min(step, length - at));
}

// The directory is read each time, so that a write never goes to where a file used to be.
Task<> readTemplate(Session& session, Destination device, std::size_t directoryVariable)
{
    const Bytes pointer = co_await session.fetch(device, directoryVariable);
    if (pointer.size() != 2 || bigEndian16(pointer, 0) == 0)
        co_return;
    const Bytes head = co_await session.read(device, MemoryMode::Absolute, bigEndian16(pointer, 0), 2);
    const Bytes directory =
        co_await session.read(device, MemoryMode::Absolute, bigEndian16(pointer, 0), directoryLength(head));
    if (!session.device(device).files.empty() || !session.device(device).problem.isEmpty())
        co_return;
    const FileExtent file = parseDirectory(directory)[TemplateFile];
    co_await session.read(device, MemoryMode::Absolute, file.address, file.size);
}

/// One variable that a device will not give must not hide the others.
Task<> fetchIfAllowed(Session& session, Destination device, std::size_t variable)
{
    const Outcome outcome = co_await session.transact(
        session.messageFor(device, Service::Request, request::fetchVariable(int(variable))));
    if (outcome.result == Outcome::Result::NoAnswer)
        throw NoAnswer(LonText::tr("It does not answer. Check its power and wiring, and the link's domain."));
}

} // namespace

// In no anonymous namespace, because g++ objects to such a type in a public coroutine's frame.
class Patrol {
public:
    explicit Patrol(Session& session) : m_session(session) {}

    Task<> run()
    {
        // A command that comes with the opening of the port goes first.
        co_await m_session.pause(openingPause);
        co_await discover(m_session);
        for (int round = 1;; ++round) {
            co_await surveyNewcomers();
            const std::vector<Destination> devices = reachableDevices(m_session.monitor());
            const bool polls = m_session.options().pollInterval > Duration();
            for (std::size_t index = 0; polls && index < devices.size(); ++index)
                co_await tolerate(poll(devices[index], round % roundsPerSurvey == 0));
            co_await m_session.pause(idlePause);
        }
    }

private:
    /// The monitor shows what went wrong, and the next round tries again.
    static Task<> tolerate(Task<> task)
    {
        try {
            co_await task;
        } catch (const Error&) {
            co_return;
        }
    }

    Task<> surveyOnce(Destination device)
    {
        const DeviceId id = m_session.device(device).id;
        m_tried.insert(id);
        try {
            co_await survey(m_session, device);
        } catch (const NoAnswer&) {
            m_unfinished.insert(id);
        }
    }

    Task<> surveyNewcomers()
    {
        const std::vector<Destination> devices = reachableDevices(m_session.monitor());
        if (m_tried.size() > 2 * DeviceTable::capacity)
            m_tried = m_unfinished = {};
        for (const Destination& destination : devices) {
            const Device* device = m_session.monitor().find(destination);
            if (device && !m_tried.contains(device->id))
                co_await tolerate(surveyOnce(destination));
        }
    }

    Task<> poll(Destination device, bool thorough)
    {
        const Duration pause = m_session.options().pollInterval;
        const auto program = m_session.device(device).program;
        Message status = m_session.messageFor(device, Service::Request, request::plain(Code::QueryStatus));
        Outcome outcome = co_await m_session.transact(status);
        if (outcome.result == Outcome::Result::NoAnswer && m_session.device(device).trouble == Trouble::None)
            outcome = co_await m_session.transact(status);
        co_await m_session.pause(pause);
        if (outcome.result == Outcome::Result::NoAnswer)
            co_return;
        if (m_unfinished.erase(m_session.device(device).id) > 0 || thorough) {
            co_await surveyOnce(device);
            co_return;
        }
        const auto interface = m_session.device(device).interface;
        for (std::size_t index = 0; interface && index < interface->variables.size(); ++index) {
            const Device& known = m_session.device(device);
            const Stream* stream = known.streamOf(index);
            const bool sendsItself =
                stream && stream->heartbeat > Duration() && stream->watch == Stream::Watch::Waiting;
            if (interface->variables[index].configuration || sendsItself ||
                index == interface->directoryVariable() || known.program != program ||
                known.needsAuthentication)
                continue;
            co_await fetchIfAllowed(m_session, device, index);
            co_await surveyNewcomers();
            co_await m_session.pause(pause);
        }
    }

    Session& m_session;
    std::set<DeviceId> m_tried;
    std::set<DeviceId> m_unfinished;
};

std::vector<Destination> reachableDevices(const LonMonitor& monitor)
{
    std::vector<Destination> destinations;
    for (const Device* device : monitor.devices()) {
        if (device->neuron ||
            (device->domain == monitor.options().domain && device->address != monitor.options().tool))
            destinations.push_back(device->destination());
    }
    return destinations;
}

// Each device that answers is deselected, so that those whose answers collided with it get through next.
Task<> discover(Session& session)
{
    co_await session.transact(broadcastOf(session, Service::Repeated, request::respondToQuery(true)));
    co_await session.transact(
        broadcastOf(session, Service::Request, request::queryId(QueryScope::Unconfigured)));
    std::set<NeuronId> found;
    for (int round = 0, silent = 0; silent < silentRoundsToEnd && round < mostSearchRounds; ++round) {
        const Outcome outcome = co_await session.transact(
            broadcastOf(session, Service::Request, request::queryId(QueryScope::Selected)));
        ++silent;
        for (const Bytes& response : outcome.responses) {
            if (response.size() <= NeuronId().size() || response[0] != successOf(Code::QueryId))
                continue;
            const auto neuron = idFrom<NeuronId>(ByteView(response).subspan(1));
            silent = found.insert(neuron).second ? 0 : silent;
            const Destination device = Destination::of(neuron);
            co_await session.transact(
                session.messageFor(device, Service::Request, request::respondToQuery(false)));
        }
    }
}

// The status query comes first because it is harmless: a device may take a restarted tool's first
// transaction for a copy of an earlier one.
Task<Destination> reach(Session& session, Destination device)
{
    co_await session.ask(device, request::plain(Code::QueryStatus));
    if (!session.device(device).needsAuthentication) {
        try {
            co_await session.read(device, MemoryMode::ReadOnly, 0, block::readOnlyLength);
        } catch (const Error&) {
            if (!session.device(device).needsAuthentication)
                throw;
        }
    }
    const Destination known = session.device(device).destination();
    if (known != device)
        co_await session.ask(known, request::plain(Code::QueryStatus));
    co_return known;
}

Task<std::shared_ptr<const Interface>> readInterface(Session& session, Destination device)
{
    if (session.device(device).needsAuthentication)
        throw Error(session.device(device).limitation());
    co_await session.read(device, MemoryMode::Configuration, 0, block::configurationLength);
    if (!session.device(device).interface && session.device(device).problem.isEmpty())
        co_await readSelfDescription(session, device);
    const auto declared = session.device(device).interface;
    if (!declared) {
        const QString problem = session.device(device).problem;
        throw Error(problem.isEmpty()
                        ? LonText::tr("It does not describe itself. Add its XIF file to the link's settings.")
                        : problem);
    }
    if (const auto directory = declared->directoryVariable())
        co_await readTemplate(session, device, *directory);
    co_return session.device(device).interface;
}

Task<> readProperties(Session& session, Destination device)
{
    const auto interface = session.device(device).interface;
    for (std::size_t index = 0; interface && index < interface->variables.size(); ++index) {
        if (interface->variables[index].configuration)
            co_await fetchIfAllowed(session, device, index);
    }
    const std::vector<FileExtent> files = session.device(device).files;
    for (std::size_t file = WritableFile; file < files.size(); ++file)
        co_await session.read(device, MemoryMode::Absolute, files[file].address, files[file].size);
}

Task<> readBindings(Session& session, Destination device)
{
    const auto interface = session.device(device).interface;
    bool bound = false;
    for (std::size_t index = 0; interface && index < interface->variables.size(); ++index) {
        const Bytes entry = co_await session.ask(device, request::queryVariableConfig(int(index)));
        const auto config = VariableConfig::parse(entry);
        bound = bound || (config && config->isBound());
    }
    const auto count = session.device(device).image(MemoryMode::ReadOnly).read(block::addressCount, 1);
    const int entries = bound && count ? count->front() >> 4 : 0;
    for (int index = 0; index < entries; ++index)
        co_await session.ask(device, request::queryAddress(index));
}

Task<> readVariables(Session& session, Destination device)
{
    const auto interface = session.device(device).interface;
    for (std::size_t index = 0; interface && index < interface->variables.size(); ++index) {
        if (!interface->variables[index].configuration)
            co_await fetchIfAllowed(session, device, index);
    }
}

Task<> survey(Session& session, Destination device)
{
    const Destination known = co_await reach(session, device);
    // A configured device that answers as 0/0 belongs to another domain.
    const RunState state = session.device(known).runState();
    if (!session.device(known).address.isAssigned() &&
        (state == RunState::Online || state == RunState::Offline))
        co_await session.ask(known, request::queryDomain(0));
    co_await readInterface(session, known);
    co_await readProperties(session, known);
    co_await readBindings(session, known);
    co_await readVariables(session, known);
}

Task<> patrol(Session& session)
{
    Patrol rounds(session);
    co_await rounds.run();
}

} // namespace fieldwatch::lon
