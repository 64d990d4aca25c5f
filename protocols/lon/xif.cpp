#include "protocols/lon/xif.h"

#include "protocols/core/error.h"
#include "protocols/core/text_file.h"
#include "protocols/core/text_limits.h"
#include "protocols/lon/lon_text.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace fieldwatch::lon {

namespace {

constexpr qsizetype largestXif = qsizetype(16) << 20;
constexpr std::size_t largestVariable = 228;

/// Some files go on with a binary application image.
QByteArray textPartOf(const QByteArray& content)
{
    const qsizetype image = content.indexOf("\nAPPIMAGE");
    return image < 0 ? content : content.first(image + 1);
}

QByteArray unescaped(const QString& text)
{
    QByteArray bytes;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const bool escape = QStringView(text).sliced(index).startsWith(u"\\x", Qt::CaseInsensitive);
        const auto byte = escape ? fromHex(QStringView(text).mid(index + 2, 2)) : std::nullopt;
        if (byte && byte->size() == 1) {
            bytes += char(byte->front());
            index += 3;
        } else {
            bytes += text[index].unicode() <= 0xFF ? text[index].toLatin1() : '?';
        }
    }
    return bytes;
}

class XifReader {
public:
    explicit XifReader(const Attachment& file) : m_name(file.name)
    {
        const QByteArray content = textPartOf(file.content);
        if (content.size() > largestXif)
            throw Error(LonText::tr("%1 is larger than 16 MiB, which no XIF file is.").arg(m_name));
        const QString text = decodeText(content, m_name, LegacyText::Western);
        checkLines(text, m_name);
        m_lines = text.split('\n');
    }

    Xif read()
    {
        m_xif.interface.fileName = m_name;
        readHeader();
        while (nextContent()) {
            const QStringList words = take().simplified().split(' ');
            const QString record = words[0].toUpper();
            if (record == u"VAR")
                readVariable(words);
            else if (record == u"TAG")
                readTag();
            else if (record == u"FILE")
                readFile(words);
            else if (record == u"NVVAL")
                m_defaults = readBytes();
            else
                skipUnknownRecord(words[0]);
        }
        if (m_variableRecords != m_declaredVariables) {
            throw Error(
                LonText::tr("%1: the header announces %2 variables, but the file has %3. It is "
                            "incomplete; get it again from the maker.")
                    .arg(m_name, QString::number(m_declaredVariables), QString::number(m_variableRecords)));
        }
        shareOutDefaults();
        try {
            m_xif.interface.complete();
        } catch (const Error& error) {
            m_taken = m_templateLine;
            fail(error.message());
        }
        return std::move(m_xif);
    }

private:
    [[noreturn]] void fail(const QString& cause) const
    {
        throw Error(LonText::tr("%1, line %2: %3").arg(m_name, QString::number(m_taken), cause));
    }

    /// Moves past comments and blank lines. False at the end.
    bool nextContent()
    {
        for (; m_next < m_lines.size(); ++m_next) {
            const QStringView line = QStringView(m_lines[m_next]).trimmed();
            if (!line.isEmpty() && !line.startsWith('#') && !line.startsWith(u"//"))
                return true;
        }
        return false;
    }

    QString peek() { return nextContent() ? m_lines[m_next].trimmed() : QString(); }

    QString take()
    {
        if (!nextContent())
            fail(LonText::tr("The file ends in the middle of a record."));
        m_taken = m_next + 1;
        return m_lines[m_next++];
    }

    std::vector<int> takeNumbers(qsizetype least)
    {
        const QStringList words = take().replace('*', ' ').simplified().split(' ');
        std::vector<int> numbers;
        for (const QString& word : words) {
            bool ok = false;
            numbers.push_back(word.toInt(&ok));
            if (!ok || numbers.back() < 0 || numbers.back() > 0xFFFF || words.size() < least)
                fail(LonText::tr("A line of at least %1 whole numbers is expected here.").arg(least));
        }
        return numbers;
    }

    QByteArray takeString()
    {
        if (peek() == u"*") {
            take();
            return {};
        }
        QString text;
        while (peek().startsWith('"')) {
            const QString line = take();
            text += line.section('"', 1, 1);
        }
        return unescaped(text);
    }

