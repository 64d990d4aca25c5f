#include "protocols/profibus/dp_fields.h"

#include "protocols/profibus/diagnosis.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

/// Makes the fields of one service's data, with offsets counted from the start of that data.
class ServiceReader {
public:
    ServiceReader(ByteView data, std::size_t offset, const GsdLibrary& library, const Gsd* gsd)
        : m_data(data), m_offset(offset), m_library(library), m_gsd(gsd)
    {
    }

    ServiceFields diagnosis() const;
    ServiceFields parameters() const;
    ServiceFields configuration() const;
    ServiceFields globalControl() const;
    ServiceFields addressChange() const;
    ServiceFields processData(const char* key, const QString& label) const
    {
        return {label + ' ' + toSpacedHex(m_data), {bytes(key, label, 0, m_data.size())}};
    }

private:
    Field field(const QString& key, const QString& label, Value value, std::size_t at, std::size_t length = 1,
                const QString& text = {}) const
    {
        return {key, label, std::move(value), text, {m_offset + at, length}};
    }
    Field byte(const char* key, const QString& label, std::size_t at, const QString& text = {}) const
    {
        return field(key, label, std::int64_t(m_data[at]), at, 1, text);
    }
    Field bytes(const char* key, const QString& label, std::size_t at, std::size_t length) const
    {
        const ByteView part = m_data.subspan(at, length);
        return field(key, label, toHex(part), at, length, toSpacedHex(part));
    }
    Field ident(std::size_t at) const
    {
        const IdentNumber number = bigEndian16(m_data, at);
        const Gsd* gsd = m_library.find(number);
        return field("ident", ProfibusText::tr("Ident number"), std::int64_t(number), at, 2,
                     toIdentText(number) + (gsd ? " (" + gsd->model + ')' : QString()));
    }
    Field userParameters(const Gsd* gsd) const;
    ServiceFields tooShort() const { return {ProfibusText::tr("too short: %1").arg(toSpacedHex(m_data))}; }

    ByteView m_data;
    std::size_t m_offset;
    const GsdLibrary& m_library;
    const Gsd* m_gsd;
};

ServiceFields ServiceReader::diagnosis() const
{
    const auto head = parseDiagnosisHead(m_data);
    if (!head)
        return tooShort();
    const Gsd* gsd = m_library.find(head->ident);
    const QString words = diagnosisInWords(m_data, gsd).join("; ");
    Field status = bytes("status", ProfibusText::tr("Station status"), 0, 3);
    for (const NamedDiagnosisFlag& named : diagnosisFlags()) {
        const std::size_t at = 2 - std::size_t(std::countr_zero(std::uint32_t(named.flag))) / 8;
        const bool set = head->has(named.flag);
        status.children.push_back(
            field(QString(named.name).toLower(), named.name, set, at, 1, set ? named.words : QString()));
    }
    std::vector<Field> fields{status,
                              field("master", ProfibusText::tr("Owning master"),
                                    head->master ? Value(std::int64_t(*head->master)) : Value(), 3, 1,
                                    head->master ? QString() : ProfibusText::tr("none")),
                              ident(4)};
    const std::array labels{ProfibusText::tr("Device-related block"),
                            ProfibusText::tr("Module-related block"),
                            ProfibusText::tr("Channel-related block"), ProfibusText::tr("Unreadable rest")};
    for (const DiagnosisBlock& block : readDiagnosisBlocks(m_data, gsd)) {
        fields.push_back(bytes("", labels.at(std::size_t(block.kind)), block.offset, block.length));
        fields.back().text =
            block.findings.isEmpty() ? ProfibusText::tr("nothing to report") : block.findings.join("; ");
    }
    return {ProfibusText::tr("ident %1: %2").arg(fields[2].text, words), fields};
}

// Only the device's part can be named here: which modules follow is told by the next frame.
Field ServiceReader::userParameters(const Gsd* gsd) const
{
    constexpr std::size_t start = SlaveParameters::headSize;
    Field user = bytes("user_parameters", "User_Prm_Data", start, m_data.size() - start);
    if (!gsd)
        return user;
    for (const ParameterBlock::Entry& entry : gsd->parameters.entries) {
        const std::size_t at = start + entry.offset;
        if (!entry.parameter || at + entry.parameter->bytes > m_data.size())
            continue;
        const std::int64_t value = entry.parameter->read(m_data.subspan(at));
        const QString text = entry.parameter->allows(value)
                                 ? entry.parameter->textOf(value)
                                 : ProfibusText::tr("%1, which the GSD file does not allow").arg(value);
        user.children.push_back(field({}, entry.parameter->name, value, at, entry.parameter->bytes, text));
    }
    return user;
}

