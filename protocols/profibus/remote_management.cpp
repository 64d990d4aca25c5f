#include "protocols/profibus/remote_management.h"

#include "protocols/core/error.h"
#include "protocols/profibus/diagnosis.h"
#include "protocols/profibus/dp_master.h"
#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

namespace {

/// A slave may need a moment to store its new address.
constexpr int looksForNewAddress = 20;

FdlRequest statusRequest(Address address)
{
    return {Function::FdlStatus, address};
}

/// At low priority, so that it waits behind the cyclic data.
FdlRequest managementRequest(Address slave, Sap service, Bytes data = {})
{
    FdlRequest request = dpRequest(slave, service, std::move(data));
    request.function = Function::SrdLow;
    return request;
}

} // namespace

void RemoteManagement::ask(FdlRequest request, const Finish& finish, Next next)
{
    request.done = [finish, next = std::move(next)](const FdlConfirmation& reply) {
        if (reply.outcome == FdlConfirmation::Outcome::Abandoned)
            finish(Stage::TimedOut, ProfibusText::tr("This PC is not in the ring, so it could not send."),
                   {});
        else
            next(reply);
    };
    m_station.queues().submit(std::move(request));
}

void RemoteManagement::require(FdlRequest request, const Finish& finish, Next next)
{
    const QString service =
        Control::request(request.function).isSrd() && !serviceName(request.destinationSap).isEmpty()
            ? serviceName(request.destinationSap)
            : describe(request.function);
    const QString address = QString::number(request.destination);
    ask(std::move(request), finish, [=, next = std::move(next)](const FdlConfirmation& reply) {
        if (reply.taken() || reply.outcome == FdlConfirmation::Outcome::Sent)
            next(reply);
        else
            finish(reply.answered() ? Stage::Refused : Stage::TimedOut,
                   ProfibusText::tr("%1 to station %2: %3.").arg(service, address, describe(reply)), {});
    });
}

void RemoteManagement::withDiagnosis(Address slave, const Finish& finish, WithDiagnosis next)
{
    require(managementRequest(slave, Sap::SlaveDiagnosis), finish,
            [=, next = std::move(next)](const FdlConfirmation& reply) {
                if (const auto head = parseDiagnosisHead(reply.data))
                    next(*head, reply.data);
                else
                    finish(Stage::Refused, ProfibusText::tr("Station %1 is no DP slave.").arg(slave), {});
            });
}

void RemoteManagement::scan(Address first, Address last, const Finish& finish)
{
    if (m_scan)
        throw Error(ProfibusText::tr("A scan is running already."));
    m_scan =
        Scan{{first, last, first}, [this, finish](Stage stage, const QString& detail, const QString& output) {
                 m_scan.reset();
                 finish(stage, detail, output);
             }};
    scanCurrent();
}

// One address for each token visit keeps the rotation short enough for the slaves' watchdogs.
void RemoteManagement::scanCurrent()
{
    const Address address = m_scan->current;
    if (address == m_station.address()) {
        scanOn(ProfibusText::tr("this PC"));
        return;
    }
    ask(statusRequest(address), m_scan->finish, [this, address](const FdlConfirmation& status) {
        if (!status.answered()) {
            scanOn(status.outcome == FdlConfirmation::Outcome::Damaged ? describe(status) : QString());
        } else if (status.control.stationType() != StationType::Slave) {
            scanOn(describe(status.control.stationType()));
        } else {
            ask(managementRequest(address, Sap::SlaveDiagnosis), m_scan->finish,
                [this](const FdlConfirmation& reply) {
                    const auto head = parseDiagnosisHead(reply.data);
                    const Gsd* gsd = head ? m_library->find(head->ident) : nullptr;
                    QStringList columns{describe(StationType::Slave)};
                    if (head)
                        columns << toIdentText(head->ident) + (gsd ? ' ' + gsd->model : QString());
                    columns << (head ? diagnosisInWords(reply.data, gsd).join("; ") : describe(reply));
                    scanOn(columns.join("  "));
                });
        }
    });
}

