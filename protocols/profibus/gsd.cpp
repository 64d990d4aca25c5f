#include "protocols/profibus/gsd.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

std::uint64_t numberIn(ByteView field)
{
    std::uint64_t number = 0;
    for (const std::uint8_t byte : field)
        number = number << 8 | byte;
    return number;
}

} // namespace

bool GsdParameter::allows(std::int64_t value) const
{
    if (value == defaultValue)
        return true;
    return allowed.empty() ? value >= minimum && value <= maximum
                           : std::ranges::find(allowed, value) != allowed.end();
}

std::vector<std::int64_t> GsdParameter::listedValues() const
{
    std::vector<std::int64_t> values = allowed;
    if (allowed.empty()) {
        for (const auto& choice : choices) {
            if (choice.first >= minimum && choice.first <= maximum)
                values.push_back(choice.first);
        }
        if (std::ssize(values) != maximum - minimum + 1)
            return {};
    }
    if (std::ranges::count(values, defaultValue) == 0)
        values.push_back(defaultValue);
    return values;
}

QString GsdParameter::textOf(std::int64_t value) const
{
    const auto found = choices.find(value);
    return found == choices.end() ? QString::number(value) : found->second;
}

void GsdParameter::write(std::int64_t value, std::span<std::uint8_t> field) const
{
    const std::uint64_t mask = ((std::uint64_t(1) << bitCount) - 1) << firstBit;
    std::uint64_t number = (numberIn(field.first(bytes)) & ~mask) | (std::uint64_t(value) << firstBit & mask);
    for (std::size_t index = bytes; index-- > 0; number >>= 8)
        field[index] = std::uint8_t(number);
}

std::int64_t GsdParameter::read(ByteView field) const
{
    const std::int64_t span = std::int64_t(1) << bitCount;
    const std::int64_t value = std::int64_t(numberIn(field.first(bytes)) >> firstBit) & (span - 1);
    return isSigned && value >= span / 2 ? value - span : value;
}

const Gsd* GsdLibrary::find(std::optional<IdentNumber> ident) const
{
    const auto found =
        std::ranges::find_if(devices, [ident](const auto& gsd) { return gsd->ident == ident; });
    return found == devices.end() ? nullptr : found->get();
}

} // namespace fieldwatch::profibus
