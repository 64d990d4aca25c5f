#include "protocols/profibus/slave_setup.h"

#include "protocols/core/error.h"
#include "protocols/core/settings.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

/// Long enough for a busy PC, and short enough to end the outputs soon after a crash.
constexpr std::chrono::milliseconds usualWatchdog{2000};

bool sameName(const QString& left, const QString& right)
{
    return left.simplified().compare(right.simplified(), Qt::CaseInsensitive) == 0;
}

/// "#3" is the third.
std::optional<std::size_t> placeIn(const QString& word, std::size_t count)
{
    const auto number = word.startsWith('#') ? parseInteger(QStringView(word).sliced(1)) : std::nullopt;
    return number && *number >= 1 && std::size_t(*number) <= count ? std::optional(std::size_t(*number - 1))
                                                                   : std::nullopt;
}

int wholeNumber(const QString& key, const QString& value, int least, int most)
{
    return SettingSpec{
        .key = key, .kind = SettingKind::Integer, .minimum = double(least), .maximum = double(most)}
        .normalised(value)
        .toInt();
}

void appendBlock(Bytes& to, const ParameterBlock& block, const ParameterValues& values)
{
    Bytes part(block.length);
    for (std::size_t place = 0; place < block.entries.size(); ++place) {
        const ParameterBlock::Entry& entry = block.entries[place];
        const std::span field = std::span(part).subspan(entry.offset);
        if (entry.parameter)
            entry.parameter->write(values.contains(place) ? values.at(place) : entry.parameter->defaultValue,
                                   field);
        else
            std::ranges::copy(entry.constant, field.begin());
    }
    append(to, part);
}

std::vector<std::size_t> parameterPlaces(const ParameterBlock& block)
{
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < block.entries.size(); ++place) {
        if (block.entries[place].parameter)
            places.push_back(place);
    }
    return places;
}

std::shared_ptr<const Gsd> chooseGsd(const QString& word, const GsdLibrary& library)
{
    QStringList names;
    std::vector<std::shared_ptr<const Gsd>> matches;
    for (const auto& gsd : library.devices) {
        if (gsd->fileName == word)
            return gsd;
        if (word.isEmpty() || sameName(gsd->fileName, word.section('/', -1)) ||
            parseInteger(word) == gsd->ident)
            matches.push_back(gsd);
        names << gsd->fileName;
    }
    if (matches.size() == 1)
        return matches.front();
    const QString failures = library.failures.isEmpty() ? QString() : ' ' + library.failures.join(' ');
    if (names.isEmpty())
        throw Error(ProfibusText::tr("There is no GSD file. Name one in the setting \"gsd\".") + failures);
    throw Error(ProfibusText::tr("Name one GSD file after the address: %1.").arg(names.join(", ")) +
                failures);
}

auto chooseModule(const QString& word, const Gsd& gsd) -> std::size_t
{
    if (const auto place = placeIn(word, gsd.modules.size()))
        return *place;
    for (std::size_t place = 0; place < gsd.modules.size(); ++place) {
        if (sameName(gsd.modules[place].name, word))
            return place;
    }
    throw Error(ProfibusText::tr("%1 has no module \"%2\". \"fieldwatch-cli inspect\" lists its modules.")
                    .arg(gsd.fileName, word));
}

std::optional<std::int64_t> valueOf(const QString& word, const GsdParameter& parameter)
{
    for (const auto& [value, text] : parameter.choices) {
        if (sameName(text, word) && parameter.allows(value))
            return value;
    }
    const auto number = parseInteger(word);
    return number && parameter.allows(*number) ? number : std::nullopt;
}

/// The parameter that `word` sets, and where its value starts. A name may itself hold an equals sign.
std::optional<std::pair<std::size_t, qsizetype>> findParameter(const QString& word,
                                                               const ParameterBlock& block)
{
    const std::vector<std::size_t> places = parameterPlaces(block);
    if (const auto number = placeIn(word.section('=', 0, 0), places.size()))
        return std::pair(places[*number], word.indexOf('=') + 1);
    for (qsizetype sign = word.indexOf('='); sign >= 0; sign = word.indexOf('=', sign + 1)) {
        for (const std::size_t place : places) {
            if (sameName(block.entries[place].parameter->name, word.first(sign)))
                return std::pair(place, sign + 1);
        }
    }
    return std::nullopt;
}

