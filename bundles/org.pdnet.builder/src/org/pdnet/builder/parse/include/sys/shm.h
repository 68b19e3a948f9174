#ifndef _SYS_SHM_H
#define _SYS_SHM_H 1

#include <sys/ipc.h>

struct shmid_ds;
int shmget(key_t, size_t, int), shmdt(const void *), shmctl(int, int, struct shmid_ds *);
void *shmat(int, const void *, int);

#endif
