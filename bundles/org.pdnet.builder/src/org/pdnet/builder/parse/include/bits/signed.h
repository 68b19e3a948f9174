#ifndef _BITS_SIGNED_H
#define _BITS_SIGNED_H 1

typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef __INT64_TYPE__ int64_t;

#endif
