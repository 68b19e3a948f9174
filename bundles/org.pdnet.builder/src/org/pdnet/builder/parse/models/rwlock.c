#include <bits/errno.h>
#include <model.h>

struct rwlock { int readers, writer; };

int pthread_rwlock_init(struct rwlock *lock, const void *attributes) {
  __pdnet_fill(lock, 0, sizeof *lock);
  return 0;
}

int pthread_rwlock_destroy(struct rwlock *lock) {
  TOUCH(lock)
  return 0;
}

int pthread_rwlock_rdlock(struct rwlock *lock) {
  ONE_STEP(__pdnet_await(lock->writer == 0, lock); lock->readers++)
  return 0;
}

int pthread_rwlock_wrlock(struct rwlock *lock) {
  ONE_STEP(__pdnet_await((lock->writer | lock->readers) == 0, lock); lock->writer = __pdnet_self())
  return 0;
}

int pthread_rwlock_tryrdlock(struct rwlock *lock) {
  int busy;
  ONE_STEP(busy = lock->writer; if (!busy) lock->readers++)
  return busy ? EBUSY : 0;
}

int pthread_rwlock_trywrlock(struct rwlock *lock) {
  int busy;
  ONE_STEP(busy = lock->writer | lock->readers; if (!busy) lock->writer = __pdnet_self())
  return busy ? EBUSY : 0;
}

int pthread_rwlock_timedrdlock(struct rwlock *lock, const void *deadline) {
  return pthread_rwlock_tryrdlock(lock) ? ETIMEDOUT : 0;
}

int pthread_rwlock_timedwrlock(struct rwlock *lock, const void *deadline) {
  return pthread_rwlock_trywrlock(lock) ? ETIMEDOUT : 0;
}

int pthread_rwlock_unlock(struct rwlock *lock) {
  __pdnet_begin();
  if (lock->readers > 0) {
    lock->readers--;
  } else if (lock->writer == __pdnet_self()) {
    lock->writer = 0;
  } else {
    __pdnet_unsupported("an unlock of a read-write lock that the thread does not hold");
  }
  __pdnet_end();
  return 0;
}
