#pragma once

#include "protocols/core/filter.h"

namespace fieldwatch {

/// The parsed form of a filter, shared by its parser and its evaluation.
struct Filter::Node {
    enum class Operator : std::uint8_t {
        And,
        Or,
        Not,
        Truth,
        Equal,
        NotEqual,
        Less,
        LessEqual,
        Greater,
        GreaterEqual,
        Contains,
        Mask
    };
    /// In the order of builtInNames().
    enum class Subject : std::uint8_t {
        Ok,
        Content,
        Length,
        Direction,
        Cause,
        Number,
        Arrival,
        Summary,
        Text,
        Field
    };

    /// A written value, in each of the ways in which it can be read.
    struct Literal {
        QString text;
        std::optional<double> number;
        std::optional<fieldwatch::Bytes> bytes;
        std::optional<fieldwatch::Time> time;
    };

    Operator op = Operator::Truth;
    std::vector<Node> operands;
    Subject subject = Subject::Field;
    QString field;
    /// Any one of them may match.
    std::vector<Literal> literals;
};

} // namespace fieldwatch
