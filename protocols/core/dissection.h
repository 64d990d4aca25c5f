#pragma once

#include "protocols/core/frame.h"
#include "protocols/core/value.h"

namespace fieldwatch {

struct ByteRange {
    std::size_t offset = 0;
    std::size_t length = 0;
};

/// A node of a frame's field tree.
struct Field {
    /// The snake_case name in JSON and filters, at whatever depth the field sits. Empty for display only.
    QString key;
    QString label;
    Value value;
    /// The value in words, where that says more than the value itself.
    QString text;
    ByteRange range;
    std::vector<Field> children;
};

/// A frame, named for people and scripts.
struct Dissection {
    /// The columns of the traffic table.
    QString source;
    QString destination;
    QString function;
    QString summary;
    std::vector<Field> fields;
};

/// The frames just before the one being dissected, oldest first, so that a reply can be paired with its
/// request.
using History = std::span<const Frame>;
inline constexpr std::size_t historyDepth = 32;

/// Every field that has a key, in tree order. The first of two with one key wins.
std::vector<Point> keyedFields(const Dissection& dissection);

} // namespace fieldwatch
