#pragma once

#include <QCoreApplication>

namespace fieldwatch::lon {

/// The translation context of this folder's plain classes and functions.
class LonText {
    Q_DECLARE_TR_FUNCTIONS(LonText)
};

} // namespace fieldwatch::lon
