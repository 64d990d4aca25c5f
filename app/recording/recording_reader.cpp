#include "app/recording/recording_reader.h"

#include "app/app_text.h"
#include "app/recording/compression.h"
#include "app/site/setup_json.h"
#include "protocols/core/error.h"

#include <QBuffer>
#include <QJsonDocument>

namespace fieldwatch {

namespace {

constexpr std::size_t sectionOptionsAt = 16;
constexpr std::size_t interfaceOptionsAt = 8;
constexpr int mostInterfaces = 1024;
constexpr std::uint32_t largestUnpackedFiles = 64 << 20;
constexpr std::uint64_t largestFilesOfAllLinks = 256 << 20;
/// Year 2200. Beyond it, time arithmetic could overflow.
constexpr std::uint64_t latestNanosecond = 7'258'118'400'000'000'000;

/// The options with that code and prefix, joined.
QByteArray joinedOptions(const pcapng::Block& block, std::size_t at, std::uint16_t wanted,
                         const QByteArray& prefix = {})
{
    QByteArray text;
    block.forEachOption(at, [&](std::uint16_t code, std::size_t, ByteView value) {
        if (code == wanted && toByteArray(value).startsWith(prefix))
            text += toByteArray(value.subspan(std::size_t(prefix.size())));
    });
    return text;
}

void unpackFiles(const QByteArray& packed, Settings& settings)
{
    if (packed.isEmpty())
        return;
    const QJsonObject byKey = parseJsonObject(QByteArray::fromBase64(packed));
    std::uint64_t total = 0;
    for (const QString& key : byKey.keys()) {
        std::vector<Attachment> files;
        for (const auto& item : byKey[key].toArray()) {
            const QJsonObject file = item.toObject();
            const QByteArray zlib = QByteArray::fromBase64(file["zlib"].toString().toLatin1());
            const std::uint32_t size = claimedSize(zlib);
            total += size;
            const QByteArray content = size == 0 || total > largestUnpackedFiles
                                           ? QByteArray()
                                           : uncompressed(zlib).value_or(QByteArray());
            if (content.size() != qsizetype(size))
                throw Error(AppText::tr("Its copy of %1 is damaged.").arg(file["name"].toString()));
            files.push_back({file["name"].toString(), content});
        }
        settings.attach(key, std::move(files));
    }
}

} // namespace

bool isPcapng(ByteView head)
{
    return head.size() >= pcapng::blockOverhead &&
           qFromLittleEndian<std::uint32_t>(head.data()) == pcapng::sectionBlock;
}

bool isRecording(ByteView head)
{
    // The first block may be damaged; then an interface has to tell.
    QByteArray bytes = toByteArray(head);
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    pcapng::BlockReader reader(buffer);
    // The interface is looked at too, since editcap and mergecap put their own name in the section.
    for (pcapng::Block block; reader.next(block) && block.type != pcapng::packetBlock;) {
        if (block.type == pcapng::sectionBlock &&
            joinedOptions(block, sectionOptionsAt, pcapng::applicationOption) == pcapng::application)
            return true;
        if (block.type == pcapng::interfaceBlock && block.body.size() >= interfaceOptionsAt)
            return block.number<std::uint16_t>(0) == pcapng::user0 &&
                   joinedOptions(block, interfaceOptionsAt, pcapng::descriptionOption)
                       .contains("\"protocol\":");
    }
    return false;
}

bool InterfaceTable::read(const pcapng::Block& block, Packet& packet) const
{
    const auto id = block.number<std::uint32_t>(0);
    const auto nanoseconds =
        std::uint64_t(block.number<std::uint32_t>(4)) << 32 | block.number<std::uint32_t>(8);
    if (id >= interfaces.size() || !interfaces[id].link || nanoseconds > latestNanosecond)
        return false;
    const std::size_t length = block.number<std::uint32_t>(12);
    const std::size_t optionsAt = pcapng::packetHeader + pcapng::padded(length);
    packet.link = *interfaces[id].link;
    packet.time = Time(Duration(nanoseconds));
    packet.marker.reset();
    Frame& frame = packet.frame.emplace();
    frame.bytes = block.body.subspan(pcapng::packetHeader, length);
    frame.time = packet.time;
    frame.timed = interfaces[id].timed;
    bool flagged = false;
    block.forEachOption(optionsAt, [&](std::uint16_t code, std::size_t at, ByteView value) {
        if (code == pcapng::flagsOption && value.size() == 4) {
            flagged = true;
            const bool outbound = (block.number<std::uint32_t>(at) & 3) == pcapng::outboundFlag;
            frame.direction = outbound ? Direction::Outbound : Direction::Inbound;
        } else if (code == pcapng::commentOption) {
            const QString comment = QString::fromLatin1(toByteArray(value));
            if (comment.startsWith(pcapng::rejectedPrefix))
                frame.rejection = rejectionFromKey(comment.section(' ', 1)).value_or(Rejection::BadContent);
        }
    });
    if (length == 0 && !flagged) {
        packet.frame.reset();
        packet.marker = parseMarker(QString::fromUtf8(joinedOptions(block, optionsAt, pcapng::commentOption)),
                                    packet.time);
    }
    return true;
}

void RecordingReader::read(QIODevice& file, const QString& name)
{
    pcapng::BlockReader reader(file);
    reader.onDamage = [&](const pcapng::Damage& damage) { reportDamage(damage, name); };
    m_table = std::make_shared<const InterfaceTable>();
    m_packetsInFile = 0;
    std::uint64_t unreadable = 0;
    Packet packet;
    while (reader.next(m_block)) {
        if (m_block.type == pcapng::sectionBlock)
            readSection(name);
        else if (m_block.type == pcapng::interfaceBlock)
            readInterface(name);
        if (m_block.type != pcapng::packetBlock)
            continue;
        ++m_packetsInFile;
        if (!m_table->read(m_block, packet)) {
            ++unreadable;
            continue;
        }
        m_lastTime = packet.time;
        if (packet.frame) {
            packet.frame->number = ++m_frames[packet.link];
            m_sink.onFrame(packet.link, *packet.frame);
        } else if (packet.marker) {
            m_sink.onMarker(packet.link, *packet.marker);
        }
    }
    if (unreadable > 0)
        m_sink.onWarning(AppText::tr("%1: %2 packets have no readable link or time, and were skipped.")
                             .arg(name, QString::number(unreadable)));
}

void RecordingReader::readSection(const QString& name)
{
    m_damagedSection = false;
    m_table = std::make_shared<const InterfaceTable>();
    const QJsonObject about =
        QJsonDocument::fromJson(joinedOptions(m_block, sectionOptionsAt, pcapng::commentOption, {})).object();
    if (about["format"].toInt() > pcapng::format)
        throw Error(AppText::tr("%1 is from a newer Fieldwatch. Update the program to open it.").arg(name));
    m_siteName = about["site"].toString();
}

void RecordingReader::readInterface(const QString& name)
{
    const auto tooManyLinks = [&name] {
        return Error(AppText::tr("%1 has more than the limit of %2 links.")
                         .arg(name, QString::number(mostInterfaces)));
    };
    if (std::ssize(m_table->interfaces) >= mostInterfaces)
        throw tooManyLinks();
    auto table = std::make_shared<InterfaceTable>(*m_table);
    const QByteArray description = joinedOptions(m_block, interfaceOptionsAt, pcapng::descriptionOption);
    // If an interface was lost, counting would hand its packets to this one. Otherwise counting is right,
    // also after another tool has merged files.
    const int ownId =
        m_damagedSection ? QJsonDocument::fromJson(description).object().value("interface").toInt() : 0;
    table->interfaces.resize(
        std::max(table->interfaces.size(), std::size_t(std::clamp(ownId, 0, mostInterfaces))));
    InterfaceTable::Interface& interface = table->interfaces.emplace_back();
    m_table = table;
    RecordedLink link;
    try {
        JsonReader reader(parseJsonObject(description), {});
        QJsonObject unknownSettings;
        link.setup = readSetup(reader, m_protocols, unknownSettings);
        link.timed = interface.timed = reader.boolean("timed", true);
        const Protocol& protocol = m_protocols.get(link.setup.protocol);
        link.setup.settings = link.setup.settings.validated(protocol.settings());
        try {
            LinkSetup withFiles = link.setup;
            unpackFiles(
                joinedOptions(m_block, interfaceOptionsAt, pcapng::commentOption, pcapng::filesPrefix),
                withFiles.settings);
            link = {withFiles, protocol.configure(withFiles), link.timed};
        } catch (const Error& error) {
            m_sink.onWarning(AppText::tr("%1: link \"%2\" is shown without its files. %3")
                                 .arg(name, link.setup.name, error.message()));
            link.engine = protocol.configure(link.setup);
        }
    } catch (const Error& error) {
        m_sink.onWarning(AppText::tr("%1: the link described at offset %2 cannot be read. %3")
                             .arg(name, QString::number(m_block.offset), error.message()));
        return;
    }
    interface.link = LinkIndex(std::ranges::find(m_setups, link.setup) - m_setups.begin());
    if (interface.link < m_setups.size())
        return;
    if (std::ssize(m_setups) == mostInterfaces)
        throw tooManyLinks();
    for (const auto& entry : link.setup.settings.attachments()) {
        for (const Attachment& file : entry.second)
            m_fileBytes += std::uint64_t(file.content.size());
    }
    if (m_fileBytes > largestFilesOfAllLinks)
        throw Error(AppText::tr("With %1, the files of all links pass the limit of %2 MiB.")
                        .arg(name, QString::number(largestFilesOfAllLinks >> 20)));
    m_setups.push_back(link.setup);
    m_frames.push_back(0);
    m_sink.onLink(link);
}

void RecordingReader::reportDamage(const pcapng::Damage& damage, const QString& name)
{
    m_damagedSection = true;
    if (m_packetsInFile == 0)
        return m_sink.onWarning(
            AppText::tr("%1: %2 bytes at offset %3, before the first packet, are damaged.")
                .arg(name, QString::number(damage.length), QString::number(damage.offset)));
    const QString text =
        damage.atEnd
            ? AppText::tr(
                  "%1: the last %2 bytes, from offset %3, hold no whole packet. Everything up to packet %4 (%5) was read.")
            : AppText::tr(
                  "%1: %2 bytes at offset %3 are damaged. Only the packets there, right after packet %4 (%5), are lost.");
    m_sink.onWarning(text.arg(name, QString::number(damage.length), QString::number(damage.offset),
                              QString::number(m_packetsInFile), toIsoText(m_lastTime)));
}

} // namespace fieldwatch
