#pragma once

#include <QCoreApplication>

namespace fieldwatch::fire {

/// The translation context of this folder's plain classes and functions.
class FireText {
    Q_DECLARE_TR_FUNCTIONS(FireText)
};

} // namespace fieldwatch::fire
