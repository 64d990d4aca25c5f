#pragma once

#include <QObject>

#include <atomic>
#include <functional>
#include <thread>

namespace fieldwatch {

/// Long work on a thread of its own, with progress and cancelling. Destroying it cancels and waits.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// The work reports the share that is done. The call does not return once the job is cancelled.
    using Report = std::function<void(double)>;

    enum class Outcome : std::uint8_t { Done, Cancelled, Failed };

    /// The signals come from the event loop, so there is time to connect.
    explicit BackgroundJob(std::function<void(const Report&)> work, QObject* parent = nullptr);
    ~BackgroundJob() override;

    void cancel() { m_cancelled = true; }
    bool isRunning() const { return m_running; }
    double share() const { return m_share; }
    /// What the work threw, after Outcome::Failed.
    std::exception_ptr failure() const { return m_failure; }

signals:
    /// Ten times a second while it runs.
    void progressed(double share);
    void finished(fieldwatch::BackgroundJob::Outcome outcome, const QString& problem);

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    void run(const std::function<void(const Report&)>& work);

    std::atomic<double> m_share = 0;
    std::atomic<bool> m_cancelled = false;
    bool m_running = true;
    int m_timer;
    std::exception_ptr m_failure;
    std::thread m_thread;
};

} // namespace fieldwatch
