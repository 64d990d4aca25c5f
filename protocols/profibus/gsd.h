#pragma once

#include "protocols/profibus/dp_services.h"

#include <map>
#include <memory>

namespace fieldwatch::profibus {

/// An ExtUserPrmData block: one value that the user may choose.
struct GsdParameter {
    QString name;
    /// It fills these bits of a number of `bytes` bytes, high byte first.
    std::size_t bytes = 1;
    int firstBit = 0;
    int bitCount = 8;
    bool isSigned = false;
    std::int64_t defaultValue = 0;
    std::int64_t minimum = 0;
    std::int64_t maximum = 0;
    /// Where it is not empty, only these values are allowed.
    std::vector<std::int64_t> allowed;
    /// The vendor's words for values.
    std::map<std::int64_t, QString> choices;

    bool allows(std::int64_t value) const;
    /// All allowed values, if each has a name or they are given as a list; else none.
    std::vector<std::int64_t> listedValues() const;
    /// The vendor's word, or else the number.
    QString textOf(std::int64_t value) const;
    void write(std::int64_t value, std::span<std::uint8_t> field) const;
    std::int64_t read(ByteView field) const;
};

/// The device's or one module's part of User_Prm_Data.
struct ParameterBlock {
    /// Constant bytes, or else a parameter.
    struct Entry {
        std::size_t offset = 0;
        Bytes constant;
        std::shared_ptr<const GsdParameter> parameter;
    };

    std::size_t length = 0;
    /// In file order; a later one wins.
    std::vector<Entry> entries;
};

struct GsdModule {
    QString name;
    Bytes configuration;
    ParameterBlock parameters;
    /// The vendor wants it in every configuration.
    bool preset = false;
};

/// Words for values of some bits of a device-related diagnosis block, counted from the byte after its header.
struct DiagnosisArea {
    int firstBit = 0;
    int lastBit = 0;
    std::map<std::int64_t, QString> texts;
    /// If set, it applies only to a DP-V1 block whose first byte is this.
    std::optional<std::uint8_t> blockType;
};

/// Something odd in a file that could still be read.
struct GsdNote {
    enum class Grade : std::uint8_t {
        /// Nothing that DP-V0 needs is affected.
        Harmless,
        /// A module or parameter may not be what the vendor meant.
        Check,
    };

    Grade grade = Grade::Harmless;
    int line = 0;
    QString text;
};

/// What a GSD file says of a device, as far as DP-V0 needs it.
struct Gsd {
    QString fileName;
    IdentNumber ident = 0;
    QString vendor;
    QString model;
    QString revision;
    bool isMaster = false;
    bool modular = false;
    bool supportsSync = false;
    bool supportsFreeze = false;
    bool supportsAddressChange = false;
    std::vector<int> baudRates;
    std::optional<std::size_t> maxModules;
    std::optional<std::size_t> maxInputs;
    std::optional<std::size_t> maxOutputs;
    std::optional<std::size_t> maxData;
    std::optional<std::size_t> maxParameterBytes;
    /// The least time between two polls.
    std::chrono::microseconds pollInterval{};
    ParameterBlock parameters;
    std::vector<GsdModule> modules;
    std::vector<DiagnosisArea> diagnosisAreas;
    /// By error type.
    std::map<int, QString> channelErrors;
    std::vector<GsdNote> notes;
};

/// The GSD files of a link.
struct GsdLibrary {
    std::vector<std::shared_ptr<const Gsd>> devices;
    /// Why each of the other files could not be read.
    QStringList failures;

    /// The first with that number, or null. Languages and versions of a device share one, and so do a few
    /// vendors.
    const Gsd* find(std::optional<IdentNumber> ident) const;
};

} // namespace fieldwatch::profibus
