#include "app/recording/pcapng_writer.h"

#include "app/recording/pcapng.h"
#include "app/site/setup_json.h"

#include <QJsonDocument>

#include <cstring>

namespace fieldwatch::pcapng {

namespace {

/// An option's length has 16 bits.
constexpr qsizetype longestOption = 60'000;

class BlockBuilder {
public:
    BlockBuilder(Bytes& out, std::uint32_t type) : m_out(out), m_start(out.size())
    {
        put(type);
        put(std::uint32_t(0));
    }

    template <class Number>
    void put(Number number)
    {
        append(m_out, {reinterpret_cast<const std::uint8_t*>(&number), sizeof number});
    }

    void putPadded(ByteView bytes)
    {
        append(m_out, bytes);
        m_out.resize(m_out.size() + padded(bytes.size()) - bytes.size());
    }

    void option(std::uint16_t code, ByteView value)
    {
        put(code);
        put(std::uint16_t(value.size()));
        putPadded(value);
    }

    template <class Number>
    void numberOption(std::uint16_t code, Number number)
    {
        option(code, {reinterpret_cast<const std::uint8_t*>(&number), sizeof number});
    }

    /// Text that is too long for one option goes on in further ones.
    void textOptions(std::uint16_t code, const QByteArray& text, const QByteArray& prefix = {})
    {
        for (qsizetype start = 0; start < text.size(); start += longestOption)
            option(code, viewOf(prefix + text.mid(start, longestOption)));
    }

    void packet(InterfaceId interface, Time time, ByteView bytes)
    {
        const auto nanoseconds = std::uint64_t(time.time_since_epoch().count());
        put(interface);
        put(std::uint32_t(nanoseconds >> 32));
        put(std::uint32_t(nanoseconds));
        put(std::uint32_t(bytes.size()));
        put(std::uint32_t(bytes.size()));
        putPadded(bytes);
    }

    void finish()
    {
        const std::uint32_t endOfOptions = 0;
        put(endOfOptions);
        const auto length = std::uint32_t(m_out.size() - m_start + 4);
        put(length);
        std::memcpy(&m_out[m_start + 4], &length, sizeof length);
    }

private:
    Bytes& m_out;
    std::size_t m_start;
};

/// Wireshark shows these as link-layer errors.
std::uint32_t errorFlags(Rejection rejection)
{
    switch (rejection) {
    case Rejection::None: return 0;
    case Rejection::BadCheck: return 1U << 24;
    case Rejection::BadLength: return 1U << 25;
    case Rejection::Truncated: return 1U << 26;
    case Rejection::Noise: return 1U << 29;
    default: return 1U << 31;
    }
}

QByteArray compactJson(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QByteArray packedFiles(const Settings& settings)
{
    QJsonObject byKey;
    for (const auto& [key, files] : settings.attachments()) {
        QJsonArray list;
        for (const Attachment& file : files)
            list.append(
                QJsonObject{{"name", file.name}, {"zlib", QString(qCompress(file.content).toBase64())}});
        byKey[key] = list;
    }
    return byKey.isEmpty() ? QByteArray() : compactJson(byKey).toBase64();
}

} // namespace

void appendSection(Bytes& out, const QString& siteName)
{
    BlockBuilder block(out, sectionBlock);
    block.put(byteOrderMagic);
    block.put(std::uint16_t(1));
    block.put(std::uint16_t(0));
    block.put(std::int64_t(-1));
    block.textOptions(applicationOption, application);
    block.textOptions(commentOption, compactJson({{"format", format}, {"site", siteName}}));
    block.finish();
}

void appendInterface(Bytes& out, const LinkSetup& setup, bool timed, InterfaceId id)
{
    QJsonObject description = toJson(setup);
    if (id > 0)
        description["interface"] = qint64(id);
    if (!timed)
        description["timed"] = false;
    BlockBuilder block(out, interfaceBlock);
    block.put(user0);
    block.put(std::uint16_t(0));
    block.put(std::uint32_t(0));
    block.textOptions(nameOption, setup.name.left(1000).toUtf8());
    block.textOptions(descriptionOption, compactJson(description));
    block.numberOption(speedOption, std::uint64_t(setup.line.baud));
    block.numberOption(resolutionOption, std::uint8_t(9));
    block.textOptions(commentOption, packedFiles(setup.settings), filesPrefix);
    block.finish();
}

void appendFrame(Bytes& out, InterfaceId interface, const Frame& frame)
{
    BlockBuilder block(out, packetBlock);
    block.packet(interface, frame.time, frame.bytes);
    block.numberOption(flagsOption, (frame.direction == Direction::Inbound ? inboundFlag : outboundFlag) |
                                        errorFlags(frame.rejection));
    if (!frame.ok())
        block.textOptions(commentOption, keyOf(frame.rejection).toLatin1(), rejectedPrefix);
    block.finish();
}

void appendMarker(Bytes& out, InterfaceId interface, const Marker& marker)
{
    BlockBuilder block(out, packetBlock);
    block.packet(interface, marker.time, {});
    block.textOptions(commentOption, toText(marker).toUtf8());
    block.finish();
}

} // namespace fieldwatch::pcapng