    void readHeader()
    {
        static const QRegularExpression version(R"(XIF Version\s+(\d+(?:\.\d+)?))",
                                                QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression programId(R"(^\s*(?:[0-9A-Fa-f]{2}:){7}[0-9A-Fa-f]{2}\s*$)");
        QString line;
        for (int count = 0; !programId.match(line).hasMatch(); ++count) {
            if (count == 8 || !nextContent())
                fail(LonText::tr("The program ID is missing. Is this an XIF file?"));
            line = take();
            if (m_xif.version.isEmpty())
                m_xif.version = version.match(line.simplified()).captured(1);
        }
        m_xif.interface.programId = idFrom<ProgramId>(viewOf(QByteArray::fromHex(line.toLatin1())));
        m_declaredVariables = takeNumbers(5)[3];
        while (!peek().isEmpty() && (peek()[0].isDigit() || peek()[0] == '-'))
            take();
        if (peek() == u"*")
            take();
        m_xif.interface.documentation = takeString();
    }

    std::size_t takeFieldSizes(int count)
    {
        std::size_t size = 0;
        for (int field = 0; field < count; ++field) {
            const std::vector<int> numbers = takeNumbers(5);
            const auto elements = std::size_t(std::max(1, numbers[4]));
            switch (numbers[0]) {
            case 0:
            case 1: size += elements; break;
            case 2: size += 2 * elements; break;
            case 3: size += numbers[1] == 0 ? 1 : 0; break;
            case 4: size += std::size_t(numbers[2]) * elements; break;
            default: break;
            }
        }
        if (size > largestVariable)
            fail(LonText::tr("A variable cannot have more than %1 bytes.").arg(largestVariable));
        return size;
    }

    void readVariable(const QStringList& words)
    {
        std::vector<Variable>& variables = m_xif.interface.variables;
        const int count = std::max(1, words.value(5).toInt());
        if (words.size() < 3 || parseInteger(words[2]) != std::ssize(variables))
            fail(LonText::tr("\"VAR name %1\" is expected here: variables are numbered in order.")
                     .arg(variables.size()));
        if (variables.size() + std::size_t(count) > Interface::mostVariables)
            fail(LonText::tr("A device cannot have more than %1 variables.").arg(Interface::mostVariables));
        const std::vector<int> flags = takeNumbers(13);
        Variable variable{.output = flags[3] != 0, .configuration = flags[12] != 0, .polled = flags[10] != 0};
        variable.documentation = takeString();
        const std::vector<int> type = takeNumbers(2);
        variable.type = ValueType::standard(type[0], takeFieldSizes(type[1]));
        variable.elementCount = count;
        for (; variable.element < count; ++variable.element) {
            variable.name = count > 1 ? words[1] + QString("[%1]").arg(variable.element) : words[1];
            variables.push_back(variable);
        }
        ++m_variableRecords;
    }

    void readTag()
    {
        takeNumbers(1);
        ++m_xif.tagCount;
    }

    void readFile(const QStringList& words)
    {
        const std::int64_t index = parseInteger(words.value(2)).value_or(-1);
        if (index < 0)
            fail(LonText::tr("\"FILE name index type\" is expected here."));
        if (index == TemplateFile)
            m_templateLine = m_taken;
        Bytes content = peek().startsWith('"') ? toBytes(viewOf(takeString())) : readBytes();
        std::vector<Bytes>& files = m_xif.interface.files;
        if (index <= ConstantFile) {
            files.resize(std::max(files.size(), std::size_t(index) + 1));
            files[std::size_t(index)] = std::move(content);
        }
    }

    Bytes readBytes()
    {
        static const QRegularExpression separator(R"([\s,]+|(?=\\[xX]))");
        static const QRegularExpression comment("(#|//).*");
        Bytes bytes;
        while (!peek().isEmpty() && !peek()[0].isLetter()) {
            for (const QString& word : take().remove(comment).split(separator, Qt::SkipEmptyParts)) {
                const bool marked = word.startsWith(u"\\x", Qt::CaseInsensitive) ||
                                    word.startsWith(u"0x", Qt::CaseInsensitive);
                const auto part =
                    marked ? fromHex((word.size() % 2 == 0 ? "" : "0") + word.sliced(2)) : std::nullopt;
                if (!part || part->empty())
                    fail(LonText::tr("\"%1\" is not a value such as \\x04 or 0x04.").arg(word.left(40)));
                append(bytes, *part);
            }
        }
        return bytes;
    }

    /// Later versions of the format add records. A stray line of another record's body is an error.
    void skipUnknownRecord(const QString& word)
    {
        if (!word[0].isLetter())
            fail(LonText::tr("A record such as VAR, TAG, FILE or NVVAL is expected here."));
        while (!peek().isEmpty() && !peek()[0].isLetter())
            take();
    }

    void shareOutDefaults()
    {
        ByteView rest = m_defaults;
        for (Variable& variable : m_xif.interface.variables) {
            if (!variable.configuration)
                continue;
            if (rest.size() < variable.type.size)
                return;
            variable.defaultValue = toBytes(rest.first(variable.type.size));
            rest = rest.subspan(variable.type.size);
        }
    }

    QString m_name;
    QStringList m_lines;
    qsizetype m_next = 0;
    qsizetype m_taken = 1;
    qsizetype m_templateLine = 0;
    int m_declaredVariables = 0;
    int m_variableRecords = 0;
    Bytes m_defaults;
    Xif m_xif;
};

QJsonObject declarationJson(const Interface& interface, std::size_t first)
{
    const Property& property = interface.properties[first];
    Bytes defaults;
    QStringList values;
    for (std::size_t index = first; index < first + std::size_t(property.elementCount); ++index) {
        append(defaults, interface.properties[index].defaultValue);
        values << property.type.format(interface.properties[index].defaultValue);
    }
    constexpr std::array owners{"device", "block", "variable"};
    const auto timing = property.timing();
    QJsonObject entry{{"key", property.key},
                      {"name", property.typeName()},
                      {"scope", property.scope},
                      {"scpt", property.scope == 0 ? QJsonValue(property.typeIndex) : QJsonValue()},
                      {"role", timing ? QJsonValue(keyOf(*timing)) : QJsonValue()},
                      {"applies_to", owners[std::size_t(property.owner)]},
                      {"select", property.selection},
                      {"flags", property.flags},
                      {"storage", property.variable ? "variable" : "file"},
                      {"bytes", int(property.type.size) * property.elementCount},
                      {"default_hex", toHex(defaults)},
                      {"default", defaults.empty() ? QJsonValue() : QJsonValue(values.join("; "))}};
    if (property.variable) {
        entry["variable"] = int(*property.variable);
    } else {
        entry["file"] = property.file;
        entry["offset"] = int(property.offset);
    }
    return entry;
}

} // namespace

