#ifndef _SEMAPHORE_H
#define _SEMAPHORE_H 1

#include <sys/types.h>

#define SEM_FAILED ((sem_t *)0)

typedef struct { int __value; long __rest[3]; } sem_t;

int sem_init(sem_t *, int, unsigned), sem_destroy(sem_t *), sem_getvalue(sem_t *, int *);
int sem_wait(sem_t *), sem_trywait(sem_t *), sem_post(sem_t *);
int sem_timedwait(sem_t *, const struct timespec *);
sem_t *sem_open(const char *, int, ...);
int sem_close(sem_t *), sem_unlink(const char *);

#endif
