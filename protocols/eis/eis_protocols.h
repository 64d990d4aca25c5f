#pragma once

#include "protocols/core/protocol.h"
#include "protocols/core/report.h"
#include "protocols/core/table_preview.h"

namespace fieldwatch::eis {

/// What the two links that carry a station's state offer alike.
class StationProtocol : public Protocol, public ReportSource, public TableSource {
public:
    bool isFullDuplex() const override { return true; }
    std::vector<int> baudRates() const override
    {
        return {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};
    }
    std::vector<SettingSpec> settings() const override;
    std::vector<CommandSpec> faults() const override;
    std::vector<CommandSpec> commands() const override;
    std::vector<NamedScenario> scenarios() const override;
    bool canInspect(const Attachment& file) const override;
    QJsonObject inspect(const Attachment& file) const override;
    std::optional<TableKind> table(const QString& key, const LinkSetup& setup) const override;
    std::vector<ReportSection> report(const LinkFacts& link) const override;

protected:
    virtual std::vector<SettingSpec> linkSettings() const = 0;
};

/// The paper's own protocol between LDTS and electronic interlocking.
class EisProtocol final : public StationProtocol {
public:
    QString id() const override { return "eis"; }
    QString title() const override;
    LineSettings defaultLine() const override { return {9600}; }
    bool canDetect() const override { return true; }
    std::optional<Detection> detect(const std::vector<Bytes>& streams) const override;

private:
    std::vector<SettingSpec> linkSettings() const override;
    std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const override;
};

/// The paper's "A Type", read as 3964R with RK512 headers.
class TypeAProtocol final : public StationProtocol {
public:
    QString id() const override { return "eis-a"; }
    QString title() const override;
    LineSettings defaultLine() const override { return {9600, Parity::Even}; }

private:
    std::vector<SettingSpec> linkSettings() const override;
    std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const override;
};

/// The paper's "B Type": nine-bit multidrop frames, which are listed and never sent.
class TypeBProtocol final : public Protocol, public ReportSource {
public:
    QString id() const override { return "eis-b"; }
    QString title() const override;
    LineSettings defaultLine() const override { return {9600, Parity::NinthBit}; }
    std::vector<Role> roles() const override { return {Role::Listen}; }
    bool isFullDuplex() const override { return true; }
    std::vector<SettingSpec> settings() const override;
    std::vector<ReportSection> report(const LinkFacts& link) const override;

private:
    std::shared_ptr<const Engine> makeEngine(const LinkSetup& setup) const override;
};

} // namespace fieldwatch::eis
