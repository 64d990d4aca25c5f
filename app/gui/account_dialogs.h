#pragma once

#include "app/gui/dialogs.h"
#include "app/station/access.h"

namespace fieldwatch {

/// It is not modal, so that alarms stay within reach. `reason` is the refusal that led here, if any.
FormDialog* askToLogIn(QWidget* parent, Access& access, const QString& reason = {});
FormDialog* askToChangePassword(QWidget* parent, Access& access);
/// Changes the account of that name, or adds one if the name is empty.
FormDialog* askForAccount(QWidget* parent, Access& access, const QString& name = {});

/// What the role may do, in a sentence.
QString rightsOf(UserRole role);

} // namespace fieldwatch
