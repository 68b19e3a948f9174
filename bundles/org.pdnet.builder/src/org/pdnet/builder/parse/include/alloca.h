#ifndef _ALLOCA_H
#define _ALLOCA_H 1

#include <bits/size.h>

#define alloca(bytes) __builtin_alloca(bytes)

#endif
