/* The time is an input that never goes back. Sleeping is never cut short, and changes nothing. */
#include <bits/timeval.h>
#include <model.h>

#define BILLION 1000000000LL

static long long latest;

static long long nanoseconds(void) {
  long long now = __pdnet_choose(BILLION, 2147483647 * BILLION);
  ONE_STEP(if (now < latest) now = latest; latest = now)
  return now;
}

time_t time(time_t *result) {
  time_t now = nanoseconds() / BILLION;
  if (result) *result = now;
  return now;
}

int clock_gettime(int clock, struct timespec *result) {
  long long now = nanoseconds();
  result->tv_sec = now / BILLION;
  result->tv_nsec = now % BILLION;
  return 0;
}

int timespec_get(struct timespec *result, int base) {
  clock_gettime(0, result);
  return base;
}

int gettimeofday(struct timeval *result, void *zone) {
  long long now = nanoseconds();
  if (result) {
    result->tv_sec = now / BILLION;
    result->tv_usec = now % BILLION / 1000;
  }
  if (zone) __pdnet_forget(zone);
  return 0;
}

long clock(void) { return nanoseconds() / BILLION; }
double difftime(time_t later, time_t earlier) { return (double)later - earlier; }

unsigned sleep(unsigned seconds) { return 0; }
int usleep(unsigned microseconds) { return 0; }
int nanosleep(const void *duration, void *left) { return 0; }
int clock_nanosleep(int clock, int flags, const void *duration, void *left) { return 0; }
int thrd_sleep(const void *duration, void *left) { return 0; }
int sched_yield(void) { return 0; }
int pthread_yield(void) { return 0; }
void thrd_yield(void) {}
