#include "protocols/core/dissection.h"

#include <algorithm>

namespace fieldwatch {

namespace {

void collectKeyed(const std::vector<Field>& fields, std::vector<Point>& found)
{
    for (const Field& field : fields) {
        if (!field.key.isEmpty() && std::ranges::find(found, field.key, &Point::name) == found.end())
            found.push_back({field.key, field.value});
        collectKeyed(field.children, found);
    }
}

} // namespace

std::vector<Point> keyedFields(const Dissection& dissection)
{
    std::vector<Point> found;
    collectKeyed(dissection.fields, found);
    return found;
}

} // namespace fieldwatch
