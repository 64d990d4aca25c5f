#pragma once

#include "protocols/core/engine.h"
#include "protocols/core/error.h"

#include <functional>

namespace fieldwatch {

/// A mistake in a filter, and where it is.
class FilterError : public UsageError {
public:
    FilterError(const QString& message, qsizetype at, qsizetype size)
        : UsageError(message), position(at), length(size)
    {
    }

    qsizetype position;
    qsizetype length;
};

/// A test of frames, such as `source == 8 and not ok`. Copies share the parsed form, and any thread may use
/// one.
class Filter {
public:
    static constexpr int deepestNesting = 64;
    static constexpr qsizetype longestText = 4096;

    /// Matches everything.
    Filter() = default;
    /// Throws a FilterError.
    explicit Filter(const QString& text);
    /// What a search box means: hex bytes, or else words of the summary or of a field.
    static Filter search(const QString& text);

    /// `dissect` is called only if a decoded field is needed.
    bool matches(const Frame& frame, const std::function<const Dissection&()>& dissect) const;
    bool isEmpty() const { return !m_root; }

    struct Name {
        QString name;
        qsizetype position = 0;
    };
    /// The decoded fields that it asks for. A misspelt one is not an error; it is just in no frame.
    const std::vector<Name>& fieldNames() const { return m_names; }
    /// What every frame has, whatever its protocol.
    static QStringList builtInNames();
    /// These match the table's columns as well as fields of the same name.
    static QStringList columnNames();
    static QStringList keywords();

    struct Node;

private:
    std::shared_ptr<const Node> m_root;
    std::vector<Name> m_names;
};

} // namespace fieldwatch
