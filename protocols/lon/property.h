#pragma once

#include "protocols/lon/value_type.h"

namespace fieldwatch::lon {

/// The four properties that decide when values are sent and missed, whichever standard type holds them.
enum class Timing : std::uint8_t { Heartbeat, ReceiveTimeout, Throttle, MinDelta };
inline constexpr std::array allTimings{Timing::Heartbeat, Timing::ReceiveTimeout, Timing::Throttle,
                                       Timing::MinDelta};

QString keyOf(Timing timing);
QString describe(Timing timing);

/// What a property belongs to. The values are those of its documentation string.
enum class Owner : std::uint8_t { Device, Blocks, Variables };

enum class PropertyFlag : std::uint8_t {
    DisableFirst = 0x01,
    OfflineFirst = 0x02,
    Constant = 0x04,
    ResetAfter = 0x08,
    FactoryOnly = 0x10,
    DeviceSpecific = 0x20,
};

/// The indexes of a device's files.
enum DeviceFile : std::uint8_t { TemplateFile, WritableFile, ConstantFile };

/// A configuration property, or one element of an array of them.
struct Property {
    /// Unique within a device, and the same whether it came from an XIF file or from the device:
    /// "SCPTmaxSendTime@block1".
    QString key;
    Owner owner = Owner::Device;
    /// As declared: "1~5".
    QString selection;
    /// The blocks or variables that this element applies to.
    std::vector<int> members;
    /// 0 for a standard type; otherwise `typeIndex` is the maker's own.
    int scope = 0;
    int typeIndex = 0;
    std::uint8_t flags = 0;
    int element = 0;
    int elementCount = 1;
    /// The configuration variable that holds it. Otherwise it lies at `offset` in `file`.
    std::optional<std::size_t> variable;
    DeviceFile file = WritableFile;
    std::size_t offset = 0;
    ValueType type;
    /// From an XIF file; otherwise empty.
    Bytes defaultValue;

    bool has(PropertyFlag flag) const { return (flags & std::uint8_t(flag)) != 0; }
    bool isWritable() const { return !has(PropertyFlag::Constant) && !has(PropertyFlag::FactoryOnly); }
    /// Nothing unless it is one of the four and has a numeric type.
    std::optional<Timing> timing() const;
    /// "SCPTmaxSendTime", "SCPT82" or "UCPT4".
    QString typeName() const;
    /// The standard type that a property in a file has: 0 if unknown, nothing if it takes its variable's.
    std::optional<int> standardValueType() const;
    /// A phrase for each flag that is set.
    QStringList flagTexts() const;
};

/// Reads `hdr,select,<scope><flag>,index` and, for a template entry, `,length[,count[,min:max]]`. An array
/// gives its elements, at offsets from 0. Empty if it is malformed.
std::vector<Property> parseTemplateEntry(const QByteArray& entry);
/// The same for the documentation of element `element` of a configuration variable, after its "&".
std::optional<Property> parsePropertyDocumentation(const QByteArray& text, int element, int elementCount);

} // namespace fieldwatch::lon
