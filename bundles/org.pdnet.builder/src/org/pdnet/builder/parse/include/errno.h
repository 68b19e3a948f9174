#ifndef _ERRNO_H
#define _ERRNO_H 1

int *__errno_location(void);
#define errno (*__errno_location())

#include <bits/errno.h>

#endif
