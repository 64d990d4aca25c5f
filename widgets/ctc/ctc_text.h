#pragma once

#include <QCoreApplication>

namespace fieldwatch::ctc {

/// The translation context of this folder's plain classes and functions.
class CtcText {
    Q_DECLARE_TR_FUNCTIONS(CtcText)
};

} // namespace fieldwatch::ctc
