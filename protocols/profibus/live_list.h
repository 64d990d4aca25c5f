#pragma once

#include "protocols/profibus/station.h"
#include "protocols/profibus/trouble_book.h"

namespace fieldwatch::profibus {

/// A frame's moment, with the book in which to enter what it shows.
struct Observation : Moment {
    TroubleBook& book;
};

/// The stations of a bus, learnt from its message cycles: a request, and the reply or the lack of one.
class LiveList {
public:
    explicit LiveList(std::shared_ptr<const GsdLibrary> library) : m_library(std::move(library)) {}

    void onRequest(const Telegram& request, const Observation& seen);
    void onResponse(const Telegram& response, const Observation& seen);
    void onShortAck(const Observation& seen);
    void onDamage(ByteView bytes);
    /// A token that is believed. It ends the cycle before it.
    void onToken(Address sender, const Observation& seen);
    void onTokenRepeated(Address receiver);
    void onLeftRing(Address master, const Observation& seen);
    /// Traffic was missed, so an open request has no known outcome.
    void interrupt() { m_cycle = {}; }

    /// Finds the slaves that nobody has asked for data since `limit`.
    void markUnpolled(Time limit, const Observation& seen);
    void forget(Address address, const Observation& seen);
    /// These masters were told to leave the ring, so that is no loss.
    void expectToLeave(AddressSet masters) { m_leaving = masters; }
    bool isLeaving(Address master) const { return m_leaving.contains(master); }
    void resetCounters();
    /// From now on a station that appears is news.
    void settle() { m_settled = true; }

    /// Null unless it is listed.
    const Station* find(Address address) const;
    /// Ascending.
    std::vector<const Station*> stations() const;
    /// The addresses that have been asked for their FDL status.
    const AddressSet& polled() const { return m_polled; }
    std::uint64_t gapPolls() const { return m_gapPolls; }
    const GsdLibrary& library() const { return *m_library; }

private:
    friend struct Snapshot;

    enum class Answer : std::uint8_t { None, Short, Full };

    struct Cycle {
        bool open = false;
        Address initiator = 0;
        Address responder = 0;
        Control control;
        Sap sap = Sap::Default;
        /// The first data byte: the status of Set_Prm, or the address of Set_Slave_Add.
        std::uint8_t firstByte = 0;
        bool isRetry = false;
        Answer answer = Answer::None;
        bool damaged = false;
        /// The damaged bytes began as a reply from the responder would.
        bool garbledReply = false;
    };

    /// A station, and the evidence that has not yet led to a verdict on it.
    struct Record : Station {
        /// For data or diagnosis; a GAP poll does not keep a slave running.
        Time lastPolled{};
        int silentTries = 0;
        int damagedRun = 0;
        int garbledRun = 0;
        int soundRun = 0;
        std::uint64_t cleanCyclesAtRun = 0;
        std::uint64_t strayDamageAtRun = 0;
    };

    Record* recordOf(Address address)
    {
        return m_index[address] ? &m_records[m_index[address] - 1U] : nullptr;
    }
    Record& obtain(Address address);
    Record& hear(Address address, StationKind kind, const Observation& seen);
    void welcome(Record& station, StationKind kind, const Observation& seen);
    void closeCycle(bool retried, const Observation& seen);
    void onUnanswered(Record& station, bool retried, const Observation& seen);
    void suspectDuplicate(Record& station, bool garbled, const Observation& seen);
    void onDiagnosis(Record& slave, ByteView diagnosis, const Observation& seen);
    void onActualConfiguration(Record& slave, ByteView configuration, const Observation& seen);
    void onExchange(Record& slave, Address master, const Observation& seen);
    void setState(Record& station, StationState state, const Observation& seen);
    QString name(const Station& station) const { return nameOf(station, *m_library); }

    std::shared_ptr<const GsdLibrary> m_library;
    std::vector<Record> m_records;
    /// One more than the place in m_records, or 0.
    std::array<std::uint8_t, addressCount> m_index{};
    Cycle m_cycle;
    AddressSet m_polled;
    AddressSet m_leaving;
    std::uint64_t m_gapPolls = 0;
    std::uint64_t m_cleanCycles = 0;
    /// Damage that did not stand in for a missing reply.
    std::uint64_t m_strayDamage = 0;
    bool m_settled = false;
};

} // namespace fieldwatch::profibus
