#include <bits/errno.h>
#include <model.h>

/* The first of a wait's three steps. Giving up only an error-checking mutex can fail. */
static int release_and_enqueue(void *condition, void *mutex) {
  __pdnet_begin();
#ifdef USES_MUTEX_TYPES
  int error = __pdnet_unlock(mutex);
  if (!error) __pdnet_enqueue(condition);
  __pdnet_end();
  return error;
#else
  __pdnet_enqueue(condition);
  if (__pdnet_unlock(mutex)) __pdnet_unsupported("a wait with a mutex that the thread does not hold");
  __pdnet_end();
  return 0;
#endif
}

/* The other two steps. Gives whether the wait timed out. A request to cancel ends a wait as a
 * timeout does. A thread that is also signalled may return, or pass the signal on. */
static int wake_and_lock(void *condition, void *mutex, int timed) {
#ifdef USES_CANCEL
  __pdnet_begin();
  int due = __pdnet_cancel_due();
  int timed_out = due || timed ? __pdnet_wake(condition, 1) : __pdnet_wake(condition, 0);
  if (due && !timed_out) {
    due = __pdnet_choose(0, 1);
    if (due) __pdnet_signal(condition, 0);
  }
  __pdnet_end();
#else
  __pdnet_step();
  int timed_out = __pdnet_wake(condition, timed);
#endif
  __pdnet_step();
  __pdnet_lock(mutex, 1);
#ifdef USES_CANCEL
  if (due) __pdnet_cancel_now();
#endif
  return timed_out;
}

int pthread_cond_wait(void *condition, void *mutex) {
#ifdef USES_MUTEX_TYPES
  if (release_and_enqueue(condition, mutex)) return EPERM;
#else
  release_and_enqueue(condition, mutex);
#endif
  wake_and_lock(condition, mutex, 0);
  return 0;
}

int pthread_cond_timedwait(void *condition, void *mutex, const void *deadline) {
#ifdef USES_MUTEX_TYPES
  if (release_and_enqueue(condition, mutex)) return EPERM;
#else
  release_and_enqueue(condition, mutex);
#endif
  return wake_and_lock(condition, mutex, 1) * ETIMEDOUT;
}

int pthread_cond_clockwait(void *condition, void *mutex, int clock, const void *deadline) {
  return pthread_cond_timedwait(condition, mutex, deadline);
}

int pthread_cond_signal(void *condition) {
  __pdnet_signal(condition, 0);
  return 0;
}

int pthread_cond_broadcast(void *condition) {
  __pdnet_signal(condition, 1);
  return 0;
}

int pthread_cond_init(int *condition, const void *attributes) {
  *condition = 0;
  return 0;
}

int pthread_cond_destroy(void *condition) {
  TOUCH(condition)
  return 0;
}
