/* C11's threads, on top of POSIX's. */
#include <model.h>
#include <pthread.h>
#include <threads.h>

int thrd_create(thrd_t *thread, thrd_start_t start, void *argument) {
  return pthread_create(thread, NULL, (void *(*)(void *))start, argument);
}

int thrd_join(thrd_t thread, int *result) {
#ifdef USES_CANCEL
  void *value;
  pthread_join(thread, &value);
#else
  void *value = __pdnet_join(thread);
#endif
  if (result) *result = (long)value;
  return thrd_success;
}

int thrd_detach(thrd_t thread) { return pthread_detach(thread); }
int thrd_equal(thrd_t one, thrd_t other) { return one == other; }
thrd_t thrd_current(void) { return __pdnet_self(); }
void thrd_exit(int result) { pthread_exit((void *)(long)result); }

int mtx_init(mtx_t *mutex, int type) {
  pthread_mutex_init(mutex, NULL);
  if (type & mtx_recursive) mutex->__kind = PTHREAD_MUTEX_RECURSIVE;
  return thrd_success;
}

int mtx_lock(mtx_t *mutex) { return __pdnet_lock(mutex, 1); }
int mtx_trylock(mtx_t *mutex) { return __pdnet_lock(mutex, 0) ? thrd_busy : thrd_success; }
int mtx_unlock(mtx_t *mutex) { return __pdnet_unlock(mutex) ? thrd_error : thrd_success; }
void mtx_destroy(mtx_t *mutex) { pthread_mutex_destroy(mutex); }

int mtx_timedlock(mtx_t *mutex, const struct timespec *deadline) {
  return __pdnet_lock(mutex, 0) ? thrd_timedout : thrd_success;
}

int cnd_init(cnd_t *condition) { return pthread_cond_init(condition, NULL); }
int cnd_signal(cnd_t *condition) { return pthread_cond_signal(condition); }
int cnd_broadcast(cnd_t *condition) { return pthread_cond_broadcast(condition); }
void cnd_destroy(cnd_t *condition) { pthread_cond_destroy(condition); }

int cnd_wait(cnd_t *condition, mtx_t *mutex) {
  return pthread_cond_wait(condition, mutex) ? thrd_error : thrd_success;
}

int cnd_timedwait(cnd_t *condition, mtx_t *mutex, const struct timespec *deadline) {
  return pthread_cond_timedwait(condition, mutex, deadline) ? thrd_timedout : thrd_success;
}

int tss_create(tss_t *key, tss_dtor_t destructor) { return pthread_key_create(key, destructor); }
int tss_set(tss_t key, void *value) { return pthread_setspecific(key, value) ? thrd_error : 0; }
void *tss_get(tss_t key) { return pthread_getspecific(key); }
void tss_delete(tss_t key) { pthread_key_delete(key); }
