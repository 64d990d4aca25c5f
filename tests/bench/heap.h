#pragma once

#include <algorithm>
#include <cstdint>
#include <malloc.h>
#include <vector>

namespace fieldwatch::testing {

/// The bytes that are allocated now, by all threads.
inline std::int64_t heapInUse()
{
    const struct mallinfo2 heap = ::mallinfo2();
    return std::int64_t(heap.uordblks + heap.hblkhd);
}

/// From the second quarter of the samples to the last. The first fills caches and histories, and the lowest
/// of each leaves out the queues that come and go. It needs four samples.
inline std::int64_t growthOf(const std::vector<std::int64_t>& samples)
{
    const auto quarter = std::ssize(samples) / 4;
    return *std::min_element(samples.end() - quarter, samples.end()) -
           *std::min_element(samples.begin() + quarter, samples.begin() + 2 * quarter);
}

} // namespace fieldwatch::testing
