#pragma once

#include "protocols/lon/envelope.h"

namespace fieldwatch::lon {

/// Collects fields, each given by the bytes of an envelope's payload that it stands for.
class FieldList {
public:
    explicit FieldList(const Envelope& envelope) : m_envelope(envelope) {}

    void add(const QString& key, const QString& label, Value value, ByteView bytes, const QString& text = {})
    {
        const auto offset = bytes.empty() ? 0 : std::size_t(bytes.data() - m_envelope.payload().data());
        fields.push_back({key, label, std::move(value), text, m_envelope.rangeOf(offset, bytes.size())});
    }
    void number(const QString& key, const QString& label, std::int64_t value, ByteView bytes,
                const QString& text = {})
    {
        add(key, label, value, bytes, text);
    }
    void hex(const QString& key, const QString& label, ByteView bytes)
    {
        add(key, label, toHex(bytes), bytes);
    }
    void group(const QString& label, const QString& text, ByteView bytes, FieldList children)
    {
        add({}, label, {}, bytes, text);
        fields.back().children = std::move(children.fields);
    }
    FieldList sibling() const { return FieldList(m_envelope); }

    std::vector<Field> fields;

private:
    const Envelope& m_envelope;
};

} // namespace fieldwatch::lon
