#pragma once

#include "app/recording/input.h"
#include "app/replay/playout.h"

class QWidget;

namespace fieldwatch {

/// Asks for a protocol and its settings, starting from `current`, and hands them on with their files read.
void askHowToDecode(QWidget* parent, const QString& reason, const ProtocolRegistry& protocols,
                    const LinkSetup& current, const std::function<void(const InputOptions&)>& decode);

/// Asks for a direction and a port, then for confirmation, and sends from `playout.from` on.
/// `starting` is told what is about to be sent, for the journal.
void askToPlayOut(QWidget* parent, const std::shared_ptr<const RecordingIndex>& index, Playout playout,
                  const std::function<void(const QString&)>& starting);

} // namespace fieldwatch
