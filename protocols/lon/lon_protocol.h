#pragma once

#include "protocols/core/protocol.h"
#include "protocols/core/report.h"

namespace fieldwatch::lon {

/// LonTalk (ISO/IEC 14908-1) through a serial network interface in layer 2 mode.
class LonProtocol final : public Protocol, public ReportSource {
public:
    QString id() const override { return "lon"; }
    QString title() const override;
    LineSettings defaultLine() const override { return {.baud = 115200}; }
    std::vector<int> baudRates() const override { return {115200, 460800, 921600}; }
    bool isFullDuplex() const override { return true; }
    std::vector<SettingSpec> settings() const override;
    std::vector<CommandSpec> faults() const override;
    std::vector<CommandSpec> commands() const override;
    std::vector<NamedScenario> scenarios() const override;
    std::vector<Calculator> calculators() const override;
    bool isForeignFile(ByteView head) const override;
    bool canInspect(const Attachment& file) const override;
    QJsonObject inspect(const Attachment& file) const override;
    std::vector<ReportSection> report(const LinkFacts& link) const override;

protected:
    std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const override;
};

} // namespace fieldwatch::lon
