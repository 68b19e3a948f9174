#include <model.h>

/* The index of the int that holds a mutex's type, and the last one that the net reads. */
#define KIND (sizeof(long) == 8 ? 4 : 3)

int pthread_mutex_init(int *mutex, const int *type) {
  __pdnet_fill(mutex, 0, (KIND + 1) * sizeof(int));
  if (type) mutex[KIND] = *type;
  return 0;
}

int pthread_mutex_lock(void *mutex) { return __pdnet_lock(mutex, 1); }
int pthread_mutex_trylock(void *mutex) { return __pdnet_lock(mutex, 0); }
int pthread_mutex_unlock(void *mutex) { return __pdnet_unlock(mutex); }

int pthread_mutex_destroy(void *mutex) {
  TOUCH(mutex)
  return 0;
}
