#pragma once

#include <QByteArrayList>

namespace fieldwatch::fire {

/// What an SVG drawing comes to once every `use` is replaced by what it refers to. A small file can come to
/// billions of shapes, which would freeze the window when painted.
struct DrawingExtent {
    static constexpr int deepest = 256;

    /// Reads as far as the file is XML.
    explicit DrawingExtent(const QByteArray& svg);

    /// Of tags, attributes and text.
    double characters = 0;
    /// It nests beyond `deepest`, or contains itself.
    bool tooDeep = false;
    /// The files that are embedded as `data:`.
    QByteArrayList pictures;
};

} // namespace fieldwatch::fire
