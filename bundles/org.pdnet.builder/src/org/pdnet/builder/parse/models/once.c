#include <model.h>

enum { FRESH, RUNNING, DONE };

/* What this thread is initialising, if threads can end meanwhile. */
static _Thread_local int *unfinished, depth;

void __pdnet_abandon_once(void) {
  if (depth > 1) __pdnet_unsupported("a thread ends inside nested calls of pthread_once");
  if (depth) ONE_STEP(*unfinished = FRESH)
}

int pthread_once(int *once, void (*initialise)(void)) {
  __pdnet_begin();
  int state = *once;
  __pdnet_await(state != RUNNING, once);
  if (state == FRESH) *once = RUNNING;
  __pdnet_end();
  if (state == FRESH) {
#ifdef USES_THREAD_EXIT
    if (depth++ == 0) unfinished = once;
    initialise();
    if (--depth == 0) unfinished = NULL;
#else
    initialise();
#endif
    ONE_STEP(*once = DONE)
  }
  return 0;
}

void call_once(int *once, void (*initialise)(void)) { pthread_once(once, initialise); }
