#pragma once

#include "protocols/core/csv.h"
#include "protocols/registry.h"

namespace fieldwatch::cli {

enum class Format : std::uint8_t { Table, Json, Csv };

struct BrokerOptions {
    QString address;
    QString station;
    bool controlRoom = false;
    QString user;
    bool tls = false;
    QString caFile;

    bool operator==(const BrokerOptions&) const = default;
};

/// The command line, read. Each job looks at the options that its subcommand has.
struct Request {
    Format format = Format::Table;
    std::optional<CsvSeparator> separator;
    QString protocol;
    /// From `--set KEY=VALUE`.
    Settings settings;
    std::optional<int> baud;

    QStringList files;
    QString link;
    QString filter;
    QString from;
    QString until;
    QString output;

    QString site;
    bool demo = false;
    QString port;
    QString secondPort;
    QString role;
    QString parity;
    std::optional<int> stopBits;
    bool removeEcho = false;
    QString rts;
    QString scenario;
    QString data;
    std::optional<Duration> duration;
    QStringList command;
    BrokerOptions broker;

    QString search;
    QString category;
};

/// Each returns the exit status, or throws an Error.
using Job = int (*)(const Request&, const ProtocolRegistry&);

int run(const Request& request, const ProtocolRegistry& protocols);
int simulate(const Request& request, const ProtocolRegistry& protocols);
int command(const Request& request, const ProtocolRegistry& protocols);

int decode(const Request& request, const ProtocolRegistry& protocols);
int state(const Request& request, const ProtocolRegistry& protocols);
int detect(const Request& request, const ProtocolRegistry& protocols);

int inspect(const Request& request, const ProtocolRegistry& protocols);
int events(const Request& request, const ProtocolRegistry& protocols);
int describeProtocols(const Request& request, const ProtocolRegistry& protocols);
int ports(const Request& request, const ProtocolRegistry& protocols);
int calculate(const Calculator& calculator, const Request& request);

} // namespace fieldwatch::cli
