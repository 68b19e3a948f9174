#ifndef _SYS_SEM_H
#define _SYS_SEM_H 1

#include <sys/ipc.h>

#define GETVAL 12
#define SETVAL 16
#define SEM_UNDO 0x1000

struct sembuf { unsigned short sem_num; short sem_op, sem_flg; };

int semget(key_t, int, int), semop(int, struct sembuf *, size_t), semctl(int, int, int, ...);

#endif
