#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

namespace fieldwatch::lon {

template <class Result>
struct TaskResult {
    void return_value(Result given) { value = std::move(given); }
    Result take() { return std::move(value).value(); }

    std::optional<Result> value;
};

template <>
struct TaskResult<void> {
    void return_void() {}
    void take() {}
};

/// A procedure of many transactions, written as a coroutine. It starts when it is awaited or started, and
/// passes its exceptions on to whoever awaits it. Destroying it abandons it.
template <class Result = void>
class [[nodiscard]] Task {
public:
    struct promise_type;
    using Handle = std::coroutine_handle<promise_type>;

    struct ResumeCaller : std::suspend_always {
        std::coroutine_handle<> await_suspend(Handle ended) noexcept { return ended.promise().caller; }
    };

    struct promise_type : TaskResult<Result> {
        Task get_return_object() { return Task(Handle::from_promise(*this)); }
        std::suspend_always initial_suspend() noexcept { return {}; }
        ResumeCaller final_suspend() noexcept { return {}; }
        void unhandled_exception() { failure = std::current_exception(); }

        std::coroutine_handle<> caller = std::noop_coroutine();
        std::exception_ptr failure;
    };

    Task(Task&& other) noexcept : m_handle(std::exchange(other.m_handle, {})) {}
    Task& operator=(Task&& other) noexcept
    {
        std::swap(m_handle, other.m_handle);
        return *this;
    }
    ~Task()
    {
        if (m_handle)
            m_handle.destroy();
    }

    void start() { m_handle.resume(); }
    bool isDone() const { return m_handle.done(); }
    /// Once it is done. Throws what it threw.
    Result result()
    {
        if (m_handle.promise().failure)
            std::rethrow_exception(m_handle.promise().failure);
        return m_handle.promise().take();
    }

    // A task that ends without waiting never suspends its caller, so loops of them need no stack.
    bool await_ready()
    {
        start();
        return isDone();
    }
    void await_suspend(std::coroutine_handle<> caller) { m_handle.promise().caller = caller; }
    Result await_resume() { return result(); }

private:
    explicit Task(Handle handle) : m_handle(handle) {}

    Handle m_handle;
};

} // namespace fieldwatch::lon
