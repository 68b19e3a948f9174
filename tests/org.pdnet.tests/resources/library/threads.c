#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <threads.h>

static pthread_mutex_t recursive = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
static pthread_mutex_t checking = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
static pthread_rwlock_t rwlock = PTHREAD_RWLOCK_INITIALIZER;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static const struct timespec past;
static pthread_key_t key;
static atomic_int total;
static thread_local int mine = 3;

static void add_one(void) { total++; }
static void add(void *amount) { atomic_fetch_add(&total, (long)amount); }

static void *other(void *argument) {
  SEE(pthread_mutex_trylock(&recursive));
  SEE(pthread_mutex_unlock(&checking));
  SEE(pthread_mutex_timedlock(&checking, &past));
  SEE(pthread_rwlock_trywrlock(&rwlock));
  SEE(pthread_rwlock_timedwrlock(&rwlock, &past));
  SEE(pthread_getspecific(key) == 0);
  SEE(mine++);
  pthread_once(&once, add_one);
  pthread_setspecific(key, (void *)10);
  pthread_exit(argument);
}

static int negative(void *argument) { return -5; }

void test(void) {
  SEE(pthread_mutex_lock(&recursive) + pthread_mutex_lock(&recursive) + pthread_mutex_lock(&checking));
  SEE(pthread_mutex_lock(&checking));
  SEE(pthread_mutex_timedlock(&checking, &past));
  SEE(pthread_rwlock_rdlock(&rwlock) + pthread_rwlock_tryrdlock(&rwlock));
  pthread_key_create(&key, add);
  pthread_setspecific(key, &key);
  pthread_once(&once, add_one);
  mine = 9;
  pthread_t thread;
  void *result;
  pthread_create(&thread, 0, other, (void *)7);
  pthread_join(thread, &result);
  SEE((long)result + 100 * atomic_load(&total) + 10000 * mine);
  int error;
  while (!(error = pthread_cond_timedwait(&condition, &checking, &past))) continue;
  SEE(error);
  pthread_mutex_unlock(&checking);
  SEE(pthread_cond_wait(&condition, &checking));

  sem_t semaphore;
  sem_init(&semaphore, 0, 1);
  SEE(sem_trywait(&semaphore));
  SEE(sem_trywait(&semaphore));
  SEE(errno);
  SEE(sem_timedwait(&semaphore, &past));
  SEE(errno);

  pthread_spinlock_t spin;
  pthread_spin_init(&spin, PTHREAD_PROCESS_PRIVATE);
  pthread_spin_lock(&spin);
  SEE(pthread_spin_trylock(&spin));
  pthread_barrier_t barrier;
  SEE(pthread_barrier_init(&barrier, 0, 0));
  pthread_barrier_init(&barrier, 0, 1);
  SEE(pthread_barrier_wait(&barrier));

  mtx_t mutex;
  mtx_init(&mutex, mtx_timed);
  mtx_lock(&mutex);
  SEE(mtx_trylock(&mutex) + 10 * mtx_timedlock(&mutex, &past));
  thrd_create(&thread, negative, 0);
  thrd_join(thread, &error);
  SEE(error);
  int expected = 0;
  SEE(atomic_compare_exchange_strong(&total, &expected, 1));
  SEE(expected);
}
