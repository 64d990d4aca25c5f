#include "protocols/profibus/plant.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

constexpr Address spareAddress = 9;

std::shared_ptr<const Gsd> builtInDevice(IdentNumber ident, const Bytes& configuration)
{
    return std::make_shared<const Gsd>(
        Gsd{.ident = ident, .supportsAddressChange = true, .modules = {{.configuration = configuration}}});
}

/// The default modules, and as many of the next two as fit.
SlaveSetup fittedOut(Address address, const std::shared_ptr<const Gsd>& gsd)
{
    SlaveSetup setup(address, gsd);
    setup.addDefaultModules();
    for (int extra = 0; extra < 2 && gsd->modular && !setup.modules.empty(); ++extra) {
        SlaveSetup larger = setup;
        larger.modules.push_back({setup.modules.back().module + 1});
        if (larger.modules.back().module < gsd->modules.size() && larger.objection().isEmpty())
            setup = larger;
    }
    return setup;
}

} // namespace

PlantLayout makePlantLayout(int masters, int slaves, const GsdLibrary& library)
{
    std::vector<std::shared_ptr<const Gsd>> devices;
    std::ranges::copy_if(library.devices, std::back_inserter(devices),
                         [](const auto& gsd) { return fittedOut(0, gsd).objection().isEmpty(); });
    // Digital I/O, a drive, and a valve block that has no inputs. The ident numbers are made up.
    if (devices.empty())
        devices = {builtInDevice(0xFE10, {0x10, 0x20, 0x51}), builtInDevice(0xFE20, {0xF1}),
                   builtInDevice(0xFE30, {0x21})};

    PlantLayout layout;
    AddressSet taken;
    taken.insert(spareAddress);
    for (int index = 1; index <= masters; ++index) {
        layout.masters.push_back(Address(2 * index));
        taken.insert(layout.masters.back());
    }
    std::vector<Address> wanted{11, 12, 13, 21, 22, 35, 36, 48, 60};
    for (Address address = spareAddress; address < deliveryAddress; ++address)
        wanted.push_back(address);
    for (const Address address : wanted) {
        const std::size_t index = layout.slaves.size();
        if (taken.contains(address) || index == std::size_t(slaves))
            continue;
        taken.insert(address);
        layout.slaves.push_back({fittedOut(address, devices[index % devices.size()]),
                                 layout.masters[index * layout.masters.size() / std::size_t(slaves)]});
        // Several rotations, even at 9600 bit/s.
        layout.slaves.back().setup.head.setWatchdog(
            std::chrono::milliseconds(1000 + 200 * (slaves + masters)));
    }
    layout.slaves.push_back({fittedOut(spareAddress, devices.front())});
    return layout;
}

} // namespace fieldwatch::profibus
