// What comes from a file or a broker, or is typed.

#include "app/gui/bookmark_file.h"
#include "app/recording/input.h"
#include "app/remote/link_messages.h"
#include "app/remote/messages.h"
#include "app/remote/topics.h"
#include "app/site/site.h"
#include "app/station/link_store.h"
#include "protocols/core/filter.h"
#include "protocols/core/pipeline.h"
#include "protocols/core/text_file.h"
#include "protocols/lon/property_file.h"
#include "tests/fuzz/targets.h"
#include "tests/support/engine_checks.h"
#include "tests/support/testing.h"
#include "widgets/fire/drawing_extent.h"
#include "widgets/fire/plan_set.h"

#include <QDirIterator>
#include <QJsonObject>
#include <QTemporaryDir>

namespace fieldwatch::fuzzing {

using namespace testing;

namespace {

/// Of a target's readers, an input's first byte chooses one.
struct Reader {
    std::function<void(const QByteArray&)> read;
    /// Patterns of file names in the demo, the tests and the corpus.
    QStringList samples;
    QByteArrayList examples;
};

std::vector<Bytes> seedsOf(const std::vector<Reader>& readers)
{
    constexpr qsizetype longestSeed = 1 << 15;
    std::vector<Bytes> seeds;
    for (char choice = 0; const Reader& reader : readers) {
        QByteArrayList contents = reader.examples;
        for (const QString& folder : {sourcePath("resources/demo"), sourcePath("tests"), corpusPath({})}) {
            QDirIterator files(folder, reader.samples, QDir::Files, QDirIterator::Subdirectories);
            while (!reader.samples.isEmpty() && files.hasNext())
                contents << readFile(files.next());
        }
        for (const QByteArray& content : contents)
            seeds.push_back(toBytes(viewOf(choice + content.left(longestSeed))));
        ++choice;
    }
    return seeds;
}

Target targetOf(const QString& name, const std::vector<Reader>& readers)
{
    return {name,
            [readers](ByteView input) {
                if (!input.empty())
                    readers[input[0] % readers.size()].read(toByteArray(input.subspan(1)));
            },
            [readers] { return seedsOf(readers); }};
}

/// Reads a file that a setting names, inspects it, and starts a simulator on it.
Reader attachmentReader(const Protocol& protocol, const QString& key, const QStringList& samples,
                        const QByteArrayList& examples = {}, const Settings& others = {})
{
    const auto read = [&protocol, key, others](const QByteArray& content) {
        const Attachment file{"file", content};
        if (protocol.canInspect(file))
            errorOf([&] { protocol.inspect(file); });
        LinkSetup setup = protocol.defaultSetup(Role::Simulator);
        setup.settings = others;
        setup.settings.attach(key, {file});
        const auto engine = protocol.configure(setup);
        examine(*engine->makeMonitor(), *engine);
        engine->makeSimulator();
    };
    return {read, samples, examples};
}

/// Folds and dissects an input's first frames.
class FoldingSink final : public TrafficSink {
public:
    void onLink(const RecordedLink& link) override
    {
        m_links.emplace_back(link.engine, link.engine->makeMonitor());
    }

