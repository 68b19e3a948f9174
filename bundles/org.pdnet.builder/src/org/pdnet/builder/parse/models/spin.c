/* The built-in spin lock is a mutex. The system's, in a .i file, is one int: too small for that. */
#include <bits/errno.h>
#include <model.h>

#ifdef USES_SYSTEM_TYPES

int pthread_spin_init(int *lock, int shared) { return *lock = 0; }

int pthread_spin_lock(int *lock) {
  ONE_STEP(__pdnet_await(*lock == 0, lock); *lock = 1)
  return 0;
}

int pthread_spin_trylock(int *lock) {
  int held;
  ONE_STEP(held = *lock; *lock = 1)
  return held ? EBUSY : 0;
}

int pthread_spin_unlock(int *lock) {
  ONE_STEP(*lock = 0)
  return 0;
}

#else

int pthread_mutex_init(void *, const void *);

int pthread_spin_init(void *lock, int shared) { return pthread_mutex_init(lock, NULL); }
int pthread_spin_lock(void *lock) { return __pdnet_lock(lock, 1); }
int pthread_spin_trylock(void *lock) { return __pdnet_lock(lock, 0); }
int pthread_spin_unlock(void *lock) { return __pdnet_unlock(lock); }

#endif

int pthread_spin_destroy(void *lock) {
  TOUCH(lock)
  return 0;
}
