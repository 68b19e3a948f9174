#ifndef _SYS_TIME_H
#define _SYS_TIME_H 1

#include <sys/select.h>

#define ITIMER_REAL 0
#define ITIMER_VIRTUAL 1
#define ITIMER_PROF 2
#define timerclear(t) ((t)->tv_sec = (t)->tv_usec = 0)
#define timerisset(t) ((t)->tv_sec || (t)->tv_usec)
#define timercmp(a, b, op) \
  ((a)->tv_sec != (b)->tv_sec ? (a)->tv_sec op (b)->tv_sec : (a)->tv_usec op (b)->tv_usec)
#define __timer_combine(a, op, b, result, carry) \
  do { \
    long __micros = (a)->tv_usec op (b)->tv_usec, __carry = carry; \
    (result)->tv_sec = ((a)->tv_sec op (b)->tv_sec) + __carry; \
    (result)->tv_usec = __micros - __carry * 1000000; \
  } while (0)
#define timeradd(a, b, result) __timer_combine(a, +, b, result, __micros >= 1000000)
#define timersub(a, b, result) __timer_combine(a, -, b, result, -(__micros < 0))

struct timezone { int tz_minuteswest, tz_dsttime; };
struct itimerval { struct timeval it_interval, it_value; };

int gettimeofday(struct timeval *, void *);
int setitimer(int, const struct itimerval *, struct itimerval *);

#endif
