#pragma once

#include "protocols/lon/address.h"
#include "protocols/lon/property.h"

namespace fieldwatch::lon {

struct Variable {
    QString name;
    bool output = false;
    bool configuration = false;
    /// Never sent unasked.
    bool polled = false;
    ValueType type;
    QByteArray documentation;
    /// Its place in an array of variables.
    int element = 0;
    int elementCount = 1;
    /// From an XIF file, for a configuration variable.
    Bytes defaultValue;

    // Derived by Interface::complete().
    std::optional<int> block;
    /// For each Timing, the property that applies most narrowly.
    std::array<std::optional<std::size_t>, allTimings.size()> timings;
};

/// What a device offers: its variables, functional blocks and configuration properties.
struct Interface {
    static constexpr std::size_t mostVariables = 4096;
    static constexpr std::size_t mostProperties = 8192;

    /// The XIF file's name. Empty if the device itself told.
    QString fileName;
    ProgramId programId{};
    QByteArray documentation;
    std::vector<Variable> variables;
    /// Indexed by DeviceFile. The value files hold the defaults.
    std::vector<Bytes> files;
    /// The template is the device's own, and the value files only give their sizes.
    bool filesFromDevice = false;

    // Derived by complete().
    std::vector<QString> blocks;
    /// Those in configuration variables come first.
    std::vector<Property> properties;

    /// Reads the documentation strings and the template file. Throws an Error on a malformed template entry,
    /// since every offset after it would be a guess.
    void complete();

    /// The maker's text, or else the name of the main block.
    QString title() const;
    std::optional<std::size_t> variableOfType(int standardType, bool output) const;
    std::optional<std::size_t> findVariable(const QString& nameOrIndex) const;
    /// The variable that points to the directory of files in memory.
    std::optional<std::size_t> directoryVariable() const { return variableOfType(snvt::address, true); }
    bool needsFileTransfer() const;
    /// By key, variable name, type name or timing word, each with or without "@place". Throws an Error that
    /// lists the choices unless there is exactly one; "@all" allows several.
    std::vector<std::size_t> findProperties(const QString& name) const;
    /// The variables whose sending or receiving a timing property rules.
    std::vector<std::size_t> ruledBy(std::size_t property) const;
    /// "Heartbeat", the variable's name or the type's.
    QString labelOf(const Property& property) const;
    /// "nvoTemp", "TempSensor" or "whole device".
    QString ownerText(const Property& property) const;
};

} // namespace fieldwatch::lon
