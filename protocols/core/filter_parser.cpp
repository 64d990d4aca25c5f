#include "protocols/core/core_text.h"
#include "protocols/core/filter_node.h"

#include <QRegularExpression>

namespace fieldwatch {

namespace {

/// As people copy bytes from a manual, a C array or Wireshark.
std::optional<Bytes> bytesIn(QString text)
{
    const auto bytes = fromHex(text.remove(':').remove(',').remove("0x", Qt::CaseInsensitive));
    return bytes && !bytes->empty() ? bytes : std::nullopt;
}

class FilterParser {
public:
    using Node = Filter::Node;
    using Operator = Node::Operator;

    FilterParser(QString text, std::vector<Filter::Name>& names) : m_text(std::move(text)), m_names(names)
    {
        advance();
    }

    Node parse()
    {
        Node root = parseChain(Operator::Or, 0);
        if (m_token.kind != Kind::End)
            fail(is({")"}) ? CoreText::tr("This bracket was never opened.")
                           : CoreText::tr("Put \"and\" or \"or\" before this."));
        return root;
    }

private:
    enum class Kind : std::uint8_t { Word, Quoted, Symbol, End };

    struct Token {
        Kind kind = Kind::End;
        QString text;
        qsizetype position = 0;
        qsizetype length = 0;
    };

    [[noreturn]] void fail(const QString& message) const
    {
        throw FilterError(message, m_token.position, std::max<qsizetype>(1, m_token.length));
    }

    void advance()
    {
        static const QRegularExpression token(
            R"re(\s*(?:("(?:[^"\\]|\\.)*"|'[^']*')|([=!<>]=|&&|\|\||[()<>!,&=])|([^\s"'()<>!,&|=]+)|(\S)|$))re");
        const auto match =
            token.match(m_text, m_token.position + m_token.length, QRegularExpression::NormalMatch,
                        QRegularExpression::AnchorAtOffsetMatchOption);
        const int group = match.lastCapturedIndex();
        if (group <= 0) {
            m_token = {Kind::End, {}, m_text.size(), 0};
            return;
        }
        m_token = {group == 1   ? Kind::Quoted
                   : group == 2 ? Kind::Symbol
                                : Kind::Word,
                   match.captured(group), match.capturedStart(group), match.capturedLength(group)};
        if (group == 4)
            fail(m_token.text == u"|" ? CoreText::tr("Write \"or\" or \"||\".")
                                      : CoreText::tr("A quotation mark is not closed."));
        static const QRegularExpression escape(R"(\\(.))");
        if (group == 1)
            m_token.text = m_token.text.mid(1).chopped(1).replace(escape, R"(\1)");
    }

    bool is(const QStringList& spellings) const
    {
        return m_token.kind != Kind::Quoted && spellings.contains(m_token.text, Qt::CaseInsensitive);
    }

    bool take(const QStringList& spellings)
    {
        if (!is(spellings))
            return false;
        advance();
        return true;
    }

    Node parseChain(Operator op, int depth)
    {
        Node chain{.op = op};
        do
            chain.operands.push_back(op == Operator::Or ? parseChain(Operator::And, depth)
                                                        : parseUnary(depth));
        while (op == Operator::Or ? take({"or", "||"}) : take({"and", "&&"}));
        return chain.operands.size() == 1 ? std::move(chain.operands.front()) : std::move(chain);
    }

    Node parseUnary(int depth)
    {
        if (depth > Filter::deepestNesting)
            fail(CoreText::tr("A filter can nest %1 deep at most.").arg(Filter::deepestNesting));
        if (take({"not", "!"})) {
            Node negation{.op = Operator::Not};
            negation.operands.push_back(parseUnary(depth + 1));
            return negation;
        }
        if (!take({"("}))
            return parseComparison();
        Node inner = parseChain(Operator::Or, depth + 1);
        if (!take({")"}))
            fail(CoreText::tr("A closing bracket is missing here."));
        return inner;
    }

