#ifndef _SYS_MMAN_H
#define _SYS_MMAN_H 1

#include <bits/posix.h>

#define PROT_NONE 0
#define PROT_READ 1
#define PROT_WRITE 2
#define PROT_EXEC 4
#define MAP_SHARED 1
#define MAP_PRIVATE 2
#define MAP_FIXED 16
#define MAP_ANON 32
#define MAP_ANONYMOUS 32
#define MCL_CURRENT 1
#define MCL_FUTURE 2
#define MS_SYNC 4
#define MAP_NORESERVE 16384
#define MAP_POPULATE 32768
#define MAP_STACK 131072
#define MAP_HUGETLB 262144
#define MS_ASYNC 1
#define MADV_NORMAL 0
#define MADV_RANDOM 1
#define MADV_SEQUENTIAL 2
#define MADV_WILLNEED 3
#define MADV_DONTNEED 4
#define MADV_HUGEPAGE 14
#define MAP_FAILED ((void *)-1)

void *mmap(void *, size_t, int, int, int, off_t);
int munmap(void *, size_t), mprotect(void *, size_t, int), msync(void *, size_t, int);
int mlock(const void *, size_t), mlockall(int), madvise(void *, size_t, int);
int shm_open(const char *, int, mode_t), shm_unlink(const char *);

#endif
