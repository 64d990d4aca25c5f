#include "protocols/profibus/trouble_book.h"

#include "protocols/core/enum_keys.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

constexpr EnumKeys<Trouble, troubleCount> troubleKeys{
    {"several-tokens", "token-lost", "token-lost-in-passing", "duplicate-address", "faulty-transceiver",
     "lost", "parameter-fault", "configuration-fault", "diagnosis", "own-address-in-use", "unreadable",
     "silent"}};

/// An alarm that comes this often within the window is held up until it has rested.
constexpr int chatterRaises = 3;
constexpr std::chrono::seconds chatterWindow{60};
constexpr std::chrono::seconds chatterRest{30};

constexpr std::chrono::seconds timePerNote{5};
constexpr int noteBurst = 40;

QString sourceOf(Trouble trouble, Address address)
{
    if (address != wholeBus)
        return "station/" + QString::number(address);
    return trouble <= Trouble::TokenLostInPassing ? "ring" : "link";
}

Priority priorityOf(Trouble trouble)
{
    switch (trouble) {
    case Trouble::TokenLostInPassing: return Priority::Low;
    case Trouble::SeveralTokens:
    case Trouble::TokenLost:
    case Trouble::ParameterFault:
    case Trouble::ConfigurationFault:
    case Trouble::Diagnosis: return Priority::Medium;
    default: return Priority::High;
    }
}

} // namespace

QString keyOf(Trouble trouble)
{
    return troubleKeys.key(trouble);
}

QString describe(Trouble trouble)
{
    switch (trouble) {
    case Trouble::SeveralTokens: return ProfibusText::tr("Several tokens");
    case Trouble::TokenLost: return ProfibusText::tr("Token lost");
    case Trouble::TokenLostInPassing: return ProfibusText::tr("Token lost in passing");
    case Trouble::DuplicateAddress: return ProfibusText::tr("Duplicate address");
    case Trouble::FaultyTransceiver: return ProfibusText::tr("Faulty transceiver");
    case Trouble::StationLost: return ProfibusText::tr("Station left");
    case Trouble::ParameterFault: return ProfibusText::tr("Parameter fault");
    case Trouble::ConfigurationFault: return ProfibusText::tr("Configuration fault");
    case Trouble::Diagnosis: return ProfibusText::tr("Diagnosis");
    case Trouble::OwnAddressInUse: return ProfibusText::tr("Own address in use");
    case Trouble::Unreadable: return ProfibusText::tr("Unreadable line");
    case Trouble::Silent: return ProfibusText::tr("Silent line");
    }
    return {};
}

ConditionKey TroubleBook::conditionKey(Trouble trouble, Address address)
{
    const bool equipment = trouble >= Trouble::ParameterFault && trouble <= Trouble::Diagnosis;
    return {equipment ? Category::Equipment : Category::Communication, sourceOf(trouble, address),
            keyOf(trouble)};
}

std::optional<std::pair<Trouble, Address>> TroubleBook::fromConditionKey(const ConditionKey& key)
{
    const auto trouble = troubleKeys.find(key.kind);
    if (!trouble)
        return std::nullopt;
    const Address address =
        key.source.contains('/') ? Address(key.source.section('/', 1).toInt() & 0x7F) : wholeBus;
    return conditionKey(*trouble, address) == key ? std::optional(std::pair(*trouble, address))
                                                  : std::nullopt;
}

bool TroubleBook::occur(Trouble trouble, Address address, const Moment& moment)
{
    m_standing[std::size_t(trouble)].insert(address);
    Tally& tally = m_tallies[std::size_t(trouble)];
    ++tally.count;
    tally.time = moment.time;
    tally.frame = moment.frame;

    Entry& entry = m_entries[{trouble, address}];
    entry.clearAt = never;
    if (entry.recentRaises == 0 || (!entry.alarmed && moment.time - entry.firstRecentRaise > chatterWindow)) {
        entry.firstRecentRaise = moment.time;
        entry.recentRaises = 0;
    }
    if (!entry.alarmed)
        ++entry.recentRaises;
    return !entry.alarmed;
}

void TroubleBook::announce(Trouble trouble, Address address, const Moment& moment, const QString& text)
{
    Entry& entry = m_entries[{trouble, address}];
    entry.alarmed = true;
    entry.text = m_tallies[std::size_t(trouble)].text = text;
    moment.sink.onCondition({moment.time, conditionKey(trouble, address), Change::Raised, priorityOf(trouble),
                             text, moment.frame});
}

void TroubleBook::release(Trouble trouble, Address address, const Moment& moment, Duration hold)
{
    m_standing[std::size_t(trouble)].erase(address);
    Entry& entry = m_entries[{trouble, address}];
    if (entry.recentRaises >= chatterRaises)
        hold = chatterRest;
    if (hold == Duration::zero()) {
        sendCleared({trouble, address}, entry, moment);
        return;
    }
    entry.clearAt = moment.time + hold;
    m_deadline = std::min(m_deadline, entry.clearAt);
}

void TroubleBook::sendCleared(Key key, Entry& entry, const Moment& moment)
{
    entry.alarmed = false;
    entry.clearAt = never;
    moment.sink.onCondition({moment.time, conditionKey(key.first, key.second), Change::Cleared,
                             priorityOf(key.first), entry.text, moment.frame});
}

void TroubleBook::forget(Address address, const Moment& moment)
{
    for (auto& [key, entry] : m_entries) {
        if (key.second != address)
            continue;
        m_standing[std::size_t(key.first)].erase(address);
        entry.recentRaises = 0;
        if (entry.alarmed)
            sendCleared(key, entry, moment);
    }
}

void TroubleBook::advance(Time now, ConditionSink& sink)
{
    while (m_deadline <= now && m_deadline != never) {
        const auto first =
            std::ranges::min_element(m_entries, {}, [](const auto& entry) { return entry.second.clearAt; });
        m_deadline = first->second.clearAt;
        if (m_deadline <= now && m_deadline != never)
            sendCleared(first->first, first->second, {m_deadline, 0, sink});
    }
}

void TroubleBook::postpone(Duration gap)
{
    for (auto& [key, entry] : m_entries) {
        if (entry.clearAt != never)
            entry.clearAt += gap;
    }
}

std::vector<Address> TroubleBook::alarmed(Trouble trouble) const
{
    std::vector<Address> addresses;
    for (const auto& [key, entry] : m_entries) {
        if (key.first == trouble && entry.alarmed)
            addresses.push_back(key.second);
    }
    return addresses;
}

bool TroubleBook::mayNote(Time now)
{
    if (m_notesPaidUntil >= now + noteBurst * timePerNote)
        return false;
    m_notesPaidUntil = std::max(m_notesPaidUntil, now) + timePerNote;
    return true;
}

void TroubleBook::sendNote(Address address, const Moment& moment, const QString& text)
{
    const ConditionKey key{Category::Communication, sourceOf(Trouble::TokenLost, address), "event"};
    moment.sink.onCondition({moment.time, key, Change::Noted, Priority::Low, text, moment.frame});
}

} // namespace fieldwatch::profibus
