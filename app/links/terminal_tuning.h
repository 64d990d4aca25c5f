#pragma once

#include "protocols/core/link_setup.h"

/// What QSerialPort does not offer, done on its handle. Linux only.
namespace fieldwatch::terminal {

enum class Access : std::uint8_t { Granted, Missing, Forbidden, NoDevice };

struct Readiness {
    bool readable = false;
    bool writable = false;
    bool hungUp = false;
};

Access accessTo(const QString& path);
Readiness readiness(int handle);
/// Turns error marking on for the ninth bit. Otherwise clears the stick parity that Qt leaves behind.
bool setParityMode(int handle, Parity parity);
/// Qt reports the rate that was asked for, whatever the driver made of it.
std::optional<int> actualBaud(int handle);
/// Cuts an FTDI adapter's 16 ms of buffering to 1 ms. Other drivers ignore it.
void askForLowLatency(int handle);
/// How long the adapter of that device holds received bytes back, if its driver says.
std::optional<std::chrono::milliseconds> latencyTimer(const QString& device,
                                                      const QString& ttyClass = "/sys/class/tty");
void waitUntilSent(int handle);
/// Whether the last stop bit has left the UART, if its driver says.
std::optional<bool> transmitterIsEmpty(int handle);
/// Has the driver switch RTS around each transmission. False if it cannot, or not in that polarity.
bool enterRs485Mode(int handle, bool onToSend);
bool setRts(int handle, bool on);

} // namespace fieldwatch::terminal
