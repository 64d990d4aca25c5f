#include "protocols/profibus/gsd_reader.h"

#include "protocols/core/error.h"
#include "protocols/core/text_file.h"
#include "protocols/core/text_limits.h"
#include "protocols/profibus/gsd_lines.h"
#include "protocols/profibus/profibus_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

constexpr std::int64_t longestUserParameters = longestData - SlaveParameters::headSize;
constexpr std::int64_t lastDiagnosisBit = longestData * 8 - 1;
constexpr std::int64_t widestValue = 0xFFFF'FFFF;
constexpr std::size_t mostNotes = 100;

QString quotedText(const GsdLine& line)
{
    const qsizetype open = line.value.indexOf('"');
    const qsizetype close = line.value.lastIndexOf('"');
    return (open < 0 ? line.value : line.value.mid(open + 1, close > open ? close - open - 1 : -1)).trimmed();
}

/// Reads in two passes, because a parameter may be used before it is defined.
class GsdReader {
public:
    explicit GsdReader(const QString& fileName) { m_gsd.fileName = fileName; }

    Gsd read(const std::vector<GsdLine>& lines);

private:
    using Lines = std::span<const GsdLine>;

    Error error(const GsdLine& line, const QString& cause) const
    {
        return Error(
            ProfibusText::tr("%1, line %2: %3").arg(m_gsd.fileName, QString::number(line.number), cause));
    }
    void note(GsdNote::Grade grade, int line, const QString& text)
    {
        if (m_gsd.notes.size() < mostNotes)
            m_gsd.notes.push_back({grade, line, text});
    }
    std::int64_t number(const GsdLine& line, QStringView text, std::int64_t least, std::int64_t most) const;
    std::pair<std::int64_t, std::int64_t> range(const GsdLine& line, QStringView text, std::int64_t least,
                                                std::int64_t most) const;
    Bytes byteList(const GsdLine& line, QStringView text) const;
    Lines takeBlock(Lines& rest, const char* end) const;

    void readDefinitions(Lines rest);
    void readParameter(Lines block);
    void readParameterType(const GsdLine& line, GsdParameter& parameter) const;
    void readDevice(Lines rest);
    void readModule(Lines block);
    bool readParameterEntry(const GsdLine& line, ParameterBlock& block);
    bool readDiagnosis(Lines& rest);
    void readDiagnosisArea(Lines block);
    bool readProperty(const GsdLine& line);

    Gsd m_gsd;
    std::map<std::int64_t, std::map<std::int64_t, QString>> m_choices;
    std::map<std::int64_t, std::shared_ptr<const GsdParameter>> m_parameters;
    /// From the older User_Prm_Data, which any of the newer keywords cancels.
    Bytes m_plainParameters;
    std::size_t m_plainLength = 0;
    std::optional<std::uint8_t> m_diagnosisType;
    bool m_hasIdent = false;
    QStringList m_unused;
};

std::int64_t GsdReader::number(const GsdLine& line, QStringView text, std::int64_t least,
                               std::int64_t most) const
{
    const auto value = parseInteger(text);
    if (!value || *value < least || *value > most)
        throw error(line, ProfibusText::tr("%1 needs a number from %2 to %3, not \"%4\".")
                              .arg(line.name, QString::number(least), QString::number(most),
                                   text.trimmed().left(40)));
    return *value;
}

std::pair<std::int64_t, std::int64_t> GsdReader::range(const GsdLine& line, QStringView text,
                                                       std::int64_t least, std::int64_t most) const
{
    // The dash of a range is never the first character, which may be a minus sign.
    const qsizetype dash = text.indexOf('-', 1);
    const std::int64_t first = number(line, dash < 0 ? text : text.first(dash), least, most);
    return {first, dash < 0 ? first : number(line, text.sliced(dash + 1), first, most)};
}

Bytes GsdReader::byteList(const GsdLine& line, QStringView text) const
{
    Bytes bytes;
    for (const QString& word : text.toString().replace(',', ' ').simplified().split(' '))
        bytes.push_back(std::uint8_t(number(line, word, 0, 255)));
    if (bytes.size() > longestData)
        throw error(line, ProfibusText::tr("%1 has more bytes than fit into a frame.").arg(line.name));
    return bytes;
}

/// The lines from the first of `rest` up to its closing keyword, which is then the first of `rest`.
GsdReader::Lines GsdReader::takeBlock(Lines& rest, const char* end) const
{
    const QString closing = QString(end).toLower();
    const auto last = std::ranges::find_if(
        rest.subspan(1), [&](const GsdLine& line) { return line.key == closing || line.key == rest[0].key; });
    if (last == rest.end() || last->key != closing)
        throw error(
            rest[0],
            ProfibusText::tr("%1 is not closed by %2. The file may be cut short.").arg(rest[0].name, end));
    const Lines block(rest.begin(), last);
    rest = rest.subspan(block.size());
    return block;
}

