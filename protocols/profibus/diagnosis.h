#pragma once

#include "protocols/profibus/gsd.h"

namespace fieldwatch::profibus {

/// One block of the extended part of Slave_Diag.
struct DiagnosisBlock {
    enum class Kind : std::uint8_t { Device, Identifier, Channel, Unreadable };

    Kind kind = Kind::Unreadable;
    /// Within the whole diagnosis, header included.
    std::size_t offset = 0;
    std::size_t length = 0;
    /// What it reports; empty if all is well.
    QStringList findings;
};

/// `gsd` may be null. Blocks are read whether or not Ext_Diag is set, since real slaves send them so.
std::vector<DiagnosisBlock> readDiagnosisBlocks(ByteView diagnosis, const Gsd* gsd);
/// What the blocks report, in the vendor's words where the GSD file has some.
QStringList extendedFindings(ByteView diagnosis, const Gsd* gsd);
/// The flags and then the blocks, the most telling first. Never empty.
QStringList diagnosisInWords(ByteView diagnosis, const Gsd* gsd);

struct NamedDiagnosisFlag {
    DiagnosisFlag flag;
    /// The name in the specification, which is also the field's key.
    const char* name;
    QString words;
};
std::vector<NamedDiagnosisFlag> diagnosisFlags();

} // namespace fieldwatch::profibus
