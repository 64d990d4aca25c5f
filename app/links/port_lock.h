#pragma once

#include <QString>

namespace fieldwatch {

/// The name under which QSerialPort can open `device`, a canonical path. Qt locks a port with a file named
/// after it. If another user's program was killed, we may not remove that file, and the port would stay busy
/// until the PC restarts; it is then spelt in another way. The kernel still keeps a second user out.
QString lockableName(const QString& device);

} // namespace fieldwatch
