#pragma once

#include "protocols/lon/device.h"

namespace fieldwatch::lon {

struct SavedProperty {
    QString key;
    /// As ValueType::parse() takes it.
    QString value;
};

/// A device's writable properties, as saved in a JSON file.
struct PropertyFile {
    ProgramId program{};
    std::optional<NeuronId> neuron;
    std::vector<SavedProperty> properties;

    /// Of the properties that have been read.
    static QString write(const Device& device);
    static bool looksLikeOne(const QByteArray& content);
    /// At most 4 MiB. Throws an Error that names the place.
    static PropertyFile read(const QString& text);
    /// The values that belong on `device`, whose interface is known. Those specific to another device are
    /// left out. Throws an Error if the file is for another program, or a value is wrong.
    std::vector<std::pair<std::size_t, Bytes>> valuesFor(const Device& device) const;
};

} // namespace fieldwatch::lon
