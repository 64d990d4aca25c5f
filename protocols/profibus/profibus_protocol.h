#pragma once

#include "protocols/core/protocol.h"
#include "protocols/core/report.h"

namespace fieldwatch::profibus {

/// PROFIBUS FDL with DP-V0.
class ProfibusProtocol final : public Protocol, public ReportSource {
public:
    QString id() const override { return "profibus"; }
    QString title() const override { return "PROFIBUS DP"; }
    LineSettings defaultLine() const override { return {19200, Parity::Even}; }
    std::vector<int> baudRates() const override;
    std::vector<SettingSpec> settings() const override;
    std::vector<CommandSpec> faults() const override;
    std::vector<CommandSpec> commands() const override;
    std::vector<NamedScenario> scenarios() const override;
    std::vector<Calculator> calculators() const override;
    bool canInspect(const Attachment& file) const override;
    QJsonObject inspect(const Attachment& file) const override;
    std::vector<ReportSection> report(const LinkFacts& link) const override;

protected:
    std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const override;
};

} // namespace fieldwatch::profibus
