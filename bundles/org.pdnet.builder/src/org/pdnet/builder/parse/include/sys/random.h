#ifndef _SYS_RANDOM_H
#define _SYS_RANDOM_H 1

#include <bits/posix.h>

ssize_t getrandom(void *, size_t, unsigned);

#endif
