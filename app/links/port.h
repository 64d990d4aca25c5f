#pragma once

#include "app/site/rts_use.h"
#include "protocols/core/bytes.h"
#include "protocols/core/link_setup.h"

#include <QObject>

#include <memory>

namespace fieldwatch {

/// One opening of a serial port, a socket or a pipe. After failed() it is dead: make a new one to try again.
class Port : public QObject {
    Q_OBJECT

public:
    /// Answers with opened() or failed(), perhaps before it returns.
    virtual void open() = 0;
    virtual void write(ByteView bytes) = 0;
    /// Delivers what has arrived already, so that a thread that was held up takes no answer for a time-out.
    virtual void poll() = 0;
    /// Waits briefly for written bytes to leave, before closing.
    virtual void drain() {}
    /// Bytes that the other side has not taken.
    virtual qint64 backlog() const = 0;
    /// A UART spaces its bytes itself. A pseudo-terminal or a socket does not.
    virtual bool keepsLineSpeed() const { return false; }
    /// It has opened, and turns its converter round as its RtsUse says.
    virtual bool switchesRts() const { return false; }
    /// Something that the user should know of a port that did open.
    virtual QString warning() const { return {}; }

    /// Says failed() once, however many errors follow.
    void fail(const QString& cause);

signals:
    void opened();
    void received(const QByteArray& bytes);
    /// The text gives the cause and the remedy.
    void failed(const QString& cause);

protected:
    bool hasFailed() const { return m_failed; }

private:
    bool m_failed = false;
};

/// Chooses the kind of port from the path.
std::unique_ptr<Port> makePort(const QString& path, const LineSettings& line, RtsUse rts = RtsUse::Unused);
/// Throws a UsageError if a `tcp://` path is malformed, or if the path is empty.
void checkPortPath(const QString& path);

} // namespace fieldwatch
