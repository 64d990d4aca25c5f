#pragma once

#include "protocols/core/babble_guard.h"
#include "protocols/core/condition.h"
#include "protocols/core/state_stream.h"

#include <QList>
#include <QMap>

#include <array>
#include <bit>
#include <bitset>
#include <map>
#include <set>

/// Monitor::save() and restore(). A protocol's `Snapshot` has one `transfer(archive, object)` for each of its
/// types, which serves both directions and says what values each member may have.
namespace fieldwatch::archiving {

/// Where a member states no limits. They leave room for sums and small products.
inline constexpr std::int64_t greatestCount = std::int64_t(1) << 56;
inline constexpr Duration longestDuration{std::int64_t(1) << 58};
inline constexpr Time latestTime{Duration(std::int64_t(1) << 62)};
inline constexpr std::size_t usualMostItems = 1 << 16;

/// These reach through optionals and containers, and end at a struct.
struct Usual {};
struct Range {
    std::int64_t low = 0;
    std::int64_t high = 0;
};
struct MostItems {
    std::size_t count = 0;
};
struct SameSize {};
struct OrNever {};
struct Unsaved {};

template <class Member, class Limit>
struct Limited {
    Member& member;
    Limit limit;
};

template <class Number>
constexpr std::int64_t numberOf(Number number)
{
    if constexpr (requires { number.count(); })
        return Duration(number).count();
    else
        return std::int64_t(number);
}

/// Every enum and every `int` needs this or upTo().
template <class Member, class Low, class High>
Limited<Member, Range> within(Member& member, Low low, High high)
{
    return {member, {numberOf(low), numberOf(high)}};
}

template <class Member, class High>
Limited<Member, Range> upTo(Member& member, High high)
{
    return within(member, 0, high);
}

template <class Member>
Limited<Member, MostItems> atMost(Member& container, std::size_t count)
{
    return {container, {count}};
}

/// A container whose size the constructor has fixed.
template <class Member>
Limited<Member, SameSize> sameSize(Member& container)
{
    return {container, {}};
}

template <class Member>
Limited<Member, OrNever> orNever(Member& deadline)
{
    return {deadline, {}};
}

/// A setting, or what is worked out anew from the other members.
template <class Member>
Limited<Member, Unsaved> unsaved(Member& member)
{
    return {member, {}};
}

namespace detail {

template <class Type, template <class...> class Template>
inline constexpr bool isA = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool isA<Template<Arguments...>, Template> = true;

template <class Listed>
struct Bare {
    using Type = Listed;
};
template <class Member, class Limit>
struct Bare<Limited<Member, Limit>> {
    using Type = Member;
};

template <class>
struct Anything {
    template <class Type>
    operator Type() const; // NOLINT(google-explicit-constructor)
};

template <class... Members>
constexpr std::size_t sizeWith(std::size_t size, std::size_t alignment)
{
    const auto aligned = [](std::size_t offset, std::size_t to) { return (offset + to - 1) / to * to; };
    ((size = aligned(size, alignof(Members)) + sizeof(Members)), ...);
    return aligned(size, alignment);
}

/// Exact for a plain struct. Of a class only the size can be known, where a flag may hide in the padding.
template <class Object, class Base, class... Members>
constexpr bool listsAll()
{
    if constexpr (!std::is_void_v<Base>)
        return sizeof(Object) <= sizeWith<Members...>(sizeof(Base), alignof(Object));
    else if constexpr (std::is_aggregate_v<Object>)
        return !requires
        {
            Object{Anything<Members>()..., Anything<void>()};
        };
    else
        return sizeof(Object) <= sizeWith<Members...>(0, alignof(Object));
}

} // namespace detail

/// While saving it changes nothing, not even the sharing of a Qt container.
template <class Snapshot>
class StateArchive {
public:
    explicit StateArchive(StateStream& stream) : m_stream(stream) {}

    bool isRestoring() const { return m_stream.isReading(); }
    /// For what must hold between members. Refuses the state otherwise.
    void require(bool holds) const { m_stream.require(holds); }
    /// For memory that restoring takes outside the containers.
    void charge(std::size_t bytes) { m_stream.charge(bytes); }

    /// All of an object's own members, in their order. It does not compile if one is missing.
    template <class Base = void, class Object, class... Listed>
    void members(const Object& /*object*/, Listed&&... listed)
    {
        static_assert(
            detail::listsAll<Object, Base, typename detail::Bare<std::remove_cvref_t<Listed>>::Type...>(),
            "A member is not listed. Add it, and raise the format's version.");
        (value(listed), ...);
    }

    template <class Member, class Limit>
    void value(Limited<Member, Limit> limited)
    {
        if constexpr (!std::is_same_v<Limit, Unsaved>)
            transfer(limited.member, limited.limit);
    }

