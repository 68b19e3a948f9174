/* Deferred cancellation. A call that blocks tests for a request in the very step that would block,
 * so a request enables that step. */
#include <bits/errno.h>
#include <model.h>

#define HANDLES 1025
#define CANCELED ((void *)-1)

void pthread_exit(void *);

static char requested[HANDLES];
static _Thread_local int disabled, asynchronous;

/* A handle may have been another thread's before. */
void __pdnet_no_request(unsigned long thread) {
  if (thread >= HANDLES) __pdnet_unsupported("more than the limit of 1,024 threads");
  requested[thread] = 0;
}

int __pdnet_cancel_due(void) { return !disabled && requested[__pdnet_self()]; }
void __pdnet_cancel_now(void) { pthread_exit(CANCELED); }

int pthread_cancel(unsigned long thread) {
  if (thread - 1 >= HANDLES - 1) __pdnet_unsupported("pthread_cancel is given no thread");
  ONE_STEP(requested[thread] = 1)
  return 0;
}

void pthread_testcancel(void) {
#ifdef USES_CANCEL
  int due;
  ONE_STEP(due = __pdnet_cancel_due())
  if (due) __pdnet_cancel_now();
#endif
}

/* Where POSIX allows a cancellation point, but asks for none. */
void __pdnet_may_cancel(void) {
  int due;
  ONE_STEP(due = __pdnet_cancel_due())
  if (due && __pdnet_choose(0, 1)) __pdnet_cancel_now();
}

int pthread_setcancelstate(unsigned state, int *old) {
  if (state > 1) return EINVAL;
  if (old) *old = disabled;
  disabled = state;
  return 0;
}

int pthread_setcanceltype(unsigned type, int *old) {
  if (type > 1) return EINVAL;
#ifdef USES_CANCEL
  if (type) __pdnet_unsupported("asynchronous cancellation has no model");
#endif
  if (old) *old = asynchronous;
  asynchronous = type;
  return 0;
}

/* No signal is ever sent. */
int pause(void) {
  CANCELLABLE_STEP(__pdnet_await(0, NULL))
  return -1;
}
