#include "app/replay/background_job.h"

namespace fieldwatch {

namespace {

/// Not an Error, so that no reader takes it for damage.
struct JobCancelled : std::exception {};

} // namespace

BackgroundJob::BackgroundJob(std::function<void(const Report&)> work, QObject* parent)
    : QObject(parent), m_timer(startTimer(std::chrono::milliseconds(100))),
      m_thread(&BackgroundJob::run, this, std::move(work))
{
}

BackgroundJob::~BackgroundJob()
{
    cancel();
    m_thread.join();
}

void BackgroundJob::run(const std::function<void(const Report&)>& work)
{
    Outcome outcome = Outcome::Done;
    QString problem;
    try {
        work([this](double share) {
            m_share = share;
            if (m_cancelled)
                throw JobCancelled();
        });
    } catch (const JobCancelled&) {
        outcome = Outcome::Cancelled;
    } catch (const std::exception& error) {
        outcome = Outcome::Failed;
        problem = QString::fromUtf8(error.what());
        m_failure = std::current_exception();
    }
    QMetaObject::invokeMethod(
        this,
        [this, outcome, problem] {
            killTimer(m_timer);
            m_running = false;
            emit finished(outcome, problem);
        },
        Qt::QueuedConnection);
}

void BackgroundJob::timerEvent(QTimerEvent* /*event*/)
{
    emit progressed(m_share);
}

} // namespace fieldwatch
