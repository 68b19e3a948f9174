#ifndef _BITS_SIZE_H
#define _BITS_SIZE_H 1

typedef __SIZE_TYPE__ size_t;
#ifndef NULL
#define NULL ((void *)0)
#endif

#endif