bool looksLikeXif(const Attachment& file)
{
    return file.name.endsWith(u".xif", Qt::CaseInsensitive) ||
           file.content.left(2048).replace('\0', "").toLower().contains("xif version");
}

Xif readXif(const Attachment& file)
{
    return XifReader(file).read();
}

QJsonObject toJson(const Xif& xif)
{
    const Interface& interface = xif.interface;
    QJsonArray variables;
    for (std::size_t index = 0; index < interface.variables.size(); ++index) {
        const Variable& variable = interface.variables[index];
        if (variable.element == 0) {
            variables << QJsonObject{{"index", int(index)},
                                     {"name", variable.name.section('[', 0, 0)},
                                     {"direction", variable.output ? "output" : "input"},
                                     {"snvt", variable.type.index},
                                     {"type", variable.type.typeName()},
                                     {"bytes", int(variable.type.size)},
                                     {"count", variable.elementCount},
                                     {"configuration", variable.configuration}};
        }
    }
    QJsonArray properties;
    for (std::size_t index = 0; index < interface.properties.size(); ++index) {
        if (interface.properties[index].element == 0)
            properties << declarationJson(interface, index);
    }
    return {{"program_id", nameOf(interface.programId)},
            {"version", xif.version},
            {"title", interface.title()},
            {"tags", xif.tagCount},
            {"needs_file_transfer", interface.needsFileTransfer()},
            {"variables", variables},
            {"properties", properties}};
}

} // namespace fieldwatch::lon
