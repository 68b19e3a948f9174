/* Waiting and then getting the mutex is the same as trying later, so a timed lock is a try. */
#include <bits/errno.h>
#include <bits/pthread.h>
#include <model.h>

#define ERROR_CHECKING 2

int pthread_mutex_timedlock(pthread_mutex_t *mutex, const void *deadline) {
  __pdnet_begin();
  int error = __pdnet_lock(mutex, 0);
  if (error) {
    int own = mutex->__kind == ERROR_CHECKING && mutex->__holder == __pdnet_self();
    error = own ? EDEADLK : ETIMEDOUT;
  }
  __pdnet_end();
  return error;
}

int pthread_mutex_clocklock(pthread_mutex_t *mutex, int clock, const void *deadline) {
  return pthread_mutex_timedlock(mutex, deadline);
}
