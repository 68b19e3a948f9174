#ifndef _SYS_WAIT_H
#define _SYS_WAIT_H 1

#include <bits/posix.h>
#include <bits/wait.h>

pid_t wait(int *), waitpid(pid_t, int *, int);

#endif
