/* Cleanup handlers, and the settings for cancellation. pthread_cancel itself has no model. */
#include <model.h>

#define HANDLERS 8

static _Thread_local struct { void (*routine)(void *); void *argument; } handlers[HANDLERS];
static _Thread_local int pushed, cancel_state, cancel_type;

void __pdnet_cleanup_push(void (*routine)(void *), void *argument) {
  if (pushed == HANDLERS) __pdnet_unsupported("more than the limit of 8 cleanup handlers");
  handlers[pushed].routine = routine;
  handlers[pushed++].argument = argument;
}

void __pdnet_cleanup_pop(int execute) {
  pushed--;
  if (execute) handlers[pushed].routine(handlers[pushed].argument);
}

void __pdnet_run_cleanups(void) {
  while (pushed > 0) __pdnet_cleanup_pop(1);
}

int pthread_setcancelstate(int state, int *old) {
  if (old) *old = cancel_state;
  cancel_state = state;
  return 0;
}

int pthread_setcanceltype(int type, int *old) {
  if (old) *old = cancel_type;
  cancel_type = type;
  return 0;
}

void pthread_testcancel(void) {}
