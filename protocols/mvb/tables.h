#pragma once

#include "protocols/core/table_preview.h"
#include "protocols/mvb/variables.h"

namespace fieldwatch::mvb {

TableKind portListTable();
TableKind variableTable(BitOrder order);

} // namespace fieldwatch::mvb
