/* A round's threads all leave before the next round's arrive, so no round needs a number. */
#include <bits/errno.h>
#include <model.h>

#define SERIAL_THREAD (-1)

struct barrier { unsigned count, arrived, leaving; };

int pthread_barrier_init(struct barrier *barrier, const void *attributes, unsigned count) {
  if (count == 0) return EINVAL;
  __pdnet_fill(barrier, 0, sizeof *barrier);
  barrier->count = count;
  return 0;
}

int pthread_barrier_wait(struct barrier *barrier) {
  __pdnet_begin();
  __pdnet_await(barrier->leaving == 0, barrier);
  int last = ++barrier->arrived == barrier->count;
  if (last) {
    barrier->leaving = barrier->arrived - 1;
    barrier->arrived = 0;
  }
  __pdnet_end();
  if (last) return SERIAL_THREAD;
  ONE_STEP(__pdnet_await(barrier->leaving > 0, barrier); barrier->leaving--)
  return 0;
}

/* The serial thread may free the barrier as soon as this returns. */
int pthread_barrier_destroy(struct barrier *barrier) {
  ONE_STEP(__pdnet_await(barrier->leaving == 0, barrier))
  return 0;
}
