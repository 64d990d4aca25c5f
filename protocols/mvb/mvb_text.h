#pragma once

#include <QCoreApplication>

namespace fieldwatch::mvb {

/// The translation context of this folder's plain classes and functions.
class MvbText {
    Q_DECLARE_TR_FUNCTIONS(MvbText)
};

} // namespace fieldwatch::mvb
