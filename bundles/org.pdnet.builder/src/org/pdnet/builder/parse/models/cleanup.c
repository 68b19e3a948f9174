#include <model.h>

#define HANDLERS 8

static _Thread_local struct { void (*routine)(void *); void *argument; } handlers[HANDLERS];
static _Thread_local int pushed;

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
