#include "protocols/mvb/variables.h"

#include "protocols/core/table.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/tables.h"

#include <bit>
#include <cmath>
#include <limits>

namespace fieldwatch::mvb {

namespace {

constexpr std::size_t mostVariables = 10'000;
constexpr std::array<std::size_t, 4> wholeByteSizes{8, 16, 32, 64};
constexpr double ticksPerSecondOfTimeDate = 65536;

struct VariableType {
    QString name;
    Encoding encoding = Encoding::Unsigned;
    std::size_t bits = 0;
};

std::vector<TableChoice<VariableType>> variableTypes()
{
    std::vector<TableChoice<VariableType>> types;
    const auto add = [&types](Encoding encoding, std::size_t bits, const QStringList& spellings) {
        types.push_back({{spellings.first(), encoding, bits}, spellings});
    };
    add(Encoding::Boolean, 1, {"BOOLEAN1", "BOOL", "BOOLEAN"});
    add(Encoding::Antivalent, 2, {"ANTIVALENT2"});
    add(Encoding::Check, 2, {"CHECK2"});
    add(Encoding::Bcd, 4, {"BCD4"});
    add(Encoding::Unsigned, 4, {"ENUM4"});
    for (const std::size_t bits : wholeByteSizes) {
        const QString size = QString::number(bits);
        add(Encoding::Unsigned, bits, {"UNSIGNED" + size, "UINT" + size});
        add(Encoding::Signed, bits, {"INTEGER" + size, "INT" + size});
        add(Encoding::Unsigned, bits, {"ENUM" + size});
        add(Encoding::Unsigned, bits, {"WORD" + size});
        add(Encoding::BitSet, bits, {"BITSET" + size});
    }
    add(Encoding::Character, 8, {"CHARACTER8"});
    add(Encoding::Unipolar2, 16, {"UNIPOLAR2.16", "UNIPOLAR2_16"});
    add(Encoding::Bipolar2, 16, {"BIPOLAR2.16", "BIPOLAR2_16"});
    add(Encoding::Bipolar4, 16, {"BIPOLAR4.16", "BIPOLAR4_16"});
    add(Encoding::Real, 32, {"REAL32", "FLOAT"});
    add(Encoding::TimeDate, 48, {"TIMEDATE48"});
    return types;
}

/// What one step of the raw number is worth, before scaling. The fractional types count in per cent.
double stepOf(Encoding encoding)
{
    if (encoding == Encoding::Unipolar2 || encoding == Encoding::Bipolar2)
        return 100.0 / 0x4000;
    return encoding == Encoding::Bipolar4 ? 100.0 / 0x1000 : 1;
}

bool isSignedEncoding(Encoding encoding)
{
    return encoding == Encoding::Signed || encoding == Encoding::Bipolar2 || encoding == Encoding::Bipolar4;
}

auto readFirstBit(const TableRow& row, std::size_t bits, BitOrder order)
{
    const auto byte = std::size_t(row.integer("byte", 0, 31).value_or(0));
    const auto bit = row.integer("bit", 0, 7);
    if (bits >= 8) {
        if (bit.value_or(0) != 0)
            throw row.error("bit", MvbText::tr("only types shorter than a byte have a bit number"));
        if (8 * byte + bits > 256)
            throw row.error("byte", MvbText::tr("the variable runs past the 32 bytes of the largest port"));
        return 8 * byte;
    }
    if (!bit || std::size_t(*bit) + bits > 8)
        throw row.error("bit", MvbText::tr("this type needs a bit number from 0 to %1").arg(8 - bits));
    return 8 * byte + (order == BitOrder::MostFirst ? std::size_t(*bit) : 8 - std::size_t(*bit) - bits);
}

std::vector<TableColumn> variableColumns()
{
    return {{"name", {"이름", "variable", "변수", "signal"}, true},
            {"port", {"포트"}, true},
            {"byte", {"바이트", "byte offset"}, true},
            {"type", {"형식", "타입", "data type"}, true},
            {"bit", {"비트", "bit offset"}},
            {"scale", {"배율", "factor"}},
            {"bias", {"보정"}},
            {"unit", {"단위"}},
            {"min", {"최소", "minimum"}},
            {"max", {"최대", "maximum"}}};
}

Variable readVariable(const TableRow& row, const std::vector<TableChoice<VariableType>>& types,
                      BitOrder order)
{
    const VariableType type = row.choice("type", types).value_or(VariableType());
    Variable variable{.name = row.text("name"),
                      .port = Address(row.integer("port", 0, highestAddress).value_or(0)),
                      .typeName = type.name,
                      .encoding = type.encoding,
                      .firstBit = readFirstBit(row, type.bits, order),
                      .bits = type.bits,
                      .scale = row.number("scale").value_or(1),
                      .bias = row.number("bias").value_or(0),
                      .unit = row.text("unit"),
                      .minimum = row.number("min"),
                      .maximum = row.number("max")};
    if (variable.scale == 0)
        throw row.error("scale", MvbText::tr("the scale must not be 0"));
    if (variable.unit.isEmpty() && stepOf(type.encoding) != 1 && variable.scale == 1)
        variable.unit = "%";
    return variable;
}

} // namespace

Value Variable::read(ByteView data) const
{
    if (!fitsIn(data.size()))
        return {};
    std::uint64_t raw = 0;
    for (std::size_t bit = firstBit; bit < firstBit + bits; ++bit)
        raw = raw << 1 | (data[bit / 8] >> (7 - bit % 8) & 1U);

    const auto scaled = [this](double number) { return Value(number * stepOf(encoding) * scale + bias); };
    const bool plain = scale == 1 && bias == 0 && stepOf(encoding) == 1;
    switch (encoding) {
    case Encoding::Boolean: return raw != 0;
    case Encoding::Antivalent:
        return raw == 1 || raw == 2 ? Value(raw == 2) : Value(QString(raw == 0 ? "error" : "undefined"));
    case Encoding::Check: return QString(std::array{"error", "good", "forced", "undefined"}[raw]);
    case Encoding::Character: return QString(QChar::fromLatin1(char(raw)));
    case Encoding::BitSet: return std::int64_t(raw);
    case Encoding::TimeDate:
        return toIsoText(Time(std::chrono::seconds(raw >> 16) +
                              fromSeconds(double(raw & 0xFFFF) / ticksPerSecondOfTimeDate)));
    case Encoding::Real: {
        const auto real = std::bit_cast<float>(std::uint32_t(raw));
        return std::isfinite(real) ? scaled(real) : Value();
    }
    case Encoding::Signed:
    case Encoding::Bipolar2:
    case Encoding::Bipolar4: {
        const std::int64_t number = std::int64_t(raw << (64 - bits)) >> (64 - bits);
        return plain ? Value(number) : scaled(double(number));
    }
    case Encoding::Bcd:
    case Encoding::Unsigned:
    case Encoding::Unipolar2: break;
    }
    if (encoding == Encoding::Bcd && raw > 9)
        return {};
    return plain && std::int64_t(raw) >= 0 ? Value(std::int64_t(raw)) : scaled(double(raw));
}

void Variable::write(std::span<std::uint8_t> data, double value) const
{
    if (!fitsIn(data.size()))
        return;
    const double number = (value - bias) / scale / stepOf(encoding);
    std::uint64_t raw = 0;
    if (encoding == Encoding::Real) {
        const double largest = std::numeric_limits<float>::max();
        raw = std::bit_cast<std::uint32_t>(float(std::clamp(number, -largest, largest)));
    } else if (encoding == Encoding::Antivalent) {
        raw = number >= 0.5 ? 2 : 1;
    } else {
        const bool sign = isSignedEncoding(encoding);
        const double span = std::ldexp(1.0, int(std::min<std::size_t>(bits, 62)) - (sign ? 1 : 0));
        const double steps = encoding == Encoding::TimeDate ? number * ticksPerSecondOfTimeDate : number;
        raw = std::uint64_t(std::llround(std::clamp(steps, sign ? -span : 0, span - 1)));
    }
    for (std::size_t bit = firstBit + bits; bit-- > firstBit; raw >>= 1) {
        const unsigned mask = 0x80U >> bit % 8;
        data[bit / 8] = std::uint8_t((raw & 1) != 0 ? data[bit / 8] | mask : data[bit / 8] & ~mask);
    }
}

QString Variable::text(const Value& value) const
{
    if (std::holds_alternative<std::monostate>(value))
        return MvbText::tr("invalid");
    QString number = toText(value);
    if (const auto* real = std::get_if<double>(&value)) {
        // As many decimals as one step of the raw number needs, so that a changing value keeps its width.
        const double step = std::abs(scale) * stepOf(encoding);
        const int decimals = std::clamp(int(std::ceil(-std::log10(step) - 1e-9)), 0, 9);
        number = encoding == Encoding::Real ? QString::number(*real, 'g', 6)
                                            : QString::number(*real, 'f', decimals);
    } else if (encoding == Encoding::BitSet) {
        number = toHexNumber(std::uint64_t(std::get<std::int64_t>(value)), int(bits / 4));
    }
    return unit.isEmpty() ? number : number + ' ' + unit;
}

VariableList readVariableList(const Attachment& file, BitOrder order)
{
    const Table table = readTable(file.content, file.name, variableColumns());
    if (table.rows.empty() || table.rows.size() > mostVariables)
        throw Error(MvbText::tr("%1 must list from 1 to %2 variables.")
                        .arg(file.name, QString::number(mostVariables)));
    const auto types = variableTypes();
    VariableList variables;
    std::map<QString, int> lines;
    for (const TableRow& row : table.rows) {
        const Variable variable = readVariable(row, types, order);
        if (const auto [first, isNew] = lines.emplace(variable.name, row.line()); !isNew)
            throw row.duplicate(variable.name, first->second);
        variables.push_back(variable);
    }
    return variables;
}

TableKind variableTable(BitOrder order)
{
    return {.columns = variableColumns(),
            .titles = {MvbText::tr("Name"), MvbText::tr("Port"), MvbText::tr("Byte"), MvbText::tr("Bit"),
                       MvbText::tr("Type"), MvbText::tr("Scale"), MvbText::tr("Bias"), MvbText::tr("Unit")},
            .use =
                [order, types = variableTypes()](const TableRow& row) {
                    const Variable variable = readVariable(row, types, order);
                    return QStringList{
                        variable.name,
                        addressText(variable.port),
                        QString::number(variable.firstBit / 8),
                        variable.bits < 8 ? QString::number(row.integer("bit", 0, 7).value_or(0)) : QString(),
                        variable.typeName,
                        QString::number(variable.scale, 'g', 12),
                        QString::number(variable.bias, 'g', 12),
                        variable.unit};
                },
            .firstIsUnique = true,
            .check = [order](const Attachment& file) { readVariableList(file, order); }};
}

} // namespace fieldwatch::mvb