    template <class Member>
    requires(!detail::isA<Member, Limited>) void value(Member& member) { transfer(member, Usual()); }

private:
    template <class Type, class Limit>
    void transfer(Type& item, Limit limit)
    {
        if constexpr (std::is_integral_v<Type> || std::is_enum_v<Type>) {
            take(item, Type(number(std::int64_t(item), rangeOf<Type>(limit))));
        } else if constexpr (std::is_same_v<Type, double>) {
            take(item, std::bit_cast<double>(m_stream.word(std::bit_cast<std::uint64_t>(item))));
        } else if constexpr (std::is_same_v<Type, Time>) {
            const Time time = m_stream.time(item);
            require((time >= Time(-longestDuration) && time <= latestTime) ||
                    (time == never && std::is_same_v<Limit, OrNever>));
            take(item, time);
        } else if constexpr (detail::isA<Type, std::chrono::duration>) {
            take(item,
                 std::chrono::duration_cast<Type>(Duration(number(numberOf(item), rangeOf<Type>(limit)))));
        } else if constexpr (std::is_same_v<Type, QString>) {
            QByteArray text = item.toUtf8();
            transfer(text, limit);
            take(item, QString::fromUtf8(text));
        } else if constexpr (std::is_same_v<Type, QByteArray>) {
            Bytes bytes = toBytes(viewOf(item));
            transfer(bytes, limit);
            take(item, toByteArray(bytes));
        } else if constexpr (detail::isA<Type, std::optional>) {
            if (m_stream.word(item.has_value() ? 1 : 0) == 0)
                take(item, Type());
            else
                transfer(isRestoring() ? item.emplace(typename Type::value_type()) : *item, limit);
        } else if constexpr (detail::isA<Type, std::pair>) {
            transfer(item.first, limit);
            transfer(item.second, limit);
        } else if constexpr (detail::isA<Type, std::vector> || detail::isA<Type, QList>) {
            sequence(item, limit);
        } else if constexpr (detail::isA<Type, std::set>) {
            sorted<typename Type::key_type>(item, limit);
        } else if constexpr (detail::isA<Type, std::map>) {
            sorted<std::pair<typename Type::key_type, typename Type::mapped_type>>(item, limit);
        } else if constexpr (detail::isA<Type, QMap>) {
            auto map = item.toStdMap();
            transfer(map, limit);
            if (isRestoring())
                item = Type(std::move(map));
        } else {
            Snapshot::transfer(*this, item);
        }
    }

    template <class Item, std::size_t Count, class Limit>
    void transfer(std::array<Item, Count>& items, Limit limit)
    {
        for (Item& item : items)
            transfer(item, limit);
    }

    template <std::size_t Count>
    void transfer(std::bitset<Count>& bits, Usual /*limit*/)
    {
        for (std::size_t first = 0; first < Count; first += 64) {
            const std::uint64_t word = m_stream.word((bits >> first & std::bitset<Count>(~0ULL)).to_ullong());
            for (std::size_t bit = first; isRestoring() && bit < std::min(first + 64, Count); ++bit)
                bits[bit] = (word >> (bit - first) & 1) != 0;
        }
    }

    void transfer(BabbleGuard& guard, Usual /*limit*/)
    {
        members(guard, upTo(guard.noise, BabbleGuard::longRun),
                upTo(guard.inARow, BabbleGuard::framesToRecover));
    }

    void transfer(ConditionKey& key, auto /*limit*/)
    {
        members(key, upTo(key.category, Category::Operator), key.source, key.kind);
    }

    void transfer(Condition& condition, auto /*limit*/)
    {
        members(condition, condition.time, condition.key, upTo(condition.change, Change::Reset),
                upTo(condition.priority, Priority::Critical), condition.text, condition.frame,
                condition.latching);
    }

    template <class Items, class Limit>
    void sequence(Items& items, Limit limit)
    {
        using Item = typename Items::value_type;
        std::size_t most = usualMostItems;
        if constexpr (std::is_same_v<Limit, MostItems>)
            most = limit.count;
        const std::size_t count = m_stream.count(std::size_t(items.size()), most, sizeof(Item));
        require(count == std::size_t(items.size()) || !std::is_same_v<Limit, SameSize>);
        if (isRestoring())
            items = Items(typename Items::size_type(count));
        for (const Item& item : std::as_const(items))
            transfer(const_cast<Item&>(item), limit);
    }

    template <class Entry, class Items, class Limit>
    void sorted(Items& items, Limit limit)
    {
        std::vector<Entry> entries(items.begin(), items.end());
        sequence(entries, limit);
        if (isRestoring())
            items = Items(entries.begin(), entries.end());
    }

    template <class Number, class Limit>
    static Range rangeOf([[maybe_unused]] Limit limit)
    {
        if constexpr (std::is_same_v<Limit, Range>) {
            return limit;
        } else if constexpr (detail::isA<Number, std::chrono::duration>) {
            return {-longestDuration.count(), longestDuration.count()};
        } else {
            static_assert(!std::is_enum_v<Number> && !std::is_same_v<Number, int>, "State its range.");
            return {0,
                    sizeof(Number) == 8 ? greatestCount : std::int64_t(std::numeric_limits<Number>::max())};
        }
    }

    std::int64_t number(std::int64_t saved, Range range)
    {
        const std::int64_t found =
            range.low < 0 ? m_stream.signedWord(saved) : std::int64_t(m_stream.word(std::uint64_t(saved)));
        require(found >= range.low && found <= range.high);
        return found;
    }

    template <class Type>
    void take(Type& member, Type found) const
    {
        if (isRestoring())
            member = std::move(found);
    }

    StateStream& m_stream;
};

template <class Snapshot, class State>
Bytes saveState(const State& state, StateFormat format)
{
    StateStream stream(format);
    StateArchive<Snapshot>(stream).value(const_cast<State&>(state));
    return stream.finishWriting();
}

template <class Snapshot, class State>
void restoreState(State& state, StateFormat format, ByteView bytes)
{
    StateStream stream(format, bytes);
    StateArchive<Snapshot>(stream).value(state);
    stream.finishReading();
}

/// Whether `key` rises from each item to the next, as a binary search needs.
template <class Items, class Key>
bool isAscending(const Items& items, Key key)
{
    return std::ranges::adjacent_find(items, std::greater_equal(), key) == items.end();
}

} // namespace fieldwatch::archiving
