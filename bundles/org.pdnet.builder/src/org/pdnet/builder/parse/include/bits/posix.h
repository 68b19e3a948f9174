#ifndef _BITS_POSIX_H
#define _BITS_POSIX_H 1

#include <bits/size.h>

typedef __PTRDIFF_TYPE__ ssize_t;
typedef long off_t;
typedef int pid_t;
typedef unsigned uid_t, gid_t, mode_t, useconds_t;

#endif
