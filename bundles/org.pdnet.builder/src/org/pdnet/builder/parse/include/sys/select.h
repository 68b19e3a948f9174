#ifndef _SYS_SELECT_H
#define _SYS_SELECT_H 1

#include <bits/timeval.h>

#define FD_SETSIZE 1024
#define __FD_WORD(fd, set) (set)->__bits[(fd) / (8 * sizeof(long))]
#define __FD_BIT(fd) (1UL << (fd) % (8 * sizeof(long)))
#define FD_ZERO(set) ((void)__builtin_memset(set, 0, sizeof(fd_set)))
#define FD_SET(fd, set) ((void)(__FD_WORD(fd, set) |= __FD_BIT(fd)))
#define FD_CLR(fd, set) ((void)(__FD_WORD(fd, set) &= ~__FD_BIT(fd)))
#define FD_ISSET(fd, set) ((__FD_WORD(fd, set) & __FD_BIT(fd)) != 0)

typedef struct { unsigned long __bits[128 / sizeof(long)]; } fd_set;
int select(int, fd_set *, fd_set *, fd_set *, struct timeval *);

#endif
