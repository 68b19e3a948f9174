#ifndef _SCHED_H
#define _SCHED_H 1

#include <bits/size.h>
#include <bits/timespec.h>

#define SCHED_OTHER 0
#define SCHED_FIFO 1
#define SCHED_RR 2

typedef struct { unsigned long __bits[128 / sizeof(long)]; } cpu_set_t;
struct sched_param { int sched_priority; };
int sched_yield(void), sched_get_priority_min(int), sched_get_priority_max(int);

#ifdef _GNU_SOURCE
#define CPU_SETSIZE 1024
#define __CPU_WORD(cpu, set) (set)->__bits[(cpu) / (8 * sizeof(long))]
#define __CPU_BIT(cpu) (1UL << (cpu) % (8 * sizeof(long)))
#define CPU_ZERO(set) ((void)__builtin_memset(set, 0, sizeof(cpu_set_t)))
#define CPU_SET(cpu, set) ((void)(__CPU_WORD(cpu, set) |= __CPU_BIT(cpu)))
#define CPU_CLR(cpu, set) ((void)(__CPU_WORD(cpu, set) &= ~__CPU_BIT(cpu)))
#define CPU_ISSET(cpu, set) ((__CPU_WORD(cpu, set) & __CPU_BIT(cpu)) != 0)

int sched_getcpu(void);
int sched_setaffinity(int, size_t, const cpu_set_t *), sched_getaffinity(int, size_t, cpu_set_t *);
#endif

#endif
