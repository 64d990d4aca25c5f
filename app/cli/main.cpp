#include "app/cli/console.h"
#include "protocols/core/error.h"
#include "translations/language.h"

#include <CLI/CLI.hpp>

#include <functional>

namespace fieldwatch::cli {

namespace {

/// Declares the subcommands, and fills a Request from them.
class CommandLine {
public:
    explicit CommandLine(const ProtocolRegistry& protocols)
        : m_protocols(protocols),
          m_app(CliText::tr("Supervises, simulates and decodes serial control networks.").toStdString(),
                "fieldwatch-cli")
    {
        m_app.set_version_flag("--version", "fieldwatch-cli " FIELDWATCH_VERSION);
        m_app.require_subcommand(1);
        m_app.fallthrough();
        m_app.add_option("--language")
            ->description(CliText::tr("The language of messages").toStdString())
            ->check(CLI::IsMember({"en", "ko"}));
        addLiveJobs();
        addFileJobs();
        addReports();
        subcommand("calc", CliText::tr("Calculators for planning a network"),
                   [this](CLI::App& calc) { addCalculators(calc); });
    }

    int execute(int argc, char** argv)
    {
        try {
            m_app.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            if (const auto words = m_app.remaining(); m_app.get_subcommands().empty() && !words.empty())
                checkSubcommand(QString::fromStdString(words.front()));
            return m_app.exit(error) == 0 ? 0 : 2;
        }
        const int status = m_job();
        flushOutput();
        return status;
    }

private:
    /// CLI11 would only say that a subcommand is required.
    void checkSubcommand(const QString& word) const
    {
        QStringList names;
        for (const CLI::App* sub : m_app.get_subcommands({}))
            names << QString::fromStdString(sub->get_name());
        if (!word.isEmpty() && !word.startsWith('-') && !names.contains(word))
            throw UsageError(
                CliText::tr("Unknown subcommand \"%1\". Use one of: %2.").arg(word, names.join(", ")));
    }

    using Declare = std::function<void(CLI::App&)>;

    /// Its options are declared only once it is chosen. Scripts run this program by the thousand, and
    /// declaring all of them would cost each run milliseconds.
    CLI::App& subcommand(const char* name, const QString& help, const Declare& declare)
    {
        CLI::App* sub = m_app.add_subcommand(name, help.toStdString());
        return *sub->preparse_callback([sub, declare](std::size_t) { declare(*sub); });
    }

    void job(const char* name, const QString& help, Job function, const Declare& declare)
    {
        subcommand(name, help, declare).callback([this, function] {
            m_job = [this, function] { return function(m_request, m_protocols); };
        });
    }

    static CLI::Option* text(CLI::App& sub, const std::string& name, QString& target, const QString& help)
    {
        return sub.add_option_function<std::string>(
            name, [&target](const std::string& value) { target = QString::fromStdString(value); },
            help.toStdString());
    }

    static CLI::Option* texts(CLI::App& sub, const char* name, QStringList& target, const QString& help)
    {
        return sub.add_option_function<std::vector<std::string>>(
            name,
            [&target](const std::vector<std::string>& values) {
                for (const std::string& value : values)
                    target << QString::fromStdString(value);
            },
            help.toStdString());
    }

    void formats(CLI::App& sub, bool csv)
    {
        CLI::Option* json = sub.add_flag_callback(
            "--json", [this] { m_request.format = Format::Json; }, CliText::tr("Print JSON").toStdString());
        if (!csv)
            return;
        sub.add_flag_callback(
               "--csv", [this] { m_request.format = Format::Csv; }, CliText::tr("Print CSV").toStdString())
            ->excludes(json);
        sub.add_option_function<std::string>(
               "--separator",
               [this](const std::string& key) {
                   m_request.separator = csvSeparatorKeys.find(QString::fromStdString(key));
               },
               CliText::tr("What parts the cells of CSV; the default is comma").toStdString())
            ->check(CLI::IsMember({"comma", "semicolon", "tab"}));
    }

    /// A setting that takes several files collects them. Of any other, the last value counts.
    void addSetting(const QString& key, const QString& value)
    {
        const QString earlier = m_request.settings.text(key);
        const auto takesSeveral = [&key](const auto& protocol) {
            return std::ranges::any_of(protocol->settings(), [&key](const SettingSpec& spec) {
                return spec.key == key && spec.kind == SettingKind::Files;
            });
        };
        const bool collects = !earlier.isEmpty() && std::ranges::any_of(m_protocols.all(), takesSeveral);
        m_request.settings.set(key, collects ? earlier + '\n' + value : value);
    }

