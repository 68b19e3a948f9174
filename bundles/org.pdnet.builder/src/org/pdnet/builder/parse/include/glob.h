#ifndef _GLOB_H
#define _GLOB_H 1

#include <bits/size.h>

#define GLOB_ERR 1
#define GLOB_MARK 2
#define GLOB_NOSORT 4
#define GLOB_APPEND 32
#define GLOB_NOMATCH 3

typedef struct { size_t gl_pathc; char **gl_pathv; size_t gl_offs; void *__rest[6]; } glob_t;

int glob(const char *, int, int (*)(const char *, int), glob_t *);
void globfree(glob_t *);

#endif