void setParameter(const QString& word, const QString& owner, const ParameterBlock& block,
                  ParameterValues& values)
{
    const auto found = findParameter(word, block);
    if (!found)
        throw Error(
            ProfibusText::tr("%1 has no parameter \"%2\". A parameter follows the module that it belongs to.")
                .arg(owner, word.section('=', 0, 0)));
    const GsdParameter& parameter = *block.entries[found->first].parameter;
    const QString choice = word.sliced(found->second);
    if (const auto value = valueOf(choice, parameter)) {
        values[found->first] = *value;
        return;
    }
    QStringList allowed;
    for (const std::int64_t value : parameter.listedValues())
        allowed << parameter.textOf(value);
    if (allowed.isEmpty())
        allowed << QString("%1 … %2").arg(parameter.minimum).arg(parameter.maximum);
    throw Error(ProfibusText::tr("\"%1\" cannot be \"%2\". Use: %3.")
                    .arg(parameter.name, choice, allowed.join(", ")));
}

bool setOption(const QString& key, const QString& value, SlaveSetup& setup)
{
    const auto flag = [&] {
        return SettingSpec{.key = key, .kind = SettingKind::Boolean}.normalised(value) == u"true";
    };
    if (key == u"module") {
        setup.modules.push_back({chooseModule(value, *setup.gsd)});
    } else if (key == u"watchdog" && value.indexOf('x') > 0 && !value.startsWith(u"0x")) {
        setup.head.watchdogOn = true;
        setup.head.watchdogFactors = {std::uint8_t(wholeNumber(key, value.section('x', 0, 0), 1, 255)),
                                      std::uint8_t(wholeNumber(key, value.section('x', 1), 1, 255))};
    } else if (key == u"watchdog") {
        const int longest = int(SlaveParameters::longestWatchdog.count());
        setup.head.setWatchdog(std::chrono::milliseconds(wholeNumber(key, value, 0, longest)));
    } else if (key == u"response-delay") {
        setup.head.responseDelay = std::uint8_t(wholeNumber(key, value, 0, 255));
    } else if (key == u"groups") {
        setup.head.groups = std::uint8_t(wholeNumber(key, value, 0, 255));
    } else if (key == u"sync") {
        setup.head.sync = flag();
    } else if (key == u"freeze") {
        setup.head.freeze = flag();
    } else if (key.startsWith(u"byte:")) {
        setup.overrides[std::size_t(wholeNumber("byte:N", key.sliced(5), 0, int(longestData)))] =
            std::uint8_t(wholeNumber(key, value, 0, 255));
    } else {
        return false;
    }
    return true;
}

QStringList parameterWords(const ParameterBlock& block, const ParameterValues& values)
{
    QStringList words;
    const std::vector<std::size_t> places = parameterPlaces(block);
    for (const auto& [place, value] : values) {
        const GsdParameter& parameter = *block.entries[place].parameter;
        QString choice = parameter.textOf(value);
        // A choice may be named like another's number, as with "1" for 0. No name looks like long hex.
        if (valueOf(choice, parameter) != value)
            choice = value < 0 ? "-0" + QString::number(-value) : toHexNumber(std::uint64_t(value), 8);
        const QString named = parameter.name + '=' + choice;
        const bool plain = findParameter(named, block) == std::pair(place, parameter.name.size() + 1) &&
                           parameter.name != parameter.name.toLower();
        words << (plain ? named
                        : '#' + QString::number(std::ranges::find(places, place) - places.begin() + 1) + '=' +
                              choice);
    }
    return words;
}

} // namespace

SlaveSetup::SlaveSetup(Address slave, std::shared_ptr<const Gsd> device)
    : address(slave), gsd(std::move(device)), head{.lock = true,
                                                   .sync = gsd->supportsSync,
                                                   .freeze = gsd->supportsFreeze,
                                                   .ident = gsd->ident}
{
    head.setWatchdog(usualWatchdog);
}

void SlaveSetup::addDefaultModules()
{
    std::optional<std::size_t> first;
    for (std::size_t place = 0; place < gsd->modules.size(); ++place) {
        if (gsd->modules[place].preset)
            modules.push_back({place});
        else if (!first && ioSizeOf(gsd->modules[place].configuration) != IoSize{})
            first = place;
    }
    if (first || (modules.empty() && !gsd->modules.empty()))
        modules.push_back({first.value_or(0)});
}

Bytes SlaveSetup::configuration() const
{
    Bytes bytes;
    for (const Slot& slot : modules)
        append(bytes, gsd->modules[slot.module].configuration);
    return bytes;
}