Gsd GsdReader::read(const std::vector<GsdLine>& lines)
{
    for (const GsdLine& line : lines) {
        if (line.openQuote)
            note(
                GsdNote::Grade::Harmless, line.number,
                ProfibusText::tr("A quotation mark is not closed, so the text runs to the end of the line."));
    }
    readDefinitions(lines);
    readDevice(lines);
    if (!m_hasIdent)
        throw Error(
            ProfibusText::tr("%1 has no Ident_Number. The file may be cut short.").arg(m_gsd.fileName));
    if (m_gsd.parameters.entries.empty() && !m_gsd.maxParameterBytes) {
        m_plainParameters.resize(std::max(m_plainParameters.size(), m_plainLength));
        m_gsd.parameters = {m_plainParameters.size(), {{0, m_plainParameters}}};
    }
    if (m_gsd.modules.empty() && !m_gsd.isMaster)
        note(GsdNote::Grade::Check, 0,
             ProfibusText::tr("There is no module, so the device cannot be configured from this file."));
    if (!m_unused.isEmpty())
        note(GsdNote::Grade::Harmless, 0,
             ProfibusText::tr("Keywords that a DP-V0 start-up does not need were passed over: %1.")
                 .arg(m_unused.join(", ")));
    return std::move(m_gsd);
}

void GsdReader::readDefinitions(Lines rest)
{
    std::vector<Lines> parameters;
    for (; !rest.empty(); rest = rest.subspan(1)) {
        if (rest[0].key == u"extuserprmdata") {
            parameters.push_back(takeBlock(rest, "EndExtUserPrmData"));
        } else if (rest[0].key == u"prmtext") {
            const Lines block = takeBlock(rest, "EndPrmText");
            auto& choices = m_choices[number(block[0], block[0].value, 0, widestValue)];
            for (const GsdLine& line : block) {
                if (line.key == u"text")
                    choices[number(line, line.index, -widestValue, widestValue)] = quotedText(line);
            }
        }
    }
    for (const Lines block : parameters) {
        try {
            readParameter(block);
        } catch (const Error& problem) {
            note(GsdNote::Grade::Check, block[0].number,
                 ProfibusText::tr("A parameter is left out. %1").arg(problem.message()));
        }
    }
}

void GsdReader::readParameter(Lines block)
{
    const GsdLine& head = block[0];
    GsdParameter parameter{.name = quotedText(head)};
    if (block.size() < 2)
        throw error(head, ProfibusText::tr("The parameter has no type."));
    readParameterType(block[1], parameter);
    for (const GsdLine& line : block.subspan(2)) {
        if (line.key != u"prm_text_ref")
            continue;
        const auto choices = m_choices.find(number(line, line.value, 0, widestValue));
        if (choices != m_choices.end())
            parameter.choices = choices->second;
        else
            note(GsdNote::Grade::Harmless, line.number,
                 ProfibusText::tr("The texts for \"%1\" are not defined, so its values are shown as numbers.")
                     .arg(parameter.name));
    }
    m_parameters[number(head, head.value.section('"', 0, 0), 0, widestValue)] =
        std::make_shared<const GsdParameter>(std::move(parameter));
}

void GsdReader::readParameterType(const GsdLine& line, GsdParameter& parameter) const
{
    static const QRegularExpression numberType("^(un)?signed(8|16|32)$");
    if (const auto match = numberType.match(line.key); match.hasMatch()) {
        parameter.isSigned = match.capturedLength(1) == 0;
        parameter.bitCount = match.captured(2).toInt();
        parameter.bytes = std::size_t(parameter.bitCount) / 8;
    } else if (line.key == u"bit" || line.key == u"bitarea") {
        const auto [first, last] = range(line, line.index, 0, 7);
        parameter.firstBit = int(first);
        parameter.bitCount = int(last - first + 1);
    } else {
        throw error(line, ProfibusText::tr("\"%1\" is not a parameter type.").arg(line.name));
    }
    const std::int64_t span = std::int64_t(1) << parameter.bitCount;
    const std::int64_t least = parameter.isSigned ? -span / 2 : 0;
    const std::int64_t most = least + span - 1;
    const QString words = line.value.simplified();
    const QString values = words.section(' ', 1);
    // A signed default may be spelt as its bits, such as 0xFFFF.
    parameter.defaultValue = number(line, words.section(' ', 0, 0), least, span - 1);
    parameter.defaultValue -= parameter.defaultValue > most ? span : 0;
    parameter.minimum = least;
    parameter.maximum = most;
    if (values.contains(',')) {
        for (const QString& value : values.split(',', Qt::SkipEmptyParts)) {
            if (const std::int64_t allowed = number(line, value, -widestValue, widestValue);
                allowed >= least && allowed <= most)
                parameter.allowed.push_back(allowed);
        }
    } else if (!values.isEmpty()) {
        const auto [minimum, maximum] = range(line, values, -widestValue, widestValue);
        parameter.minimum = std::clamp(minimum, least, most);
        parameter.maximum = std::clamp(maximum, least, most);
    }
}

