#pragma once

#include "protocols/core/protocol.h"

namespace fieldwatch {

/// Every protocol that this build speaks.
class ProtocolRegistry {
public:
    ProtocolRegistry();

    const std::vector<std::shared_ptr<const Protocol>>& all() const { return m_protocols; }
    /// Throws a UsageError that lists the known ones.
    const Protocol& get(const QString& id) const;

private:
    std::vector<std::shared_ptr<const Protocol>> m_protocols;
};

} // namespace fieldwatch
