#ifndef _MODEL_H
#define _MODEL_H 1

/* What every model includes. A USES_ macro is defined only if the program needs that feature. */
#include <bits/size.h>
#include <pdnet.h>

#ifdef USES_ERRNO
int *__errno_location(void);
#define SET_ERRNO(number) (*__errno_location() = (number))
#else
#define SET_ERRNO(number) ((void)0)
#endif

/* Statements that are one step, with atomic accesses. */
#define ONE_STEP(...) { __pdnet_begin(); __VA_ARGS__; __pdnet_end(); }

/* Destroying an object reads it, so that one that is already freed is found. */
#define TOUCH(object) ONE_STEP((void)*(volatile char *)(object))

#endif
