/* The time is an input that never goes back. Sleeping is never cut short, and changes nothing. */
#include <bits/timeval.h>
#include <model.h>

#define BILLION 1000000000LL
#define REAL_TIME 0
#define PROCESS_TIME 2
#define THREAD_TIME 3
#define CLOCKS 12

/* Each clock runs by itself. */
static long long latest[CLOCKS];
static _Thread_local long long threads_latest;

static long long nanoseconds(unsigned clock) {
  if (clock >= CLOCKS) __pdnet_unsupported("this clock has no model");
  long long *last = clock == THREAD_TIME ? &threads_latest : latest + clock;
  long long earliest = clock == PROCESS_TIME || clock == THREAD_TIME ? 0 : BILLION;
  long long now = earliest + __pdnet_choose(0, 2147483646 * BILLION);
  ONE_STEP(if (now < *last) now = *last; *last = now)
  return now;
}

time_t time(time_t *result) {
  time_t now = nanoseconds(REAL_TIME) / BILLION;
  if (result) *result = now;
  return now;
}

int clock_gettime(int clock, struct timespec *result) {
  long long now = nanoseconds(clock);
  result->tv_sec = now / BILLION;
  result->tv_nsec = now % BILLION;
  return 0;
}

int timespec_get(struct timespec *result, int base) {
  clock_gettime(REAL_TIME, result);
  return base;
}

int gettimeofday(struct timeval *result, void *zone) {
  long long now = nanoseconds(REAL_TIME);
  if (result) {
    result->tv_sec = now / BILLION;
    result->tv_usec = now % BILLION / 1000;
  }
  if (zone) __pdnet_forget(zone);
  return 0;
}

long clock(void) { return nanoseconds(PROCESS_TIME) / (sizeof(long) == 8 ? 1000 : BILLION); }
double difftime(time_t later, time_t earlier) { return (double)later - earlier; }

unsigned sleep(unsigned seconds) { return 0; }
int usleep(unsigned microseconds) { return 0; }
int nanosleep(const void *duration, void *left) { return 0; }
int clock_nanosleep(int clock, int flags, const void *duration, void *left) { return 0; }
int thrd_sleep(const void *duration, void *left) { return 0; }
int sched_yield(void) { return 0; }
int pthread_yield(void) { return 0; }
void thrd_yield(void) {}