SlaveParameters SlaveSetup::parameters() const
{
    SlaveParameters whole = head;
    appendBlock(whole.user, gsd->parameters, values);
    for (const Slot& slot : modules)
        appendBlock(whole.user, gsd->modules[slot.module].parameters, slot.values);
    for (const auto& [offset, byte] : overrides) {
        whole.user.resize(std::max(whole.user.size(), offset + 1));
        whole.user[offset] = byte;
    }
    return whole;
}

QString SlaveSetup::objection() const
{
    if (modules.empty())
        return ProfibusText::tr("Choose at least one module.");
    const Bytes identifiers = configuration();
    const IoSize size = ioSizeOf(identifiers);
    const auto limit = [](std::optional<std::size_t> stated, std::size_t most) {
        return std::min(stated.value_or(most), most);
    };
    struct Use {
        QString what;
        std::size_t used;
        std::size_t most;
    };
    for (const Use& use :
         {Use{ProfibusText::tr("modules"), modules.size(),
              limit(gsd->modular ? gsd->maxModules : std::nullopt, longestData)},
          Use{ProfibusText::tr("configuration bytes"), identifiers.size(), longestData},
          Use{ProfibusText::tr("input bytes"), size.inputs, limit(gsd->maxInputs, longestData)},
          Use{ProfibusText::tr("output bytes"), size.outputs, limit(gsd->maxOutputs, longestData)},
          Use{ProfibusText::tr("input and output bytes"), size.inputs + size.outputs,
              limit(gsd->maxData, 2 * longestData)},
          Use{ProfibusText::tr("parameter bytes"), parameters().user.size(),
              limit(gsd->maxParameterBytes, longestData - SlaveParameters::headSize)}}) {
        if (use.used > use.most)
            return ProfibusText::tr("Too many %1: %2, where the device takes %3.")
                .arg(use.what, QString::number(use.used), QString::number(use.most));
    }
    return {};
}

SlaveSetup parseSlaveSetup(const QStringList& words, const GsdLibrary& library)
{
    const auto address = Address(wholeNumber("address", words.value(0), 0, deliveryAddress));
    const bool namesFile = words.size() > 1 && !words[1].contains('=');
    SlaveSetup setup(address, chooseGsd(namesFile ? words[1] : QString(), library));
    for (const QString& word : words.sliced(namesFile ? 2 : 1)) {
        if (!word.contains('='))
            throw Error(
                ProfibusText::tr(
                    "\"%1\" is not of the form NAME=VALUE. Put a name with blanks in quotation marks.")
                    .arg(word));
        if (setOption(word.section('=', 0, 0), word.section('=', 1), setup))
            continue;
        if (setup.modules.empty()) {
            setParameter(word, setup.gsd->model, setup.gsd->parameters, setup.values);
        } else {
            const GsdModule& module = setup.gsd->modules[setup.modules.back().module];
            setParameter(word, module.name, module.parameters, setup.modules.back().values);
        }
    }
    return setup;
}

QStringList toWords(const SlaveSetup& setup)
{
    const SlaveParameters& head = setup.head;
    const SlaveParameters usual = SlaveSetup(setup.address, setup.gsd).head;
    QStringList words{QString::number(setup.address), setup.gsd->fileName};
    SlaveParameters rounded;
    rounded.setWatchdog(head.watchdog());
    if (rounded.watchdogFactors != head.watchdogFactors)
        words << QString("watchdog=%1x%2").arg(head.watchdogFactors[0]).arg(head.watchdogFactors[1]);
    else if (head.watchdog() != usual.watchdog())
        words << QString("watchdog=%1").arg(head.watchdog().count());
    if (head.responseDelay != 0)
        words << QString("response-delay=%1").arg(head.responseDelay);
    if (head.groups != 0)
        words << QString("groups=%1").arg(head.groups);
    if (head.sync != usual.sync)
        words << (head.sync ? "sync=on" : "sync=off");
    if (head.freeze != usual.freeze)
        words << (head.freeze ? "freeze=on" : "freeze=off");
    for (const auto& [offset, byte] : setup.overrides)
        words << "byte:" + QString::number(offset) + '=' + toHexNumber(byte, 2);
    words << parameterWords(setup.gsd->parameters, setup.values);
    for (const SlaveSetup::Slot& slot : setup.modules) {
        const GsdModule& module = setup.gsd->modules[slot.module];
        const bool unique = chooseModule(module.name, *setup.gsd) == slot.module;
        words << "module=" + (unique ? module.name : '#' + QString::number(slot.module + 1));
        words << parameterWords(module.parameters, slot.values);
    }
    return words;
}

} // namespace fieldwatch::profibus
