#pragma once

#include "app/cli/jobs.h"
#include "app/site/site.h"

namespace fieldwatch::cli {

/// Lays the `--mqtt` options over what the site says of its broker. Throws a UsageError.
void applyBrokerOptions(const Request& request, Site& site);
/// From the environment, or else asked for. Throws an Error if the site names a user and there is none.
QString brokerPassword(const Site& site);

} // namespace fieldwatch::cli