void GsdReader::readDevice(Lines rest)
{
    for (; !rest.empty(); rest = rest.subspan(1)) {
        const GsdLine& line = rest[0];
        if (line.key == u"extuserprmdata")
            takeBlock(rest, "EndExtUserPrmData");
        else if (line.key == u"prmtext")
            takeBlock(rest, "EndPrmText");
        else if (line.key == u"module")
            readModule(takeBlock(rest, "EndModule"));
        else if (line.key == u"endmodule")
            throw error(line, ProfibusText::tr("EndModule has no Module before it."));
        else if (!readParameterEntry(line, m_gsd.parameters) && !readDiagnosis(rest) && !readProperty(line) &&
                 !line.name.isEmpty() && m_unused.size() < qsizetype(mostNotes) &&
                 !m_unused.contains(line.name))
            m_unused << line.name;
    }
}

void GsdReader::readModule(Lines block)
{
    const GsdLine& head = block[0];
    if (head.value.count('"') < 2)
        throw error(head, ProfibusText::tr("A module needs a name in quotation marks, then its bytes."));
    GsdModule module{quotedText(head), byteList(head, head.value.section('"', -1))};
    if (parseIdentifiers(module.configuration).back().cutShort)
        note(GsdNote::Grade::Check, head.number,
             ProfibusText::tr("The identifier of module \"%1\" announces more bytes than it has.")
                 .arg(module.name));
    std::optional<std::size_t> length;
    for (const GsdLine& line : block.subspan(1)) {
        if (line.key == u"ext_module_prm_data_len")
            length = std::size_t(number(line, line.value, 0, longestUserParameters));
        else if (line.key == u"preset")
            module.preset = parseInteger(line.value) == 1;
        else if (line.key == u"f_ext_module_prm_data_len")
            note(
                GsdNote::Grade::Check, line.number,
                ProfibusText::tr("Module \"%1\" needs PROFIsafe parameters, which Fieldwatch does not build.")
                    .arg(module.name));
        else
            readParameterEntry(line, module.parameters);
    }
    if (length && *length < module.parameters.length) {
        note(GsdNote::Grade::Check, head.number,
             ProfibusText::tr(
                 "Module \"%1\" has parameters beyond its stated length of %2 B. They are left out.")
                 .arg(module.name, QString::number(*length)));
        std::erase_if(module.parameters.entries, [&](const ParameterBlock::Entry& entry) {
            return entry.offset + (entry.parameter ? entry.parameter->bytes : 1) > *length;
        });
        for (ParameterBlock::Entry& entry : module.parameters.entries)
            entry.constant.resize(std::min(entry.constant.size(), *length - entry.offset));
    }
    module.parameters.length = length.value_or(module.parameters.length);
    m_gsd.modules.push_back(std::move(module));
}

bool GsdReader::readParameterEntry(const GsdLine& line, ParameterBlock& block)
{
    const bool constant = line.key == u"ext_user_prm_data_const";
    if (!constant && line.key != u"ext_user_prm_data_ref")
        return false;
    ParameterBlock::Entry entry{std::size_t(number(line, line.index, 0, longestUserParameters - 1))};
    if (constant) {
        entry.constant = byteList(line, line.value);
    } else if (const auto found = m_parameters.find(number(line, line.value, 0, widestValue));
               found != m_parameters.end()) {
        entry.parameter = found->second;
    } else {
        note(GsdNote::Grade::Check, line.number,
             ProfibusText::tr("Parameter %1 is not defined, so its bits keep their constant value.")
                 .arg(line.value));
        return true;
    }
    block.length =
        std::max(block.length, entry.offset + (constant ? entry.constant.size() : entry.parameter->bytes));
    block.entries.push_back(std::move(entry));
    return true;
}

