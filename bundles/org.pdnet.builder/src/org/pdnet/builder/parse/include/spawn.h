#ifndef _SPAWN_H
#define _SPAWN_H 1

#include <sys/types.h>

int posix_spawn(pid_t *, const char *, const void *, const void *, char *const *, char *const *);
int posix_spawnp(pid_t *, const char *, const void *, const void *, char *const *, char *const *);

#endif
