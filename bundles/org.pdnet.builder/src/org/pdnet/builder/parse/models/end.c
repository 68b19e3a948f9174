/* The ways in which a program or a thread ends. */
#include <model.h>

void __pdnet_run_atexit(void), __pdnet_run_cleanups(void), __pdnet_run_destructors(void);
void __pdnet_unwind(void *), __pdnet_abandon_once(void), __pdnet_set_ended(unsigned long, int);
int pthread_setcancelstate(int, int *);
extern int __pdnet_other_threads;

/* A thread that is on its way out is not cancelled. */
#ifdef USES_CANCEL
#define STOP_CANCELLING() pthread_setcancelstate(1, NULL)
#else
#define STOP_CANCELLING() ((void)0)
#endif

void abort(void) {
  __pdnet_step();
  __pdnet_halt();
}

void exit(int status) {
#ifdef USES_ATEXIT
  __pdnet_run_atexit();
#endif
  abort();
}

void __pdnet_main_returns(int status) { exit(status); }

void __pdnet_thread_returns(void *value) {
  STOP_CANCELLING();
#if defined USES_ONCE && defined USES_THREAD_EXIT
  __pdnet_abandon_once();
#endif
#ifdef USES_KEYS
  __pdnet_run_destructors();
#endif
#if defined USES_ATEXIT && defined USES_THREAD_EXIT
  int others;
  ONE_STEP(others = __pdnet_other_threads--)
  if (others == 0) exit(0);
#endif
#ifdef USES_TRY_JOIN
  ONE_STEP(__pdnet_set_ended(__pdnet_self(), 1))
#endif
  __pdnet_exit(value);
}

void pthread_exit(void *value) {
  STOP_CANCELLING();
#ifdef USES_CLEANUP
  __pdnet_run_cleanups();
#endif
#ifdef USES_UNWINDING
  __pdnet_unwind(value);
#endif
  __pdnet_thread_returns(value);
}

void __assert_fail(const char *text, const char *file, unsigned line, const char *function) {
  __pdnet_step();
  __pdnet_alarm("assertion failed");
  __pdnet_halt();
}

void __VERIFIER_assume(long long condition) {
  if (!condition) {
    __pdnet_step();
    __pdnet_discard();
  }
}