    void onFrame(LinkIndex link, const Frame& frame) override
    {
        if (++m_frames > 200)
            throw Error("Enough.");
        const auto& [engine, monitor] = m_links.at(link);
        m_now = std::max(m_now, frame.time);
        Frame ordered = frame;
        ordered.time = m_now;
        if (frame.timed)
            monitor->advance(m_now, m_conditions);
        monitor->onFrame(ordered, m_conditions);
        if (m_frames <= 20)
            examine(frame, {}, *engine);
    }

private:
    std::vector<std::pair<std::shared_ptr<const Engine>, std::unique_ptr<Monitor>>> m_links;
    ConditionLog m_conditions;
    Time m_now{};
    int m_frames = 0;
};

class Scratch {
public:
    QString write(const QString& name, const QByteArray& content)
    {
        writeFile(m_folder.filePath(name), content);
        return m_folder.filePath(name);
    }
    QString path() const { return m_folder.path(); }

private:
    QTemporaryDir m_folder;
};

Reader inputReader(const ProtocolRegistry& protocols, const QString& protocol, const QStringList& samples,
                   const QByteArrayList& examples = {}, const Settings& settings = {})
{
    const auto read = [&protocols, protocol, settings,
                       scratch = std::make_shared<Scratch>()](const QByteArray& content) {
        FoldingSink sink;
        readInput({scratch->write("input", content)}, {protocol, settings}, protocols, sink);
    };
    return {read, samples, examples};
}

Reader siteReader(const ProtocolRegistry& protocols)
{
    const auto read = [&protocols, scratch = std::make_shared<Scratch>()](const QByteArray& content) {
        // A site names other files, and a mutated one must not reach out of its folder.
        const QString text = decodeText(content, {});
        if (!text.contains('/') && !text.contains(u"..") && !text.contains(u"\\u")) {
            scratch->write("points-1.csv", readFile(sourcePath("tests/app/samples/points-1.csv")));
            toJson(loadSite(scratch->write("site.json", content), protocols));
        }
    };
    QByteArrayList examples;
    for (const auto& protocol : protocols.all()) {
        QByteArrayList settings;
        for (const SettingSpec& spec : protocol->settings())
            settings
                << QString(R"("%1":"%2")").arg(spec.key, QString(spec.defaultValue).remove('/')).toUtf8();
        examples << R"({"format":1,"links":[{"protocol":")" + protocol->id().toUtf8() +
                        R"(","port":"simulator","role":"listen","baud":9600,"settings":{)" +
                        settings.join(',') + "}}]}";
    }
    return {read, {"site-1.json"}, examples};
}

Reader bookmarkReader()
{
    const auto read = [scratch = std::make_shared<Scratch>()](const QByteArray& content) {
        scratch->write("bookmarks.json", content);
        for (const Bookmark& bookmark : loadBookmarks(scratch->path()))
            toLocalText(bookmark.time);
    };
    return {read,
            {},
            {R"({"format":1,"bookmarks":[{"place":"Fire","time_ns":"1767605400000000000","frame":"0",)"
             R"("bytes":"C001","note":"Here"}]})"}};
}

Reader standingOrderReader(const ProtocolRegistry& protocols)
{
    const Protocol& fire = protocols.get("fire");
    const auto read = [engine = fire.configure(fire.defaultSetup(Role::Master)),
                       scratch = std::make_shared<Scratch>()](const QByteArray& content) {
        QDir(scratch->path()).mkpath("links");
        // The first 16 digits of the SHA-256 of the link's name.
        scratch->write("links/dc9f28b12dd1818e.json", content);
        const auto monitor = engine->makeMonitor();
        ConditionLog conditions;
        for (const StandingOrder& order : LinkStore(scratch->path(), "fire").orders("fire"))
            monitor->onCommand(order.command, std::min(order.since.value_or(epoch), epoch), conditions);
        monitor->advance(epoch, conditions);
        standingOrdersOf(*engine, *monitor);
    };
    return {read, {"standing-1.json"}};
}

std::vector<Reader> planReaders()
{
    const auto readLayout = [](const QByteArray& content) {
        Settings settings;
        settings.attach("layout", {{"layout.json", content}});
        fire::PlanSet plans(settings);
        const QString fault = fire::PlanSet(plans.setPlan("1", {"1.svg", {}})).fault();
        expect(fault.isEmpty(), "A layout that was written is refused: " + fault);
    };
    return {
        {readLayout,
         {},
         {R"({"format": 1, "floors": {"7": "office.svg", "B1": "b.png"}, "points": {"input/2/18/3": [0.6, 1]}})"}},
        {[](const QByteArray& content) { const fire::DrawingExtent extent(content); },
         {"fire-lobby.svg"},
         {R"(<svg><g id="a"><image href="data:image/png;base64,iVBO"/></g><use href="#a"/></svg>)"}}};
}

Reader scenarioReader(const Protocol& protocol)
{
    QByteArrayList examples;
    for (const NamedScenario& scenario : protocol.scenarios())
        examples << scenario.script.toUtf8();
    const auto read = [engine = protocol.configure(protocol.defaultSetup(protocol.roles().back()))](
                          const QByteArray& content) {
        Scenario scenario("scenario", decodeText(content, "scenario"), *engine);
        scenario.start(epoch);
        for (int count = 0; count < 20 && scenario.deadline() != never; ++count)
            expect(scenario.takeDue(scenario.deadline()).has_value(), "A step that is due is given.");
    };
    return {read, {}, examples};
}

Reader filterReader(const Protocol& profibus)
{
    const Bytes bytes = hex("68 05 05 68 88 82 6D 3C 3E F1 16");
    const Dissection dissection = profibus.configure(profibus.defaultSetup())->dissect({bytes}, {});
    const auto read = [=](const QByteArray& content) {
        const auto dissect = [&dissection]() -> const Dissection& { return dissection; };
        Filter::search(QString::fromUtf8(content)).matches({bytes, epoch, 1}, dissect);
        Filter(QString::fromUtf8(content)).matches({bytes, epoch, 1}, dissect);
    };
    return {read,
            {},
            {"source == 8 and not ok", "(length > 0x10 || summary contains \"Diag\") && !(da != 2)", "88 82",
             (Filter::builtInNames() + Filter::keywords()).join(' ').toUtf8()}};
}

std::vector<Reader> brokerReaders(const ProtocolRegistry& protocols)
{
    using namespace remote;
    // Packed messages are mutated unpacked, or hardly any would get past zlib's checksum.
    const auto packed = [](const QByteArray& content) { return char(messageFormat) + qCompress(content); };
    const auto unpacked = [](const QByteArray& payload) { return qUncompress(payload.sliced(1)); };
    const QByteArray batch =
        encode(Batch{"digest",
                     7,
                     epoch,
                     epoch,
                     true,
                     "problem",
                     {StoredFrame({hex("10 08"), epoch, 41}), Marker::command({"reset", {"a b"}}, epoch)},
                     hex("01 02")});
    const Protocol& fire = protocols.get("fire");
    LinkSetup setup = fire.defaultSetup();
    setup.settings.attach("plans",
                          {{"1F.svg", R"(<svg xmlns="http://www.w3.org/2000/svg"><use href="#a"/></svg>)"}});
    const Event event{.id = 1, .time = epoch, .link = "tower"};
    const Alarm alarm{.link = "tower", .key = {Category::Fire, "input/1/7/2", "active"}, .raisedAt = epoch};
    return {
        {parseEvent, {}, {encode(StationEvent{"journal", event})}},
        {parseHistory, {}, {encode(EventHistory{"journal", {1, 2}, {event}})}},
        {parseSummary, {}, {encode(Summary{"site", "journal", 1, 1, {{"tower", "fire"}}})}},
        {parseAlarms, {}, {encode(AlarmUpdate{1, true, {alarm}})}},
        {parseRequest, {}, {encode(Request{Request::Want::Events, {1, 2}})}},
        {parseTopic, {}, {topicText({"north/1", Channel::Frames, "tower"})}},
        {parseSetupPart, {}, {encode(SetupPart{0, 4, "part"})}},
        {parseBatch, {}, {batch}},
        {[packed](const QByteArray& content) { parseBatch(packed(content)); }, {}, {unpacked(batch)}},
        {[packed, &protocols](const QByteArray& content) { parseSetup(packed(content), protocols); },
         {},
         {unpacked(encodeSetup(setup, fire))}},
        {isSelfContained, {"fire-lobby.svg"}},
    };
}

std::vector<Reader> tableReaders(const ProtocolRegistry& protocols)
{
    Settings points;
    points.attach("points", {{"points", readFile(sourcePath("tests/app/samples/points-1.csv"))}});
    return {attachmentReader(protocols.get("fire"), "points", {"points-1.csv", "fire-points.csv"}),
            attachmentReader(protocols.get("fire"), "rules", {"fire-rules.csv"}, {}, points),
            attachmentReader(protocols.get("eis-a"), "elements", {},
                             {"kind,number,name,offset,entry,exit\nswitch,21,21A,0\nsignal,1,1A,1\n"
                              "track,2,2T,2\nroute,3,R,3,signal/1,track/2\n"}),
            attachmentReader(protocols.get("eis"), "checklist", {},
                             {"element,bit,ticked on,ticked off,format\nswitch/21,0,2026-01-05,,1\n"}),
            attachmentReader(protocols.get("mvb"), "ports", {"mvb-ports.csv"}),
            attachmentReader(protocols.get("mvb"), "variables", {"mvb-variables.csv"})};
}

} // namespace

std::vector<Target> fileTargets(const ProtocolRegistry& protocols)
{
    std::vector<Reader> typed{filterReader(protocols.get("profibus"))};
    for (const auto& protocol : protocols.all())
        typed.push_back(scenarioReader(*protocol));
    const Reader properties{
        [](const QByteArray& content) { lon::PropertyFile::read(QString::fromUtf8(content)); },
        {"*.properties.json"}};
    const QByteArrayList logs{
        "2026-01-05 09:30:00.125 TX 10 08 02 49 53 16 # poll\n[09:30:01.5] <- 0xE5\n12.5 > DC,02,02\n",
        "00000000  10 08 02 49 53 16 10 08  02 49 53 16 dc 02 02 e5  |...IS....IS.....|\n*\n00000040\n"};
    return {
        targetOf("tables", tableReaders(protocols)),
        targetOf("station", {attachmentReader(protocols.get("eis"), "station", {"eis-station.json"})}),
        targetOf("gsd", {attachmentReader(protocols.get("profibus"), "gsd", {"*.gs?"})}),
        targetOf("xif", {attachmentReader(protocols.get("lon"), "simulated-xif", {"*.xif"})}),
        targetOf("json",
                 {siteReader(protocols), bookmarkReader(), properties, standingOrderReader(protocols)}),
        targetOf("plans", planReaders()),
        targetOf("typed", typed),
        targetOf("broker", brokerReaders(protocols)),
        targetOf("capture", {inputReader(protocols, {}, {"*.pcapng"}),
                             inputReader(protocols, "lon", {"*.pcap", "*.pcapng"})}),
        targetOf("logs", {inputReader(protocols, "profibus", {"*.hex"}, logs),
                          inputReader(protocols, "lon", {"dx-*.txt", "wiki-*.hex"},
                                      {"1.5 tool 01 19 01 FE 01 82 01 01 51\nni>host 7E 01 FE\n"})}),
        targetOf("samples", {inputReader(protocols, "mvb", {"pd_3MHz.*", "pd_24MHz.*"},
                                         {"$timescale 1 ns $end\n$var wire 1 ! A $end\n$enddefinitions $end\n"
                                          "#0 0!\n#333 1!\n#1333 0!\n"},
                                         {{"sample-rate", "3000000"}})}),
    };
}

} // namespace fieldwatch::fuzzing
