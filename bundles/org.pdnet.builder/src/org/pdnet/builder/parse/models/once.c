#include <model.h>

enum { FRESH, RUNNING, DONE };

int pthread_once(int *once, void (*initialise)(void)) {
  __pdnet_begin();
  int state = *once;
  __pdnet_await(state != RUNNING, once);
  if (state == FRESH) *once = RUNNING;
  __pdnet_end();
  if (state == FRESH) {
    initialise();
    ONE_STEP(*once = DONE)
  }
  return 0;
}

void call_once(int *once, void (*initialise)(void)) { pthread_once(once, initialise); }
