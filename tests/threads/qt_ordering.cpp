// Debian's Qt is not built for ThreadSanitizer, which therefore cannot see that a queued call comes after the
// code that queued it. The linker routes three of Qt's functions through here to say so.

#include <QObject>

#include <cstdarg>

#include <sanitizer/tsan_interface.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

using Slot = QtPrivate::QSlotObjectBase;

/// Comes after whatever was released on `source`, or on itself.
class OrderedSlot final : public Slot {
public:
    explicit OrderedSlot(Slot* slot, const void* source = nullptr, void* caller = nullptr)
        : Slot(&dispatch), m_slot(slot), m_source(const_cast<void*>(source)), m_caller(caller)
    {
        __tsan_release(this);
    }

private:
    static void dispatch(int operation, Slot* base, QObject* receiver, void** arguments, bool* equal)
    {
        __tsan_acquire(base);
        auto* const self = static_cast<OrderedSlot*>(base);
        if (operation == Compare) {
            *equal = self->m_slot->compare(arguments);
        } else if (operation == Call) {
            if (self->m_source)
                __tsan_acquire(self->m_source);
            self->m_slot->call(receiver, arguments);
            if (self->m_caller)
                __tsan_release(self->m_caller);
            __tsan_release(base);
        } else {
            self->m_slot->destroyIfLastRef();
            delete self;
        }
    }

    Slot* m_slot;
    void* m_source;
    /// Of a blocking call.
    void* m_caller;
};

} // namespace

#define INVOKE                                                                                               \
    "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"
#define ACTIVATE "_ZN11QMetaObject8activateEP7QObjectPKS_iPPv"
#define CONNECT                                                                                              \
    "_ZN7QObject11connectImplEPKS_PPvS1_S3_PN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPKiPK11QMetaObject"

using Invoke = bool(QObject*, Slot*, Qt::ConnectionType, void*);
using Activate = void(QObject*, const QMetaObject*, int, void**);
using Connect = QMetaObject::Connection(const QObject*, void**, const QObject*, void**, Slot*,
                                        Qt::ConnectionType, const int*, const QMetaObject*);

Invoke qtInvoke asm("__real_" INVOKE), orderedInvoke asm("__wrap_" INVOKE);
Activate qtActivate asm("__real_" ACTIVATE), orderedActivate asm("__wrap_" ACTIVATE);
Connect qtConnect asm("__real_" CONNECT), orderedConnect asm("__wrap_" CONNECT);

bool orderedInvoke(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result)
{
    if (type != Qt::BlockingQueuedConnection)
        return qtInvoke(receiver, new OrderedSlot(slot), type, result);
    bool invoked = false;
    invoked = qtInvoke(receiver, new OrderedSlot(slot, nullptr, &invoked), type, result);
    __tsan_acquire(&invoked);
    return invoked;
}

void orderedActivate(QObject* sender, const QMetaObject* type, int signal, void** arguments)
{
    __tsan_release(sender);
    qtActivate(sender, type, signal, arguments);
}

QMetaObject::Connection orderedConnect(const QObject* sender, void** signal, const QObject* receiver,
                                       void** member, Slot* slot, Qt::ConnectionType type,
                                       const int* argumentTypes, const QMetaObject* senderType)
{
    return qtConnect(sender, signal, receiver, member, new OrderedSlot(slot, sender), type, argumentTypes,
                     senderType);
}

// QProcess starts a child that shares our memory, which the sanitizer does not survive. This one gets a copy.
extern "C" int clone(int (*run)(void*), void* /*stack*/, int /*flags*/, void* argument, ...) noexcept
{
    const pid_t child = fork();
    if (child == 0)
        _exit(run(argument));
    va_list rest;
    va_start(rest, argument);
    *va_arg(rest, int*) = int(syscall(SYS_pidfd_open, child, 0));
    va_end(rest);
    return child;
}

// Bytes on a pseudo-terminal must not count as ordering, or a test's own peer would hide races.
extern "C" const char* __tsan_default_options()
{
    return "ignore_noninstrumented_modules=1:io_sync=0";
}

// Qt copies a queued signal's arguments after orderedActivate() has released.
extern "C" const char* __tsan_default_suppressions()
{
    return "race:QMetaType::construct";
}