    Node parseComparison()
    {
        if (m_token.kind != Kind::Word || is(Filter::keywords()) || !m_token.text.front().isLetter())
            fail(CoreText::tr("A field's name is missing here, such as \"source\" or \"ok\"."));
        Node node{.field = m_token.text.toLower()};
        if (const qsizetype builtIn = Filter::builtInNames().indexOf(node.field); builtIn >= 0)
            node.subject = Node::Subject(builtIn);
        else if (!Filter::columnNames().contains(node.field))
            m_names.push_back({node.field, m_token.position});
        advance();

        if (is({"="}))
            fail(CoreText::tr("Write \"==\" to compare."));
        if (take({"in"})) {
            node.op = Operator::Equal;
            if (!take({"("}))
                fail(CoreText::tr("Put the values in brackets: in (1, 2)."));
            do
                node.literals.push_back(parseLiteral(node));
            while (take({","}));
            if (!take({")"}))
                fail(CoreText::tr("A closing bracket is missing here."));
            return node;
        }
        const QStringList comparisons{"==", "!=", "<", "<=", ">", ">=", "contains", "&"};
        if (is(comparisons)) {
            node.op = Operator(int(Operator::Equal) + comparisons.indexOf(m_token.text.toLower()));
            if ((node.subject == Node::Subject::Content && !is({"==", "!=", "contains"})) ||
                (node.subject == Node::Subject::Arrival && is({"contains", "&"})))
                fail(CoreText::tr("\"%1\" cannot be compared in this way.").arg(node.field));
            advance();
            node.literals.push_back(parseLiteral(node));
        }
        return node;
    }

    Node::Literal parseLiteral(const Node& node)
    {
        if (m_token.kind == Kind::End || m_token.kind == Kind::Symbol || is(Filter::keywords()))
            fail(CoreText::tr("A value is missing here."));
        Node::Literal literal{m_token.text, {}, bytesIn(m_token.text), fromIsoText(m_token.text)};
        bool real = false;
        const double number = m_token.text.toDouble(&real);
        if (const auto integer = parseInteger(m_token.text))
            literal.number = double(*integer);
        else if (real)
            literal.number = number;
        else if (is({"true", "false"}))
            literal.number = is({"true"}) ? 1 : 0;

        using Subject = Node::Subject;
        if (node.subject == Subject::Content && !literal.bytes)
            fail(CoreText::tr("Write bytes in hex, such as \"68 05\"."));
        if (node.subject == Subject::Arrival && !literal.time)
            fail(CoreText::tr("Write a time such as \"2026-01-05 09:30:00\"."));
        if (node.subject == Subject::Direction &&
            !QStringList{"in", "out"}.contains(literal.text, Qt::CaseInsensitive))
            fail(CoreText::tr("The direction is \"in\" or \"out\"."));
        if (node.subject == Subject::Cause && node.op != Operator::Contains &&
            !rejectionFromKey(literal.text.toLower())) {
            QStringList causes;
            for (int cause = int(Rejection::Noise); cause <= int(Rejection::Collision); ++cause)
                causes << keyOf(Rejection(cause));
            fail(CoreText::tr("The cause is one of: %1.").arg(causes.join(", ")));
        }
        const bool ordered =
            node.op >= Operator::Less && node.op != Operator::Contains && node.subject != Subject::Arrival;
        if (!literal.number &&
            (ordered || node.subject == Subject::Length || node.subject == Subject::Number))
            fail(CoreText::tr("A number is needed here."));
        advance();
        return literal;
    }

    QString m_text;
    std::vector<Filter::Name>& m_names;
    Token m_token;
};

} // namespace

Filter::Filter(const QString& text)
{
    if (text.size() > longestText)
        throw FilterError(CoreText::tr("A filter can have %1 characters at most.").arg(longestText),
                          longestText, 1);
    if (!text.trimmed().isEmpty())
        m_root = std::make_shared<const Node>(FilterParser(text, m_names).parse());
}

Filter Filter::search(const QString& text)
{
    const QString wanted = text.trimmed().left(1000);
    if (wanted.isEmpty())
        return {};
    const QString quoted = '"' + QString(wanted).replace('\\', "\\\\").replace('"', "\\\"") + '"';
    return Filter((bytesIn(wanted) ? "bytes contains " + quoted + " or " : QString()) + "text contains " +
                  quoted);
}

QStringList Filter::builtInNames()
{
    return {"ok", "bytes", "size", "direction", "cause", "frame", "time", "summary", "text"};
}

QStringList Filter::columnNames()
{
    return {"source", "destination", "function"};
}

QStringList Filter::keywords()
{
    return {"and", "or", "not", "contains"};
}

} // namespace fieldwatch
