#pragma once

#include <QCoreApplication>

namespace fieldwatch {

/// The translation context of this folder's plain classes and functions.
class CoreText {
    Q_DECLARE_TR_FUNCTIONS(CoreText)
};

} // namespace fieldwatch
