#pragma once

#include "app/recording/pcapng_writer.h"
#include "app/recording/recording_file.h"
#include "app/site/site.h"

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace fieldwatch {

/// Writes all links of a station to rotating pcapng files, on a thread of its own. Any thread may hand it
/// traffic, and none waits for the disk.
class Recorder {
public:
    using Channel = pcapng::InterfaceId;

    struct Statistics {
        std::uint64_t bytesWritten = 0;
        std::uint64_t packetsLost = 0;
    };

    /// `onProblem` is called on the recorder's thread: with the cause when writing fails, with nothing when
    /// it works again.
    Recorder(QString folder, QString siteName, RecordingLimits limits,
             std::function<void(const QString&)> onProblem);
    Q_DISABLE_COPY_MOVE(Recorder)
    /// Writes what is left.
    ~Recorder();

    Channel addLink(const LinkSetup& setup);
    /// New files or display settings for a link that runs on. They count from the next file.
    void updateLink(Channel channel, const LinkSetup& setup);
    void record(Channel channel, const Frame& frame);
    void record(Channel channel, const Marker& marker);
    /// The link's standing orders from now on. Each later file begins with them.
    void setStanding(Channel channel, std::vector<Marker> orders);
    /// Returns once all that was handed in so far has been tried.
    void flush();

    const QString& folder() const { return m_folder; }
    Statistics statistics() const;

private:
    struct Batch {
        Bytes blocks;
        std::uint64_t packets = 0;
        Time first{};
        /// Each link's state after this batch, where it changed.
        std::map<Channel, Marker> linkStates;
        std::map<Channel, std::vector<Marker>> standing;
        std::uint64_t dropped = 0;
    };

    bool admit(Time time);
    void run();
    void store(const Batch& batch, const std::vector<std::shared_ptr<const Bytes>>& interfaces);
    void write(const Batch& batch, const std::vector<std::shared_ptr<const Bytes>>& interfaces);

    const QString m_folder;
    const QString m_siteName;
    const RecordingLimits m_limits;
    const std::function<void(const QString&)> m_onProblem;

    mutable std::mutex m_mutex;
    std::condition_variable m_wake;
    std::condition_variable m_stored;
    Batch m_pending;
    std::vector<std::shared_ptr<const Bytes>> m_interfaces;
    Statistics m_statistics;
    std::uint64_t m_flushesAsked = 0;
    std::uint64_t m_flushesDone = 0;
    bool m_stopping = false;

    // The recorder's thread alone uses these.
    std::unique_ptr<RecordingFile> m_file;
    std::unique_ptr<RecordingFile> m_previousFile;
    std::size_t m_interfacesInFile = 0;
    std::int64_t m_headerBytes = 0;
    std::map<Channel, Marker> m_linkStates;
    std::map<Channel, std::vector<Marker>> m_standing;
    std::uint64_t m_unreportedLoss = 0;
    std::chrono::steady_clock::time_point m_lastSync;
    bool m_failing = false;

    std::thread m_thread;
};

} // namespace fieldwatch