bool GsdReader::readDiagnosis(Lines& rest)
{
    const GsdLine& line = rest[0];
    const bool typed = line.key.startsWith(u"x_");
    const QStringView key = QStringView(line.key).sliced(typed ? 2 : 0);
    try {
        if (key == u"unit_diag_bit" || key == u"unit_diag_not_bit") {
            const int bit = int(number(line, line.index, 0, lastDiagnosisBit));
            m_gsd.diagnosisAreas.push_back(
                {bit, bit, {{key == u"unit_diag_bit" ? 1 : 0, quotedText(line)}}, m_diagnosisType});
        } else if (key == u"unit_diag_area") {
            readDiagnosisArea(takeBlock(rest, typed ? "X_Unit_Diag_Area_End" : "Unit_Diag_Area_End"));
        } else if (key == u"channel_diag") {
            m_gsd.channelErrors[int(number(line, line.index, 0, 31))] = quotedText(line);
        } else if (key == u"unitdiagtype") {
            m_diagnosisType = std::uint8_t(number(line, line.value, 0, 255));
        } else if (key == u"endunitdiagtype") {
            m_diagnosisType.reset();
        } else {
            return false;
        }
    } catch (const Error& problem) {
        note(GsdNote::Grade::Harmless, line.number,
             ProfibusText::tr("A diagnosis text is left out. %1").arg(problem.message()));
    }
    return true;
}

void GsdReader::readDiagnosisArea(Lines block)
{
    const auto [first, last] = range(block[0], block[0].value, 0, lastDiagnosisBit);
    DiagnosisArea area{int(first), int(std::min(last, first + 31)), {}, m_diagnosisType};
    for (const GsdLine& line : block) {
        if (line.key == u"value" || line.key == u"x_value")
            area.texts[number(line, line.index, 0, widestValue)] = quotedText(line);
    }
    m_gsd.diagnosisAreas.push_back(std::move(area));
}

bool GsdReader::readProperty(const GsdLine& line)
{
    static const std::map<QString, QString Gsd::*> texts{
        {"vendor_name", &Gsd::vendor}, {"model_name", &Gsd::model}, {"revision", &Gsd::revision}};
    static const std::map<QString, bool Gsd::*> flags{{"station_type", &Gsd::isMaster},
                                                      {"modular_station", &Gsd::modular},
                                                      {"sync_mode_supp", &Gsd::supportsSync},
                                                      {"freeze_mode_supp", &Gsd::supportsFreeze},
                                                      {"set_slave_add_supp", &Gsd::supportsAddressChange}};
    static const std::map<QString, std::optional<std::size_t> Gsd::*> limits{
        {"max_module", &Gsd::maxModules},
        {"max_input_len", &Gsd::maxInputs},
        {"max_output_len", &Gsd::maxOutputs},
        {"max_data_len", &Gsd::maxData},
        {"max_user_prm_data_len", &Gsd::maxParameterBytes}};
    static const std::map<QString, int> rates{
        {"9.6_supp", 9600},    {"19.2_supp", 19200},   {"31.25_supp", 31250}, {"45.45_supp", 45450},
        {"93.75_supp", 93750}, {"187.5_supp", 187500}, {"500_supp", 500000},  {"1.5m_supp", 1500000},
        {"3m_supp", 3000000},  {"6m_supp", 6000000},   {"12m_supp", 12000000}};

    const auto value = [&](std::int64_t most) { return number(line, line.value, 0, most); };
    if (texts.contains(line.key)) {
        m_gsd.*texts.at(line.key) = quotedText(line);
    } else if (flags.contains(line.key)) {
        m_gsd.*flags.at(line.key) = value(255) != 0;
    } else if (limits.contains(line.key)) {
        m_gsd.*limits.at(line.key) = std::size_t(value(0xFFFF));
    } else if (rates.contains(line.key)) {
        if (value(255) != 0)
            m_gsd.baudRates.push_back(rates.at(line.key));
    } else if (line.key == u"ident_number") {
        m_gsd.ident = IdentNumber(value(0xFFFF));
        m_hasIdent = true;
    } else if (line.key == u"min_slave_intervall") {
        m_gsd.pollInterval = std::chrono::microseconds(100 * value(0xFFFF));
    } else if (line.key == u"user_prm_data") {
        m_plainParameters = line.value.isEmpty() ? Bytes() : byteList(line, line.value);
    } else if (line.key == u"user_prm_data_len") {
        m_plainLength = std::size_t(value(longestUserParameters));
    } else {
        return false;
    }
    return true;
}

} // namespace

Gsd readGsd(const Attachment& file)
{
    if (file.content.size() > largestGsdFile)
        throw Error(ProfibusText::tr("%1 is larger than %2 MiB, which no GSD file is.")
                        .arg(file.name, QString::number(largestGsdFile >> 20)));
    const QString text = decodeText(file.content, file.name, LegacyText::Western);
    checkLines(text, file.name);
    if (!hasGsdMarker(text))
        throw Error(ProfibusText::tr("%1 is not a PROFIBUS GSD file: it has no line \"#Profibus_DP\".")
                        .arg(file.name));
    return GsdReader(file.name).read(splitGsdLines(text));
}

} // namespace fieldwatch::profibus
