#pragma once

#include "protocols/profibus/gsd.h"

namespace fieldwatch::profibus {

/// The values that differ from the defaults, by their place among a parameter block's entries.
using ParameterValues = std::map<std::size_t, std::int64_t>;

/// All that is chosen for one slave, from which Set_Prm and Chk_Cfg are built.
struct SlaveSetup {
    struct Slot {
        /// The place among the GSD file's modules.
        std::size_t module = 0;
        ParameterValues values;
    };

    /// Takes the file's defaults, with no module yet.
    SlaveSetup(Address slave, std::shared_ptr<const Gsd> device);

    /// The preset modules, and the first of the others.
    void addDefaultModules();
    Bytes configuration() const;
    SlaveParameters parameters() const;
    /// Which of the device's limits it breaks. Empty if none.
    QString objection() const;

    Address address = 0;
    std::shared_ptr<const Gsd> gsd;
    /// Set_Prm without its user parameters.
    SlaveParameters head;
    ParameterValues values;
    std::vector<Slot> modules;
    /// Bytes of User_Prm_Data that are set by hand, by offset. They are applied last.
    std::map<std::size_t, std::uint8_t> overrides;
};

/// Reads `ADDRESS [GSD] [OPTION=VALUE]... [module=NAME [PARAMETER=CHOICE]...]...`. The GSD is a file's name
/// or an ident number, and may be left out if the library has one file. Throws an Error that says what is
/// allowed.
SlaveSetup parseSlaveSetup(const QStringList& words, const GsdLibrary& library);
/// Words that parseSlaveSetup() reads back as the same setup.
QStringList toWords(const SlaveSetup& setup);

} // namespace fieldwatch::profibus
