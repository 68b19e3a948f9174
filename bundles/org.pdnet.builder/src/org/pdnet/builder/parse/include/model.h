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

/* One step that may block, unless the thread is cancelled instead. */
#ifdef USES_CANCEL
int __pdnet_cancel_due(void);
void __pdnet_cancel_now(void), __pdnet_no_request(unsigned long);
#define CANCELLABLE_STEP(...) { \
    int due; \
    ONE_STEP(due = __pdnet_cancel_due(); if (!due) { __VA_ARGS__; }) \
    if (due) __pdnet_cancel_now(); \
  }
#else
#define CANCELLABLE_STEP ONE_STEP
#endif

/* Destroying an object reads it, so that one that is already freed is found. */
#define TOUCH(object) ONE_STEP((void)*(volatile char *)(object))

#endif