ServiceFields ServiceReader::parameters() const
{
    const auto parameters = parseParameters(m_data);
    if (!parameters)
        return tooShort();
    const QString action = parameters->unlock ? ProfibusText::tr("release")
                           : parameters->lock ? ProfibusText::tr("lock")
                                              : ProfibusText::tr("response delay only");
    Field status = byte("status", ProfibusText::tr("Station status"), 0, action);
    status.children = {
        field("lock", "Lock_Req", parameters->lock, 0), field("unlock", "Unlock_Req", parameters->unlock, 0),
        field("sync", "Sync_Req", parameters->sync, 0), field("freeze", "Freeze_Req", parameters->freeze, 0),
        field("wd_on", "WD_On", parameters->watchdogOn, 0)};
    const std::int64_t watchdog = parameters->watchdog().count();
    const QString watchdogText =
        parameters->watchdogOn ? QString("%1 ms").arg(watchdog) : ProfibusText::tr("off");
    std::vector<Field> fields{
        status, field("watchdog_ms", ProfibusText::tr("Watchdog"), watchdog, 1, 2, watchdogText),
        byte("min_tsdr", ProfibusText::tr("Minimum response delay"), 3,
             m_data[3] == 0 ? ProfibusText::tr("unchanged")
                            : ProfibusText::tr("%1 bit times").arg(m_data[3])),
        ident(4), byte("groups", ProfibusText::tr("Groups"), 6, toHexNumber(m_data[6], 2))};
    if (!parameters->user.empty())
        fields.push_back(userParameters(m_library.find(parameters->ident)));
    return {ProfibusText::tr("%1, ident %2, watchdog %3, %4 B of user parameters")
                .arg(action, fields[3].text, watchdogText, QString::number(parameters->user.size())),
            fields};
}

ServiceFields ServiceReader::configuration() const
{
    const IoSize size = ioSizeOf(m_data);
    Field list = bytes("configuration", ProfibusText::tr("Configuration"), 0, m_data.size());
    for (const Identifier& identifier : parseIdentifiers(m_data)) {
        const ByteView own = m_data.subspan(identifier.offset, identifier.length);
        QStringList words{identifier.cutShort ? ProfibusText::tr("cut short") : describe(identifier.size)};
        if (identifier.consistent)
            words << ProfibusText::tr("consistent");
        const auto fits = [own](const GsdModule& module) {
            return std::ranges::equal(module.configuration, own);
        };
        if (m_gsd && std::ranges::count_if(m_gsd->modules, fits) == 1)
            words << std::ranges::find_if(m_gsd->modules, fits)->name;
        list.children.push_back(field({}, ProfibusText::tr("Module %1").arg(list.children.size() + 1),
                                      toHex(own), identifier.offset, identifier.length, words.join(", ")));
    }
    return {
        list.text + " (" + describe(size) + ')',
        {list,
         field("input_bytes", ProfibusText::tr("Input bytes"), std::int64_t(size.inputs), 0, m_data.size()),
         field("output_bytes", ProfibusText::tr("Output bytes"), std::int64_t(size.outputs), 0,
               m_data.size())}};
}

ServiceFields ServiceReader::globalControl() const
{
    if (m_data.size() < 2)
        return tooShort();
    const QString words = describeGlobalControl(m_data[0]);
    const QString groups = m_data[1] == 0 ? ProfibusText::tr("all groups")
                                          : ProfibusText::tr("groups %1").arg(toHexNumber(m_data[1], 2));
    Field command = byte("command", ProfibusText::tr("Command"), 0, words);
    command.children = {field("clear", "Clear_Data", isOrdered(m_data[0], GlobalCommand::Clear), 0),
                        field("freeze", "Freeze", isOrdered(m_data[0], GlobalCommand::Freeze), 0),
                        field("unfreeze", "Unfreeze", isOrdered(m_data[0], GlobalCommand::Unfreeze), 0),
                        field("sync", "Sync", isOrdered(m_data[0], GlobalCommand::Sync), 0),
                        field("unsync", "Unsync", isOrdered(m_data[0], GlobalCommand::Unsync), 0)};
    return {words + ", " + groups, {command, byte("groups", ProfibusText::tr("Groups"), 1, groups)}};
}

ServiceFields ServiceReader::addressChange() const
{
    if (m_data.size() < 4)
        return tooShort();
    const Field number = ident(1);
    return {ProfibusText::tr("new address %1, ident %2").arg(QString::number(m_data[0]), number.text),
            {byte("new_address", ProfibusText::tr("New address"), 0), number,
             field("no_further_change", ProfibusText::tr("No further change"), m_data[3] != 0, 3)}};
}

} // namespace

ServiceFields dissectService(const Telegram& telegram, Sap service, std::size_t offset,
                             const GsdLibrary& library, const Gsd* gsd)
{
    if (telegram.data.empty())
        return {};
    const ServiceReader reader(telegram.data, offset, library, gsd);
    const bool request = telegram.kind == Telegram::Kind::Request;
    if (service == (request ? Sap::Default : Sap::ReadOutputs))
        return reader.processData("outputs", ProfibusText::tr("outputs"));
    if (!request && (service == Sap::Default || service == Sap::ReadInputs))
        return reader.processData("inputs", ProfibusText::tr("inputs"));
    if (service == (request ? Sap::CheckConfiguration : Sap::GetConfiguration))
        return reader.configuration();
    if (!request && service == Sap::SlaveDiagnosis)
        return reader.diagnosis();
    if (request && service == Sap::SetParameters)
        return reader.parameters();
    if (request && service == Sap::GlobalControl)
        return reader.globalControl();
    if (request && service == Sap::SetSlaveAddress)
        return reader.addressChange();
    return {toSpacedHex(telegram.data)};
}

} // namespace fieldwatch::profibus
