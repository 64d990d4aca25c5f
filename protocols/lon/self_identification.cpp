#include "protocols/lon/self_identification.h"

#include "protocols/core/error.h"
#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

enum DescriptorBit : std::uint8_t { HasExtension = 0x80, IsPolled = 0x20, IsConfiguration = 0x01 };
enum ExtensionBit : std::uint8_t {
    HasMaximumRate = 0x80,
    HasMeanRate = 0x40,
    HasName = 0x20,
    HasString = 0x10,
    HasArraySize = 0x08,
};

constexpr std::uint8_t directoryVersion = 0x20;
constexpr std::size_t directoryEntryLength = 6;

class DataCursor {
public:
    explicit DataCursor(ByteView data) : m_rest(data) {}

    std::uint8_t byte()
    {
        if (m_rest.empty())
            throw Error(
                LonText::tr("Its self-identification ends early. Add its XIF file to the link's settings."));
        const std::uint8_t first = m_rest[0];
        m_rest = m_rest.subspan(1);
        return first;
    }

    int word()
    {
        const int high = byte();
        return high << 8 | byte();
    }

    QByteArray string()
    {
        QByteArray text;
        while (const std::uint8_t next = byte())
            text += char(next);
        return text;
    }

private:
    ByteView m_rest;
};

void appendWord(Bytes& to, std::size_t word)
{
    to.push_back(std::uint8_t(word >> 8));
    to.push_back(std::uint8_t(word));
}

void appendString(Bytes& to, const QByteArray& text)
{
    append(to, viewOf(text));
    to.push_back(0);
}

/// An array has one extension, on its first element.
void readExtension(DataCursor& cursor, std::span<Variable> rest)
{
    const std::uint8_t flags = cursor.byte();
    for (const std::uint8_t rate : {HasMaximumRate, HasMeanRate}) {
        if ((flags & rate) != 0)
            cursor.byte();
    }
    const QString name = (flags & HasName) != 0 ? QString::fromLatin1(cursor.string()) : QString();
    const QByteArray documentation = (flags & HasString) != 0 ? cursor.string() : QByteArray();
    const int count = (flags & HasArraySize) != 0 ? std::clamp(cursor.word(), 1, int(rest.size())) : 1;
    for (int element = 0; element < count; ++element) {
        Variable& variable = rest[std::size_t(element)];
        if (!name.isEmpty())
            variable.name = count > 1 ? name + QString("[%1]").arg(element) : name;
        variable.output = name.startsWith(u"nvo") || variable.type.index == snvt::address;
        variable.documentation = documentation;
        variable.element = element;
        variable.elementCount = count;
    }
}

} // namespace

Interface parseSelfIdentification(ByteView data)
{
    DataCursor cursor(data);
    cursor.word();
    std::size_t count = cursor.byte();
    const std::uint8_t version = cursor.byte();
    if (version == 1)
        count += std::size_t(256) * cursor.byte();
    if (version > 1 || count > Interface::mostVariables) {
        throw Error(LonText::tr("Its self-identification is of version %1, which cannot be read. Add its XIF "
                                "file to the link's settings.")
                        .arg(version));
    }
    cursor.byte();

    Interface interface;
    std::vector<std::size_t> extended;
    for (std::size_t index = 0; index < count; ++index) {
        const std::uint8_t flags = cursor.byte();
        interface.variables.push_back({.name = QString("nv%1").arg(index),
                                       .configuration = (flags & IsConfiguration) != 0,
                                       .polled = (flags & IsPolled) != 0,
                                       .type = ValueType::standard(cursor.byte())});
        if ((flags & HasExtension) != 0)
            extended.push_back(index);
    }
    interface.documentation = cursor.string();
    for (const std::size_t index : extended)
        readExtension(cursor, std::span(interface.variables).subspan(index));
    interface.complete();
    return interface;
}

Bytes buildSelfIdentification(const Interface& interface)
{
    const std::size_t count = interface.variables.size();
    Bytes body{std::uint8_t(count), 1, std::uint8_t(count >> 8), 0};
    for (const Variable& variable : interface.variables) {
        body.push_back(std::uint8_t((variable.element == 0 ? HasExtension : 0) |
                                    (variable.polled ? IsPolled : 0) |
                                    (variable.configuration ? IsConfiguration : 0)));
        body.push_back(std::uint8_t(variable.type.index));
    }
    appendString(body, interface.documentation);
    for (const Variable& variable : interface.variables) {
        if (variable.element != 0)
            continue;
        body.push_back(std::uint8_t(HasName | HasString | (variable.elementCount > 1 ? HasArraySize : 0)));
        appendString(body, variable.name.section('[', 0, 0).toLatin1());
        appendString(body, variable.documentation);
        if (variable.elementCount > 1)
            appendWord(body, std::size_t(variable.elementCount));
    }
    Bytes data;
    appendWord(data, body.size() + 2);
    append(data, body);
    return data;
}

std::size_t directoryLength(ByteView head)
{
    return 2 + directoryEntryLength * std::min<std::size_t>(head[1], ConstantFile + 1);
}

std::vector<FileExtent> parseDirectory(ByteView directory)
{
    std::vector<FileExtent> files;
    for (std::size_t at = 2; at + directoryEntryLength <= directory.size(); at += directoryEntryLength) {
        const FileExtent file{bigEndian16(directory, at + 4), bigEndian16(directory, at)};
        if (bigEndian16(directory, at + 2) != (files.empty() ? 2 : 1) || file.address + file.size > 0x10000)
            break;
        files.push_back(file);
    }
    if (files.size() < 2 || directory[0] != directoryVersion)
        throw Error(
            LonText::tr("Its file directory has a form that is not known, so its memory is left alone."));
    return files;
}

Bytes buildFileMemory(const std::vector<Bytes>& files, std::size_t address)
{
    Bytes memory{directoryVersion, std::uint8_t(files.size())};
    address += 2 + directoryEntryLength * files.size();
    for (const Bytes& file : files) {
        appendWord(memory, file.size());
        appendWord(memory, &file == &files.front() ? 2 : 1);
        appendWord(memory, address);
        address += file.size();
    }
    for (const Bytes& file : files)
        append(memory, file);
    return memory;
}

} // namespace fieldwatch::lon
