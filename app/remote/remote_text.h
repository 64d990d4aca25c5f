#pragma once

#include <QCoreApplication>

namespace fieldwatch::remote {

class RemoteText {
    Q_DECLARE_TR_FUNCTIONS(RemoteText)
};

} // namespace fieldwatch::remote
