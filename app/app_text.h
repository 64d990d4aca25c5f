#pragma once

#include <QCoreApplication>

namespace fieldwatch {

/// The translation context of the application's plain classes and functions.
class AppText {
    Q_DECLARE_TR_FUNCTIONS(AppText)
};

} // namespace fieldwatch
