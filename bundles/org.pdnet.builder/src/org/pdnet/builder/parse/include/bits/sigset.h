#ifndef _BITS_SIGSET_H
#define _BITS_SIGSET_H 1

typedef struct {
  unsigned long __bits[128 / sizeof(long)];
} sigset_t;

#endif
