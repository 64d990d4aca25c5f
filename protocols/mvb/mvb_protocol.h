#pragma once

#include "protocols/core/protocol.h"
#include "protocols/core/report.h"
#include "protocols/core/table_preview.h"
#include "protocols/mvb/capture_files.h"

namespace fieldwatch::mvb {

class MvbProtocol final : public Protocol, public ReportSource, public TableSource {
public:
    explicit MvbProtocol(SessionReader readSession) : m_readSession(readSession) {}

    QString id() const override { return "mvb"; }
    QString title() const override;
    LineSettings defaultLine() const override { return {.baud = 115'200}; }
    std::vector<int> baudRates() const override { return {115'200, 460'800, 921'600, 2'000'000, 3'000'000}; }
    std::vector<Role> roles() const override { return {Role::Listen, Role::Simulator}; }
    std::vector<SettingSpec> settings() const override;
    std::vector<CommandSpec> faults() const override;
    std::vector<NamedScenario> scenarios() const override;
    std::vector<Calculator> calculators() const override;
    bool isForeignFile(ByteView head) const override { return captureFormatOf(head).has_value(); }
    bool canInspect(const Attachment& file) const override;
    QJsonObject inspect(const Attachment& file) const override;
    std::optional<TableKind> table(const QString& key, const LinkSetup& setup) const override;
    std::vector<ReportSection> report(const LinkFacts& link) const override;

protected:
    std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const override;

private:
    SessionReader m_readSession;
};

} // namespace fieldwatch::mvb
