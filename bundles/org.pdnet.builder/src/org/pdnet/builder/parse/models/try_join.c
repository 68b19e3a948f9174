/* Joining without waiting. A thread says that it has ended one step before it exits. */
#include <bits/errno.h>
#include <model.h>

#define HANDLES 1025

int pthread_join(unsigned long, void **);
void pthread_testcancel(void);

static char ended[HANDLES];

void __pdnet_set_ended(unsigned long thread, int value) {
  if (thread >= HANDLES) __pdnet_unsupported("more than the limit of 1,024 threads");
  ended[thread] = value;
}

int pthread_tryjoin_np(unsigned long thread, void **result) {
  if (thread - 1 >= HANDLES - 1) __pdnet_unsupported("a join names no thread");
  int done;
  ONE_STEP(done = ended[thread])
  if (!done) return EBUSY;
  void *value = __pdnet_join(thread);
  if (result) *result = value;
  return 0;
}

int pthread_timedjoin_np(unsigned long thread, void **result, const void *deadline) {
  if (!deadline) return pthread_join(thread, result);
  pthread_testcancel();
  return pthread_tryjoin_np(thread, result) ? ETIMEDOUT : 0;
}
