#pragma once

#include "protocols/core/dissection.h"
#include "protocols/profibus/gsd.h"

namespace fieldwatch::profibus {

/// The data of a DP service, taken apart.
struct ServiceFields {
    QString summary;
    std::vector<Field> fields;
};

/// `service` is the slave's SAP, and `offset` is where the telegram's data lies in its frame. `gsd` is the
/// slave's file if the traffic just before has told which; a service that carries an ident number looks it
/// up.
ServiceFields dissectService(const Telegram& telegram, Sap service, std::size_t offset,
                             const GsdLibrary& library, const Gsd* gsd);

} // namespace fieldwatch::profibus
