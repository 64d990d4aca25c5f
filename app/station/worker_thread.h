#pragma once

#include <QThread>

#include <functional>
#include <memory>

namespace fieldwatch {

/// A thread with an event loop, and a worker that is made, used and destroyed in it.
template <class Worker>
class WorkerThread {
public:
    /// `name` is what debuggers and `top` show.
    WorkerThread(const QString& name, std::function<std::unique_ptr<Worker>()> make)
    {
        m_thread.setObjectName(name);
        m_anchor.moveToThread(&m_thread);
        run([this, make = std::move(make)] { m_worker = make(); });
        m_thread.start();
    }

    Q_DISABLE_COPY_MOVE(WorkerThread)

    ~WorkerThread()
    {
        run([this, home = QThread::currentThread()] {
            m_worker.reset();
            m_anchor.moveToThread(home);
            m_thread.quit();
        });
        m_thread.wait();
    }

    void post(std::function<void(Worker&)> job)
    {
        run([this, job = std::move(job)] { job(*m_worker); });
    }

private:
    void run(const std::function<void()>& job)
    {
        QMetaObject::invokeMethod(&m_anchor, job, Qt::QueuedConnection);
    }

    QThread m_thread;
    QObject m_anchor;
    std::unique_ptr<Worker> m_worker;
};

} // namespace fieldwatch
