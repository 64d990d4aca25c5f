#include "protocols/lon/jobs.h"

#include "protocols/lon/advice.h"
#include "protocols/lon/editing.h"
#include "protocols/lon/listings.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/survey.h"

namespace fieldwatch::lon {

namespace {

constexpr std::chrono::milliseconds timeToChangeMode{100};
constexpr int modeChecks = 10;

Task<> changeMode(Session& session, Destination device, Mode mode)
{
    const RunState wanted = mode == Mode::Online ? RunState::Online : RunState::Offline;
    if (session.device(device).needsAuthentication)
        throw Error(session.device(device).limitation());
    co_await session.tell(device, request::setMode(mode));
    session.report(Stage::Accepted, session.device(device).name);
    for (int check = 0; check < modeChecks; ++check) {
        co_await session.ask(device, request::plain(Code::QueryStatus));
        if (session.device(device).runState() == wanted)
            co_return;
        co_await session.pause(timeToChangeMode);
    }
    throw Error(LonText::tr("It acknowledged, but its state is still \"%1\".")
                    .arg(describe(session.device(device).runState())));
}

Task<QString> saveProperties(Session& session, Destination device)
{
    co_await readProperties(session, device);
    const Device& known = session.device(device);
    for (std::size_t index = 0; index < known.properties.size(); ++index) {
        const Property& property = known.interface->properties[index];
        if (property.variable && known.properties[index].value.empty())
            throw Error(LonText::tr("It refused the request \"%1\".")
                            .arg(describe(Code::FetchVariable) + ' ' + property.key));
    }
    if (!known.limitation().isEmpty())
        session.report(Stage::Pending, known.name + ": " + known.limitation());
    co_return PropertyFile::write(known);
}

Task<QString> listFrom(Session& session, Destination device, Verb verb)
{
    co_await readInterface(session, device);
    QString text;
    if (verb == Verb::Variables) {
        co_await readVariables(session, device);
        text = listVariables(session.device(device));
    } else if (verb == Verb::Bindings) {
        co_await readBindings(session, device);
        text = listBindings(session.device(device));
    } else if (verb == Verb::Properties) {
        co_await readProperties(session, device);
        text = listProperties(session.device(device));
    } else {
        text = co_await saveProperties(session, device);
    }
    co_return text;
}

/// Returns what there is to print.
Task<QString> visit(Session& session, Destination named, Verb verb)
{
    QString text;
    if (verb == Verb::Read || verb == Verb::Advice) {
        co_await survey(session, named);
        co_return text;
    }
    const Destination device = co_await reach(session, named);
    if (verb == Verb::Wink) {
        co_await session.tell(device, request::plain(Code::Wink));
    } else if (verb == Verb::Online || verb == Verb::Offline) {
        co_await changeMode(session, device, verb == Verb::Online ? Mode::Online : Mode::Offline);
    } else if (verb == Verb::ClearStatus) {
        co_await session.ask(device, request::plain(Code::ClearStatus));
        co_await session.ask(device, request::plain(Code::QueryStatus));
    } else if (verb == Verb::Status) {
        text = listStatus(session.device(device));
    } else {
        text = co_await listFrom(session, device, verb);
    }
    co_return text;
}

QString listAdvice(const LonMonitor& monitor)
{
    QString text;
    for (const Advice& advice : adviceFor(monitor))
        text += advice.finding + "\n  " + advice.remedy +
                (advice.fix ? ": " + toText(*advice.fix) : QString()) + '\n';
    return text.isEmpty() ? LonText::tr("Nothing to advise.") + '\n' : text;
}

/// Under "all", a device that refuses is named but does not fail the command.
Task<CommandProgress> visitEach(Session& session, Order order)
{
    const std::vector<Destination> devices = co_await resolve(session, order.selection);
    const bool indicates = order.verb == Verb::Online || order.verb == Verb::Offline;
    CommandProgress result{0, indicates ? Stage::Indicated : Stage::Done};
    if (order.verb == Verb::Discover)
        co_return CommandProgress{0, Stage::Done, session.monitor().headline(),
                                  listDevices(session.monitor().devices())};
    QStringList failures;
    for (const Destination& device : devices) {
        try {
            const QString text = co_await visit(session, device, order.verb);
            result.output += text;
        } catch (const Error& error) {
            const Device* known = session.monitor().find(device);
            const CommandProgress failure = failureOf(known ? known->name : nameOf(device), error);
            failures << failure.detail;
            if (!order.selection.all || indicates || failures.size() == std::ssize(devices))
                result.stage = failure.stage;
        }
    }
    result.detail = failures.join(' ');
    if (order.verb == Verb::Advice)
        result.output = listAdvice(session.monitor());
    co_return result;
}

} // namespace

Task<CommandProgress> runOrder(Session& session, Order order)
{
    const bool service = order.verb == Verb::SetService;
    CommandProgress result;
    try {
        if (service)
            result = co_await changeService(session, order);
        else if (order.file || !order.assignments.empty())
            result = co_await editProperties(session, order);
        else
            result = co_await visitEach(session, order);
    } catch (const Error& error) {
        result = failureOf(service ? nameOf(order.selection.devices.front()) : QString(), error);
    }
    co_return result;
}

} // namespace fieldwatch::lon
