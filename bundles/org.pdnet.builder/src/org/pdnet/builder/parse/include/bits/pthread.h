#ifndef _BITS_PTHREAD_H
#define _BITS_PTHREAD_H 1

/* A mutex has glibc's layout, and each type but the spin lock has glibc's size. */
typedef unsigned long pthread_t;
typedef unsigned pthread_key_t;
typedef int pthread_once_t;
#ifdef __LP64__
typedef struct { int __holder, __depth, __unused[2], __kind; long __rest[2]; } pthread_mutex_t;
typedef struct { long __words[7]; } pthread_attr_t;
typedef struct { long __words[7]; } pthread_rwlock_t;
typedef struct { long __words[4]; } pthread_barrier_t;
#else
typedef struct { int __holder, __depth, __unused[1], __kind; long __rest[2]; } pthread_mutex_t;
typedef struct { long __words[9]; } pthread_attr_t;
typedef struct { long __words[8]; } pthread_rwlock_t;
typedef struct { long __words[5]; } pthread_barrier_t;
#endif
typedef pthread_mutex_t pthread_spinlock_t;
typedef struct { long long __words[6]; } pthread_cond_t;
typedef struct { int __kind; } pthread_mutexattr_t;
typedef struct { int __flags; } pthread_condattr_t;
typedef struct { long __words[8 / sizeof(long)]; } pthread_rwlockattr_t;
typedef struct { int __flags; } pthread_barrierattr_t;

#endif
