/* A semaphore's first int is its value. */
#include <bits/errno.h>
#include <model.h>

int sem_init(int *semaphore, int shared, unsigned value) {
  if ((int)value < 0) {
    SET_ERRNO(EINVAL);
    return -1;
  }
  *semaphore = value;
  return 0;
}

int sem_destroy(int *semaphore) {
  TOUCH(semaphore)
  return 0;
}

int sem_wait(int *semaphore) {
  CANCELLABLE_STEP(int value = *semaphore; __pdnet_await(value > 0, semaphore); *semaphore = value - 1)
  return 0;
}

int sem_post(int *semaphore) {
  ONE_STEP(++*semaphore)
  return 0;
}

static int take_or_fail(int *semaphore, int error) {
  int value;
  ONE_STEP(value = *semaphore; if (value > 0) *semaphore = value - 1)
  if (value > 0) return 0;
  SET_ERRNO(error);
  return -1;
}

int sem_trywait(int *semaphore) { return take_or_fail(semaphore, EAGAIN); }
int sem_timedwait(int *semaphore, const void *deadline) { return take_or_fail(semaphore, ETIMEDOUT); }

int sem_getvalue(int *semaphore, int *result) {
  int value;
  ONE_STEP(value = *semaphore)
  *result = value;
  return 0;
}
