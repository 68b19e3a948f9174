#ifndef _SYS_MSG_H
#define _SYS_MSG_H 1

#include <sys/ipc.h>
#include <sys/types.h>

int msgget(key_t, int), msgctl(int, int, void *), msgsnd(int, const void *, size_t, int);
ssize_t msgrcv(int, void *, size_t, long, int);

#endif