void RemoteManagement::scanOn(const QString& finding)
{
    if (!finding.isEmpty())
        m_scan->found << QString::number(m_scan->current).rightJustified(3) + "  " + finding;
    if (m_scan->current < m_scan->last) {
        ++m_scan->current;
        scanCurrent();
        return;
    }
    const Scan ended = *m_scan;
    ended.finish(Stage::Done, ProfibusText::tr("Stations found: %1").arg(ended.found.size()),
                 ended.found.join('\n'));
}

std::optional<ScanProgress> RemoteManagement::scanProgress() const
{
    return m_scan ? std::optional(static_cast<const ScanProgress&>(*m_scan)) : std::nullopt;
}

void RemoteManagement::changeAddress(Address from, Address to, const Finish& finish)
{
    const QString taken = ProfibusText::tr("Address %1 is in use.").arg(to);
    if (to == m_station.address())
        throw Error(taken);
    ask(statusRequest(to), finish, [=, this](const FdlConfirmation& occupant) {
        if (occupant.outcome != FdlConfirmation::Outcome::NoAnswer) {
            finish(Stage::Refused, taken, {});
            return;
        }
        withDiagnosis(from, finish, [=, this](const DiagnosisHead& head, const Bytes&) {
            if (head.master) {
                finish(Stage::Refused,
                       ProfibusText::tr("Master %1 runs this slave. Stop it there first.").arg(*head.master),
                       {});
                return;
            }
            const Bytes data{to, std::uint8_t(head.ident >> 8), std::uint8_t(head.ident), 0};
            require(
                managementRequest(from, Sap::SetSlaveAddress, data), finish,
                [=, this](const FdlConfirmation&) { confirmAddress(from, to, looksForNewAddress, finish); });
        });
    });
}

void RemoteManagement::confirmAddress(Address from, Address to, int triesLeft, const Finish& finish)
{
    ask(statusRequest(to), finish, [=, this](const FdlConfirmation& reply) {
        if (reply.answered())
            withDiagnosis(to, finish, [=](const DiagnosisHead&, const Bytes&) {
                finish(Stage::Indicated,
                       ProfibusText::tr("The slave now answers at %2 instead of %1.").arg(from).arg(to), {});
            });
        else if (triesLeft > 1)
            confirmAddress(from, to, triesLeft - 1, finish);
        else
            finish(
                Stage::TimedOut,
                ProfibusText::tr(
                    "The slave took the request, but does not answer at %1. Some devices change only at their next power-up.")
                    .arg(to),
                {});
    });
}

void RemoteManagement::setResponseDelay(Address slave, std::uint8_t bitTimes, const Finish& finish)
{
    withDiagnosis(slave, finish, [=, this](const DiagnosisHead& head, const Bytes&) {
        // With neither Lock_Req nor Unlock_Req, Set_Prm changes nothing else.
        const SlaveParameters parameters{.responseDelay = bitTimes, .ident = head.ident};
        require(managementRequest(slave, Sap::SetParameters, encode(parameters)), finish,
                [=](const FdlConfirmation&) {
                    finish(
                        Stage::Done,
                        ProfibusText::tr("The slave acknowledged it. DP has no way to read the value back."),
                        {});
                });
    });
}

void RemoteManagement::readDiagnosis(Address slave, const Finish& finish)
{
    withDiagnosis(slave, finish, [=, this](const DiagnosisHead& head, const Bytes& diagnosis) {
        finish(Stage::Done, diagnosisInWords(diagnosis, m_library->find(head.ident)).join("; "),
               toSpacedHex(diagnosis));
    });
}

void RemoteManagement::send(FdlRequest request, const Finish& finish)
{
    require(std::move(request), finish, [finish](const FdlConfirmation& reply) {
        finish(Stage::Done, describe(reply), toSpacedHex(reply.data));
    });
}

} // namespace fieldwatch::profibus
