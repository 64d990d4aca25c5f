#include "protocols/registry.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"
#include "protocols/eis/eis_protocols.h"
#include "protocols/fire/fire_protocol.h"
#include "protocols/lon/lon_protocol.h"
#include "protocols/mvb/mvb_protocol.h"
#include "protocols/mvb/sigrok/session.h"
#include "protocols/profibus/profibus_protocol.h"

namespace fieldwatch {

ProtocolRegistry::ProtocolRegistry()
{
    m_protocols.push_back(std::make_shared<fire::FireProtocol>(fire::Tier::Receiver));
    m_protocols.push_back(std::make_shared<fire::FireProtocol>(fire::Tier::Loop));
    m_protocols.push_back(std::make_shared<eis::EisProtocol>());
    m_protocols.push_back(std::make_shared<eis::TypeAProtocol>());
    m_protocols.push_back(std::make_shared<eis::TypeBProtocol>());
    m_protocols.push_back(std::make_shared<profibus::ProfibusProtocol>());
    m_protocols.push_back(std::make_shared<mvb::MvbProtocol>(mvb::readSigrokSession));
    m_protocols.push_back(std::make_shared<lon::LonProtocol>());
}

const Protocol& ProtocolRegistry::get(const QString& id) const
{
    QStringList known;
    for (const auto& protocol : m_protocols) {
        if (protocol->id() == id)
            return *protocol;
        known << protocol->id();
    }
    throw UsageError(CoreText::tr("Unknown protocol \"%1\". Use one of: %2.").arg(id, known.join(", ")));
}

} // namespace fieldwatch
