#pragma once

#include <QCoreApplication>

namespace fieldwatch::eis {

/// The translation context of the railway protocols.
class EisText {
    Q_DECLARE_TR_FUNCTIONS(EisText)
};

} // namespace fieldwatch::eis
