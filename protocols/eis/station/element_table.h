#pragma once

#include "protocols/core/table_preview.h"

namespace fieldwatch::eis {

TableKind elementTable();

} // namespace fieldwatch::eis
