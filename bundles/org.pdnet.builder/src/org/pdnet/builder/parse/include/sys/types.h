#ifndef _SYS_TYPES_H
#define _SYS_TYPES_H 1

#include <bits/posix.h>
#include <bits/pthread.h>
#include <bits/signed.h>
#include <bits/sigset.h>
#include <bits/timeval.h>
#include <endian.h>
#include <sys/select.h>

typedef long clock_t, blksize_t, blkcnt_t;
typedef int key_t;
typedef unsigned id_t;
typedef unsigned long ino_t;
typedef __SIZE_TYPE__ nlink_t;
typedef __UINT64_TYPE__ dev_t;
typedef unsigned char u_char, u_int8_t;
typedef unsigned short u_short, ushort, u_int16_t;
typedef unsigned u_int, uint, u_int32_t;
typedef unsigned long u_long, ulong;
typedef __UINT64_TYPE__ u_int64_t;
typedef char *caddr_t;

#endif
