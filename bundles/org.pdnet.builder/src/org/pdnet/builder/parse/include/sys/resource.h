#ifndef _SYS_RESOURCE_H
#define _SYS_RESOURCE_H 1

#include <bits/timeval.h>

#define RUSAGE_SELF 0
#define RLIMIT_STACK 3
#define RLIMIT_CORE 4
#define RLIMIT_NOFILE 7
#define RLIM_INFINITY ((rlim_t)-1)
#define PRIO_PROCESS 0

typedef unsigned long rlim_t;
struct rlimit { rlim_t rlim_cur, rlim_max; };
struct rusage {
  struct timeval ru_utime, ru_stime;
  long ru_maxrss, ru_ixrss, ru_idrss, ru_isrss, ru_minflt, ru_majflt, ru_nswap, ru_inblock;
  long ru_oublock, ru_msgsnd, ru_msgrcv, ru_nsignals, ru_nvcsw, ru_nivcsw;
};

int getrusage(int, struct rusage *), getrlimit(int, struct rlimit *);
int setrlimit(int, const struct rlimit *), setpriority(int, unsigned, int);

#endif
