#ifndef _FCNTL_H
#define _FCNTL_H 1

#include <bits/mode.h>
#include <bits/posix.h>
#include <bits/seek.h>

#define O_RDONLY 0
#define O_WRONLY 01
#define O_RDWR 02
#define O_CREAT 0100
#define O_ACCMODE 3
#define O_DIRECTORY 65536
#define O_NOFOLLOW 131072
#define O_DSYNC 4096
#define O_NDELAY 2048
#define AT_FDCWD (-100)
#define O_EXCL 0200
#define O_NOCTTY 0400
#define O_TRUNC 01000
#define O_APPEND 02000
#define O_NONBLOCK 04000
#define O_SYNC 04010000
#define O_CLOEXEC 02000000
#define F_GETFD 01
#define F_SETFD 02
#define F_GETFL 03
#define F_SETFL 04
#define FD_CLOEXEC 01

int open(const char *, int, ...), openat(int, const char *, int, ...), creat(const char *, mode_t);
int fcntl(int, int, ...);

#endif
