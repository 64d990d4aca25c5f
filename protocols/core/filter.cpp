#include "protocols/core/filter_node.h"

#include <algorithm>

namespace fieldwatch {

namespace {

using FilterNode = Filter::Node;
using FilterOperator = Filter::Node::Operator;

template <class Ordered>
bool compares(FilterOperator op, const Ordered& left, const Ordered& right)
{
    switch (op) {
    case FilterOperator::Less: return left < right;
    case FilterOperator::LessEqual: return left <= right;
    case FilterOperator::Greater: return left > right;
    case FilterOperator::GreaterEqual: return left >= right;
    default: return left == right;
    }
}

bool valueSuits(FilterOperator op, const Value& value, const FilterNode::Literal& literal)
{
    if (const auto* list = std::get_if<std::vector<std::int64_t>>(&value)) {
        const FilterOperator each = op == FilterOperator::Contains ? FilterOperator::Equal : op;
        return std::ranges::any_of(*list, [&](std::int64_t item) { return valueSuits(each, item, literal); });
    }
    if (op == FilterOperator::Contains)
        return toText(value).contains(literal.text, Qt::CaseInsensitive);
    if (const auto number = toNumber(value); number && literal.number) {
        constexpr double largestExact = 9e15;
        if (op == FilterOperator::Mask)
            return std::abs(*number) < largestExact && std::abs(*literal.number) < largestExact &&
                   (std::int64_t(*number) & std::int64_t(*literal.number)) != 0;
        return compares(op, *number, *literal.number);
    }
    if (std::holds_alternative<std::monostate>(value))
        return op == FilterOperator::Equal && literal.text == u"null";
    return op == FilterOperator::Equal && toText(value).compare(literal.text, Qt::CaseInsensitive) == 0;
}

bool isTruthy(const Value& value)
{
    const auto* flag = std::get_if<bool>(&value);
    return flag ? *flag : !std::holds_alternative<std::monostate>(value);
}

/// Tests one frame.
class FilterRun {
public:
    FilterRun(const Frame& frame, const std::function<const Dissection&()>& dissect)
        : m_frame(frame), m_dissect(dissect)
    {
    }

    bool holds(const FilterNode& node) const
    {
        const auto operandHolds = [this](const FilterNode& operand) { return holds(operand); };
        switch (node.op) {
        case FilterOperator::And: return std::ranges::all_of(node.operands, operandHolds);
        case FilterOperator::Or: return std::ranges::any_of(node.operands, operandHolds);
        case FilterOperator::Not: return !holds(node.operands.front());
        // A frame without the field is neither equal nor unequal.
        case FilterOperator::NotEqual: return has(node) && !suits(node, FilterOperator::Equal);
        default: return suits(node, node.op);
        }
    }

private:
    template <class Test>
    static bool anyField(const std::vector<Field>& fields, const Test& test)
    {
        return std::ranges::any_of(
            fields, [&](const Field& field) { return test(field) || anyField(field.children, test); });
    }

    /// What the table shows under that name, which not every protocol also has as a field.
    QString column(const QString& name) const
    {
        const Dissection& dissection = m_dissect();
        return name == u"source"        ? dissection.source
               : name == u"destination" ? dissection.destination
               : name == u"function"    ? dissection.function
                                        : QString();
    }

    bool has(const FilterNode& node) const
    {
        if (node.subject == FilterNode::Subject::Arrival)
            return m_frame.timed;
        return node.subject != FilterNode::Subject::Field || !column(node.field).isEmpty() ||
               anyField(m_dissect().fields, [&](const Field& field) { return field.key == node.field; });
    }

    bool suits(const FilterNode& node, FilterOperator op) const
    {
        const auto anyLiteral = [&](const auto& test) { return std::ranges::any_of(node.literals, test); };
        const auto fits = [&](const Value& value) {
            return op == FilterOperator::Truth
                       ? isTruthy(value)
                       : anyLiteral([&](const auto& literal) { return valueSuits(op, value, literal); });
        };
        using Subject = FilterNode::Subject;
        switch (node.subject) {
        case Subject::Ok: return fits(m_frame.ok());
        case Subject::Length: return fits(std::int64_t(m_frame.bytes.size()));
        case Subject::Number: return fits(std::int64_t(m_frame.number));
        case Subject::Direction: return fits(QString(m_frame.direction == Direction::Inbound ? "in" : "out"));
        case Subject::Cause: return !m_frame.ok() && fits(keyOf(m_frame.rejection));
        case Subject::Summary: return fits(m_dissect().summary);
        case Subject::Arrival:
            return m_frame.timed &&
                   (op == FilterOperator::Truth || anyLiteral([&](const auto& literal) {
                        // Times are printed to the microsecond, and a copied one must find its frame.
                        return compares<Time>(op, std::chrono::floor<std::chrono::microseconds>(m_frame.time),
                                              literal.time.value_or(never));
                    }));
        case Subject::Content:
            return op == FilterOperator::Truth || anyLiteral([&](const auto& literal) {
                       const Bytes wanted = literal.bytes.value_or(Bytes());
                       return op == FilterOperator::Contains
                                  ? toByteArray(m_frame.bytes).contains(toByteArray(wanted))
                                  : std::ranges::equal(m_frame.bytes, wanted);
                   });
        case Subject::Text:
            return fits(m_dissect().summary) || fits(m_dissect().function) ||
                   anyField(m_dissect().fields,
                            [&](const Field& field) { return fits(field.text) || fits(field.value); });
        case Subject::Field: break;
        }
        if (const QString shown = column(node.field); !shown.isEmpty() && fits(shown))
            return true;
        return anyField(m_dissect().fields, [&](const Field& field) {
            return field.key == node.field &&
                   (fits(field.value) ||
                    (op != FilterOperator::Truth && !field.text.isEmpty() && fits(field.text)));
        });
    }

    const Frame& m_frame;
    const std::function<const Dissection&()>& m_dissect;
};

} // namespace

bool Filter::matches(const Frame& frame, const std::function<const Dissection&()>& dissect) const
{
    return !m_root || FilterRun(frame, dissect).holds(*m_root);
}

} // namespace fieldwatch