    CLI::Option* protocolOptions(CLI::App& sub)
    {
        sub.add_option_function<std::vector<std::string>>(
               "--set",
               [this](const std::vector<std::string>& values) {
                   for (const std::string& value : values) {
                       const QString pair = QString::fromStdString(value);
                       if (!pair.contains('='))
                           throw CLI::ValidationError(
                               "--set", CliText::tr("Write KEY=VALUE, not \"%1\".").arg(pair).toStdString());
                       addSetting(pair.section('=', 0, 0), pair.section('=', 1));
                   }
               },
               CliText::tr("A protocol setting; \"fieldwatch-cli protocols P\" lists them").toStdString())
            ->type_name("KEY=VALUE")
            ->allow_extra_args(false);
        sub.add_option("--baud", m_request.baud,
                       CliText::tr("Any rate; the default is the protocol's").toStdString())
            ->check(CLI::Range(1, 1'000'000'000).description(""));
        QStringList ids;
        for (const auto& protocol : m_protocols.all())
            ids << protocol->id();
        return text(sub, "--protocol", m_request.protocol, ids.join(", "))->type_name("P");
    }

    void lineOptions(CLI::App& sub, bool required)
    {
        protocolOptions(sub)->required(required);
        text(sub, "--port", m_request.port,
             CliText::tr("A device, tcp://HOST:PORT, a pipe, or \"simulator\""))
            ->type_name("PORT")
            ->required(required);
        text(sub, "--parity", m_request.parity, {})
            ->check(CLI::IsMember({"none", "even", "odd", "ninth-bit"}));
        sub.add_option("--stop-bits", m_request.stopBits)->check(CLI::Range(1, 2));
        sub.add_flag("--remove-echo", m_request.removeEcho,
                     CliText::tr("The RS-485 adapter hands back what it sends").toStdString());
        text(sub, "--rts", m_request.rts, CliText::tr("How RTS turns an RS-485 converter round"))
            ->check(CLI::IsMember({"unused", "on-to-send", "off-to-send"}));
        text(sub, "--scenario", m_request.scenario,
             CliText::tr("What the simulator does, by name or from a file"))
            ->type_name("NAME|FILE");
        sub.add_option_function<double>(
               "--duration", [this](double seconds) { m_request.duration = fromSeconds(seconds); },
               CliText::tr("Stop after this long").toStdString())
            ->type_name("SECONDS")
            ->check(CLI::Range(0.0, 2e6).description(""));
    }

    void dataOption(CLI::App& sub)
    {
        text(sub, "--data", m_request.data, CliText::tr("The folder of the journal and the recordings"))
            ->type_name("DIR");
    }

    void brokerOptions(CLI::App& sub)
    {
        BrokerOptions& broker = m_request.broker;
        text(sub, "--mqtt", broker.address, CliText::tr("An MQTT broker"))->type_name("HOST:PORT");
        CLI::Option* station =
            text(sub, "--station", broker.station, CliText::tr("Publish to the broker under this name"))
                ->type_name("NAME");
        sub.add_flag("--control-room", broker.controlRoom,
                     CliText::tr("Journal the events of all stations on the broker").toStdString())
            ->excludes(station);
        text(sub, "--mqtt-user", broker.user,
             CliText::tr("Its password is in the file that FIELDWATCH_MQTT_PASSWORD_FILE names"))
            ->type_name("USER");
        sub.add_flag("--mqtt-tls", broker.tls,
                     CliText::tr("Use TLS, and trust the system's certificate authorities").toStdString());
        text(sub, "--mqtt-ca", broker.caFile, CliText::tr("Use TLS, and trust this certificate authority"))
            ->type_name("FILE");
    }

    void addLiveJobs()
    {
        job("run", CliText::tr("Supervise and record without a window, printing each event"), run,
            [this](CLI::App& sub) {
                text(sub, "SITE", m_request.site, CliText::tr("A site file"));
                sub.add_flag("--demo", m_request.demo, CliText::tr("Run the demo site").toStdString());
                lineOptions(sub, false);
                text(sub, "--role", m_request.role, CliText::tr("The default, listen, never sends"))
                    ->check(CLI::IsMember({"listen", "master"}));
                text(sub, "--second-port", m_request.secondPort,
                     CliText::tr("The other direction of a tapped full-duplex line"))
                    ->type_name("PORT");
                text(sub, "--name", m_request.link,
                     CliText::tr("The link's name; the default is the protocol's"));
                dataOption(sub);
                brokerOptions(sub);
                formats(sub, false);
            });

        job("simulate", CliText::tr("Play the field equipment on a port"), simulate,
            [this](CLI::App& sub) { lineOptions(sub, true); });

        job("command", CliText::tr("Carry out one command as master"), command, [this](CLI::App& sub) {
            lineOptions(sub, true);
            dataOption(sub);
            formats(sub, false);
            texts(sub, "COMMAND", m_request.command,
                  CliText::tr("A verb and its arguments; @FILE stands for a file's text"))
                ->required();
        });
    }

    void fileOptions(CLI::App& sub)
    {
        protocolOptions(sub);
        text(sub, "--link", m_request.link, CliText::tr("One link of a recording"))->type_name("NAME");
        texts(sub, "FILE", m_request.files,
              CliText::tr(
                  "A recording or a folder of them, a capture, a hex log or raw bytes; - is standard input"))
            ->required();
    }

    void timeRange(CLI::App& sub)
    {
        text(sub, "--from", m_request.from, CliText::tr("Leave out what is earlier"))->type_name("TIME");
        text(sub, "--until", m_request.until, CliText::tr("Leave out what is later"))->type_name("TIME");
    }

    void addFileJobs()
    {
        job("decode", CliText::tr("List the frames of a file"), decode, [this](CLI::App& sub) {
            fileOptions(sub);
            text(sub, "--filter", m_request.filter, CliText::tr("Such as: source == 8 or not ok"))
                ->type_name("EXPRESSION");
            text(sub, "--output", m_request.output,
                 CliText::tr("Write a .pcapng, .csv or .jsonl file instead"))
                ->type_name("FILE");
            timeRange(sub);
            formats(sub, true);
        });

        job("state", CliText::tr("Show the state that a file's traffic leads to"), state,
            [this](CLI::App& sub) {
                fileOptions(sub);
                text(sub, "--at", m_request.until, CliText::tr("An ISO 8601 time, or seconds from the start"))
                    ->type_name("TIME");
                formats(sub, false);
            });

        job("detect", CliText::tr("Find the CRC and framing settings that suit a file"), detect,
            [this](CLI::App& sub) {
                fileOptions(sub);
                formats(sub, false);
            });
    }

    void addReports()
    {
        job("inspect", CliText::tr("Check and show a device file, point list or site"), inspect,
            [this](CLI::App& sub) {
                text(sub, "--protocol", m_request.protocol,
                     CliText::tr("Needed only if the content does not tell"))
                    ->type_name("P");
                texts(sub, "FILE", m_request.files, {})->required()->expected(1);
                formats(sub, false);
            });

        job("events", CliText::tr("List the journal"), events, [this](CLI::App& sub) {
            dataOption(sub);
            text(sub, "--search", m_request.search, CliText::tr("Words that must all occur"));
            text(sub, "--link", m_request.link, {})->type_name("NAME");
            text(sub, "--category", m_request.category, {})
                ->check(CLI::IsMember(
                    {"fire", "open-circuit", "equipment", "communication", "system", "operator"}));
            timeRange(sub);
            formats(sub, true);
        });

        job("protocols", CliText::tr("List the protocols, or one's settings, commands and faults"),
            describeProtocols, [this](CLI::App& sub) {
                text(sub, "P", m_request.protocol, {});
                formats(sub, false);
            });

        job("ports", CliText::tr("List this PC's serial ports"), ports,
            [this](CLI::App& sub) { formats(sub, false); });
    }

    void addCalculators(CLI::App& calc)
    {
        calc.require_subcommand(1);
        for (const auto& protocol : m_protocols.all()) {
            for (const Calculator& calculator : protocol->calculators()) {
                CLI::App* sub =
                    calc.add_subcommand(calculator.name.toStdString(), calculator.label.toStdString());
                sub->callback([this, calculator] {
                    m_job = [this, calculator] { return calculate(calculator, m_request); };
                });
                formats(*sub, false);
                for (const SettingSpec& input : calculator.inputs) {
                    const auto take = [this, key = input.key](const std::string& value) {
                        m_request.settings.set(key, QString::fromStdString(value));
                    };
                    sub->add_option_function<std::string>(
                           "--" + input.key.toStdString(), take,
                           (input.label + (input.unit.isEmpty() ? QString() : " (" + input.unit + ')'))
                               .toStdString())
                        ->type_name("VALUE")
                        ->default_str(input.defaultValue.toStdString())
                        ->required(input.defaultValue.isEmpty());
                }
            }
        }
    }

    const ProtocolRegistry& m_protocols;
    CLI::App m_app;
    Request m_request;
    std::function<int()> m_job;
};

/// The help texts are translated as they are declared, so this option is read ahead of the others.
Language languageOf(const QStringList& arguments)
{
    for (qsizetype index = 1; index < arguments.size(); ++index) {
        if (arguments[index].section('=', 0, 0) == u"--language")
            return languageFromKey(arguments[index].contains('=') ? arguments[index].section('=', 1)
                                                                  : arguments.value(index + 1))
                .value_or(Language::English);
    }
    return systemLanguage();
}

} // namespace

} // namespace fieldwatch::cli

int main(int argc, char** argv)
{
    using namespace fieldwatch;
    // GLib's event loop costs several times as much per wake-up, and nothing here needs it.
    qputenv("QT_NO_GLIB", "1");
    int qtArgumentCount = 1;
    const QCoreApplication application(qtArgumentCount, argv);
    try {
        QStringList arguments;
        for (int index = 0; index < argc; ++index)
            arguments << QString::fromLocal8Bit(argv[index]);
        installLanguage(cli::languageOf(arguments));
        const ProtocolRegistry protocols;
        return cli::CommandLine(protocols).execute(argc, argv);
    } catch (const UsageError& error) {
        cli::warn(error.message());
        return 2;
    } catch (const std::exception& error) {
        cli::warn(QString::fromUtf8(error.what()));
        return 1;
    }
}
