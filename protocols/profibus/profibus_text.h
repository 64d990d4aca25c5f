#pragma once

#include <QCoreApplication>

namespace fieldwatch::profibus {

/// The translation context of this folder's plain classes and functions.
class ProfibusText {
    Q_DECLARE_TR_FUNCTIONS(ProfibusText)
};

} // namespace fieldwatch::profibus
