#pragma once

#include "protocols/core/protocol.h"
#include "protocols/core/report.h"
#include "protocols/core/table_preview.h"
#include "protocols/fire/wire.h"

namespace fieldwatch::fire {

/// `fire` or `fire-loop`, by its tier.
class FireProtocol final : public Protocol, public ReportSource, public TableSource {
public:
    explicit FireProtocol(Tier tier = Tier::Receiver) : m_tier(tier) {}

    QString id() const override { return m_tier == Tier::Loop ? "fire-loop" : "fire"; }
    QString title() const override;
    LineSettings defaultLine() const override { return {.baud = m_tier == Tier::Loop ? 19200 : 115200}; }
    bool isFullDuplex() const override { return m_tier == Tier::Receiver; }
    std::vector<SettingSpec> settings() const override;
    std::vector<CommandSpec> faults() const override;
    std::vector<CommandSpec> commands() const override;
    std::vector<NamedScenario> scenarios() const override;
    bool canInspect(const Attachment& file) const override;
    QJsonObject inspect(const Attachment& file) const override;
    std::optional<TableKind> table(const QString& key, const LinkSetup& setup) const override;
    std::vector<ReportSection> report(const LinkFacts& link) const override;
    bool canDetect() const override { return m_tier == Tier::Receiver; }
    std::optional<Detection> detect(const std::vector<Bytes>& streams) const override;

private:
    std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const override;

    Tier m_tier;
};

} // namespace fieldwatch::fire
