#pragma once

#include "protocols/core/table_preview.h"

namespace fieldwatch::fire {

class PointList;

TableKind pointListTable();
TableKind ruleTable(const PointList& points);

} // namespace fieldwatch::fire
