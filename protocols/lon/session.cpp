#include "protocols/lon/session.h"

#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

void requireDelivery(const Outcome& outcome)
{
    if (outcome.result == Outcome::Result::NoAnswer)
        throw NoAnswer(LonText::tr("It does not answer. Check its power and wiring, and the link's domain."));
    if (outcome.result == Outcome::Result::Challenged)
        throw Error(LonText::tr("It needs authentication, which Fieldwatch does not do."));
}

} // namespace

const Device& Session::device(const Destination& destination) const
{
    const Device* found = m_monitor.find(destination);
    if (!found)
        throw Error(LonText::tr("It is not in the list of devices."));
    return *found;
}

Message Session::messageFor(const Destination& to, Service service, Bytes apdu) const
{
    return {to, service, std::move(apdu), options().replyTimeout, options().retries};
}

Task<Outcome> Session::transact(Message message)
{
    wanted = std::move(message);
    co_await Suspension(m_waiting);
    co_return std::exchange(m_outcome, Outcome());
}

Task<> Session::pause(Duration duration)
{
    pausing = duration;
    co_await Suspension(m_waiting);
}

void Session::resume(Outcome outcome)
{
    m_outcome = std::move(outcome);
    std::exchange(m_waiting, {}).resume();
}

Task<Bytes> Session::ask(Destination to, Bytes apdu)
{
    const auto code = Code(apdu[0]);
    Message message = messageFor(to, Service::Request, std::move(apdu));
    // A second try gets past a response that the device kept for an earlier user of our address. After a
    // refusal it asks for authentication, so that a challenge can show that to be the cause.
    for (int attempt = 0; attempt < 2; ++attempt) {
        const Outcome outcome = co_await transact(message);
        requireDelivery(outcome);
        const Bytes& response = outcome.responses.front();
        if (response[0] == successOf(code))
            co_return Bytes(response.begin() + 1, response.end());
        message.authenticate = response[0] == failureOf(code);
    }
    throw Error(LonText::tr("It refused the request \"%1\".").arg(describe(code)));
}

Task<> Session::tell(Destination to, Bytes apdu)
{
    const Outcome outcome = co_await transact(messageFor(to, Service::Acknowledged, std::move(apdu)));
    requireDelivery(outcome);
}

Task<Bytes> Session::fetch(Destination to, std::size_t variable)
{
    const Bytes data = co_await ask(to, request::fetchVariable(int(variable)));
    const auto fetched = Indexed::parse(data);
    if (!fetched || fetched->index != int(variable) || fetched->rest.empty())
        throw Error(LonText::tr("Its response to \"%1\" is malformed.").arg(describe(Code::FetchVariable)));
    co_return toBytes(fetched->rest);
}

Task<Bytes> Session::read(Destination to, MemoryMode mode, std::size_t offset, std::size_t count)
{
    Bytes data;
    while (data.size() < count) {
        const std::size_t size = std::min(options().readSize, count - data.size());
        const Bytes part = co_await ask(to, request::readMemory(mode, offset + data.size(), size));
        if (part.size() != size)
            throw Error(LonText::tr("Its response to \"%1\" is malformed.").arg(describe(Code::ReadMemory)));
        append(data, part);
    }
    co_return data;
}

} // namespace fieldwatch::lon
