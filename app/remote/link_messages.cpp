#include "app/remote/link_messages.h"

#include "app/recording/compression.h"
#include "app/remote/messages.h"
#include "app/remote/remote_text.h"
#include "app/site/setup_json.h"
#include "protocols/core/error.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QJsonDocument>
#include <QXmlStreamReader>

namespace fieldwatch::remote {

namespace {

constexpr qsizetype largestUnpacked = 32 << 20;
constexpr quint32 mostTraffic = 200'000;
constexpr FrameNumber highestFrameNumber = FrameNumber(1) << 53;
constexpr qsizetype longestProblem = 2000;
/// Year 2200. Beyond it, time arithmetic could overflow.
constexpr quint64 lastNanosecond = 7'258'118'400'000'000'000;
/// The format's number, then the unpacked size.
constexpr qsizetype packedHeader = 5;
/// In place of a frame's direction.
constexpr quint8 markerTag = 2;

[[noreturn]] void failDamaged()
{
    throw Error(RemoteText::tr("It is damaged."));
}

QByteArray packed(const QByteArray& content)
{
    return char(messageFormat) + qCompress(content);
}

QByteArray unpacked(const QByteArray& payload)
{
    checkSize(payload.size(), largestMessage);
    if (payload.size() <= packedHeader)
        failDamaged();
    if (payload[0] != messageFormat)
        throw Error(RemoteText::tr("It is from a newer Fieldwatch. Update this one."));
    const QByteArrayView compressed = QByteArrayView(payload).sliced(1);
    checkSize(claimedSize(compressed), largestUnpacked);
    std::optional<QByteArray> content = uncompressed(compressed);
    if (!content)
        failDamaged();
    return std::move(*content);
}

quint64 ticksOf(Time time)
{
    return quint64(time.time_since_epoch().count());
}

Time timeOfTicks(quint64 ticks)
{
    if (ticks > lastNanosecond)
        failDamaged();
    return Time(Duration(ticks));
}

template <class Item>
Item takeFrom(QDataStream& stream)
{
    Item item{};
    stream >> item;
    if (stream.status() != QDataStream::Ok)
        failDamaged();
    return item;
}

/// Times go as differences, which pack better.
void writeTraffic(QDataStream& out, const std::vector<Traffic>& traffic)
{
    quint64 previous = 0;
    const auto step = [&previous](Time time) {
        return ticksOf(time) - std::exchange(previous, ticksOf(time));
    };
    for (const Traffic& item : traffic) {
        if (const auto* marker = std::get_if<Marker>(&item)) {
            out << markerTag << quint8(0) << step(marker->time) << toText(*marker).toUtf8();
        } else {
            const Frame frame = std::get<StoredFrame>(item).view();
            out << quint8(frame.direction) << quint8(frame.rejection) << step(frame.time)
                << toByteArray(frame.bytes);
        }
    }
}

void readTraffic(QDataStream& in, Batch& batch)
{
    const auto count = takeFrom<quint32>(in);
    FrameNumber number = takeFrom<quint64>(in);
    if (count > mostTraffic || number == 0 || number > highestFrameNumber)
        failDamaged();
    quint64 ticks = 0;
    for (quint32 index = 0; index < count; ++index) {
        const auto tag = takeFrom<quint8>(in);
        const auto rejection = takeFrom<quint8>(in);
        const Time time = timeOfTicks(ticks += takeFrom<quint64>(in));
        const auto bytes = takeFrom<QByteArray>(in);
        if (tag > markerTag || rejection > quint8(Rejection::Collision))
            failDamaged();
        if (tag != markerTag)
            batch.traffic.emplace_back(
                StoredFrame({viewOf(bytes), time, number++, Direction(tag), Rejection(rejection)}));
        else if (const auto marker = parseMarker(QString::fromUtf8(bytes), time))
            batch.traffic.emplace_back(*marker);
    }
}

QByteArray setupJson(const LinkSetup& setup)
{
    QJsonObject files;
    for (const auto& [key, attached] : setup.settings.attachments()) {
        QJsonArray list;
        for (const Attachment& file : attached)
            list.append(QJsonObject{{"name", file.name}, {"base64", QString(file.content.toBase64())}});
        files[key] = list;
    }
    QJsonObject object = toJson(setup);
    object["files"] = files;
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

bool isEmbeddedPhoto(QStringView reference)
{
    // The first bytes count too, since a picture is told by its content and could be another drawing.
    return reference.count(u"base64,") == 1 && (reference.startsWith(u"data:image/png;base64,iVBORw0KGg") ||
                                                reference.startsWith(u"data:image/jpeg;base64,/9j/"));
}

} // namespace

QByteArray encode(const SetupPart& part)
{
    QByteArray payload;
    QDataStream(&payload, QIODevice::WriteOnly) << quint32(part.offset) << quint32(part.size) << part.bytes;
    return payload;
}

SetupPart parseSetupPart(const QByteArray& payload)
{
    QDataStream in(payload);
    SetupPart part{takeFrom<quint32>(in), takeFrom<quint32>(in), takeFrom<QByteArray>(in)};
    checkSize(part.size, largestMessage);
    if (part.offset + part.bytes.size() > part.size)
        failDamaged();
    return part;
}

QByteArray encode(const Batch& batch)
{
    const auto frame = std::ranges::find_if(
        batch.traffic, [](const Traffic& item) { return std::holds_alternative<StoredFrame>(item); });
    QByteArray content;
    QDataStream out(&content, QIODevice::WriteOnly);
    out << batch.setup << quint64(batch.sequence) << ticksOf(batch.until) << ticksOf(batch.sent)
        << batch.connected << batch.problem.toUtf8() << quint32(batch.traffic.size())
        << quint64(frame == batch.traffic.end() ? 1 : std::get<StoredFrame>(*frame).view().number);
    writeTraffic(out, batch.traffic);
    out << batch.state.has_value();
    if (batch.state)
        out << toByteArray(*batch.state);
    return packed(content);
}

Batch parseBatch(const QByteArray& payload)
{
    QDataStream in(unpacked(payload));
    Batch batch;
    batch.setup = takeFrom<QByteArray>(in);
    batch.sequence = takeFrom<quint64>(in);
    batch.until = timeOfTicks(takeFrom<quint64>(in));
    batch.sent = timeOfTicks(takeFrom<quint64>(in));
    batch.connected = takeFrom<bool>(in);
    batch.problem = QString::fromUtf8(takeFrom<QByteArray>(in)).left(longestProblem);
    readTraffic(in, batch);
    if (takeFrom<bool>(in))
        batch.state = toBytes(viewOf(takeFrom<QByteArray>(in)));
    return batch;
}

QByteArray encodeSetup(const LinkSetup& setup, const Protocol& protocol)
{
    if (const QByteArray json = setupJson(setup); json.size() <= largestUnpacked) {
        if (QByteArray whole = packed(json); whole.size() <= largestMessage)
            return whole;
    }
    LinkSetup lean = setup;
    for (const SettingSpec& spec : protocol.settings()) {
        if (spec.use == SettingUse::Display)
            lean.settings.detach(spec.key);
    }
    return packed(setupJson(lean));
}

RemoteSetup parseSetup(const QByteArray& payload, const ProtocolRegistry& protocols)
{
    JsonReader reader(parseJsonObject(unpacked(payload)), {});
    QJsonObject unknownSettings;
    RemoteSetup remote{readSetup(reader, protocols, unknownSettings)};
    const Protocol& protocol = protocols.get(remote.setup.protocol);
    const QJsonObject files = reader.object("files");
    // The paths among the settings are the station's. Here they are words, and are never opened.
    for (const SettingSpec& spec : protocol.settings()) {
        std::vector<Attachment> attached;
        for (const auto& item : spec.isFile() ? files[spec.key].toArray() : QJsonArray()) {
            const QJsonObject entry = item.toObject();
            const Attachment file{entry["name"].toString(),
                                  QByteArray::fromBase64(entry["base64"].toString().toLatin1())};
            if (isSelfContained(file.content))
                attached.push_back(file);
            else
                remote.warnings << RemoteText::tr(
                                       "%1 is left out, since it is compressed or refers to other files.")
                                       .arg(file.name);
        }
        if (!attached.empty())
            remote.setup.settings.attach(spec.key, std::move(attached));
    }
    remote.setup.settings = remote.setup.settings.validated(protocol.settings());
    remote.engine = protocol.configure(remote.setup);
    return remote;
}

QByteArray digestOf(const QByteArray& setupPayload)
{
    return QCryptographicHash::hash(setupPayload, QCryptographicHash::Sha256).left(8);
}

bool isSelfContained(const QByteArray& file)
{
    if (file.startsWith("\x1F\x8B"))
        return false;
    QXmlStreamReader xml(file);
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isProcessingInstruction() && xml.processingInstructionTarget() == u"xml-stylesheet")
            return false;
        if (!xml.isStartElement() || !xml.qualifiedName().endsWith(u"image", Qt::CaseInsensitive))
            continue;
        for (const QXmlStreamAttribute& attribute : xml.attributes()) {
            if (attribute.qualifiedName().endsWith(u"href") && !isEmbeddedPhoto(attribute.value()))
                return false;
        }
    }
    return true;
}

} // namespace fieldwatch::remote
