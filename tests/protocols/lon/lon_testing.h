#pragma once

#include "protocols/lon/lon_monitor.h"
#include "protocols/lon/lon_protocol.h"
#include "tests/support/engine_checks.h"
#include "tests/support/simulated_line.h"
#include "tests/support/testing.h"

#include <QBuffer>

namespace fieldwatch::lon {

using namespace fieldwatch::testing;

inline std::shared_ptr<const Engine> engineWith(const Settings& settings = {})
{
    const LonProtocol protocol;
    LinkSetup setup = protocol.defaultSetup();
    setup.settings = settings;
    return protocol.configure(setup);
}

inline FrameLog importText(const QByteArray& text)
{
    QBuffer file;
    file.setData(text);
    file.open(QIODevice::ReadOnly);
    FrameLog log;
    engineWith()->importFile(file, log);
    return log;
}

/// Each frame with those before it as its history.
inline std::vector<Dissection> dissectAll(const FrameLog& log)
{
    const auto engine = engineWith();
    std::vector<Frame> history;
    std::vector<Dissection> all;
    for (const StoredFrame& stored : log.frames) {
        Frame frame = stored.view();
        frame.number = history.size() + 1;
        all.push_back(engine->dissect(frame, History(history).last(std::min(history.size(), historyDepth))));
        history.push_back(frame);
    }
    return all;
}

inline QString fieldOf(const Dissection& dissection, const QString& key)
{
    return pointText(keyedFields(dissection), key);
}

inline Settings withFiles(Settings settings, const QString& key, const std::vector<Attachment>& files)
{
    settings.attach(key, files);
    return settings;
}

/// A master and a simulator on one line.
struct Network {
    explicit Network(const Settings& settings = {}, Role role = Role::Master)
        : field(line.add(protocol, Role::Simulator, settings)), tool(line.add(protocol, role, settings))
    {
        field.keepsEntries = false;
    }

    /// Runs a command to its end.
    CommandProgress run(const QString& command)
    {
        const CommandId id = tool.submit(command);
        line.runUntil([&] { return isFinal(tool.stage(id)); }, 300s);
        return tool.progress.empty() ? CommandProgress() : tool.progress.back();
    }

    const LonMonitor& monitor() { return static_cast<const LonMonitor&>(tool.pipeline().monitor()); }

    /// The APDUs that the tool has sent, as spaced hex.
    QStringList sentMessages() const
    {
        QStringList messages;
        for (const QString& frame : tool.frames(Direction::Outbound)) {
            const Bytes bytes = hex(frame);
            if (const Envelope envelope(bytes); envelope.carriesLonTalk())
                messages << toSpacedHex(parsePacket(envelope.lonTalk()).apdu);
        }
        return messages;
    }

    /// The updates under a selector that reached the tool from `since` on: their seconds and values.
    std::vector<std::pair<double, Bytes>> updates(std::uint16_t selector, Time since) const
    {
        std::vector<std::pair<double, Bytes>> found;
        int last = -1;
        for (const LineEnd::Entry& entry : tool.entries) {
            const Frame frame = entry.frame.view();
            const Envelope envelope(frame.bytes);
            const Packet packet = parsePacket(envelope.lonTalk());
            const auto update = parseVariableMessage(packet.apdu);
            if (entry.time < since || frame.direction != Direction::Inbound || !update ||
                update->selector != selector)
                continue;
            if (!packet.hasTransaction() || std::exchange(last, packet.transaction) != packet.transaction)
                found.emplace_back(toSeconds(entry.time - since), toBytes(update->value));
        }
        return found;
    }

    LonProtocol protocol;
    SimulatedLine line{protocol.defaultLine()};
    LineEnd& field;
    LineEnd& tool;
};

} // namespace fieldwatch::lon
