#ifndef _STDDEF_H
#define _STDDEF_H 1

#include <bits/size.h>

typedef __PTRDIFF_TYPE__ ptrdiff_t;
typedef __WCHAR_TYPE__ wchar_t;
typedef struct {
  long long __integer;
  long double __real_number;
} __attribute__((aligned(16))) max_align_t;
#define offsetof(type, member) __builtin_offsetof(type, member)

#endif
