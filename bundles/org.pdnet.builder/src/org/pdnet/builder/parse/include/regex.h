#ifndef _REGEX_H
#define _REGEX_H 1

#include <bits/size.h>

#define REG_EXTENDED 1
#define REG_ICASE 2
#define REG_NEWLINE 4
#define REG_NOSUB 8
#define REG_NOTBOL 1
#define REG_NOTEOL 2
#define REG_NOMATCH 1

typedef int regoff_t;
typedef struct { void *__before[6]; size_t re_nsub, __after; } regex_t;
typedef struct { regoff_t rm_so, rm_eo; } regmatch_t;

int regcomp(regex_t *, const char *, int);
int regexec(const regex_t *, const char *, size_t, regmatch_t *, int);
size_t regerror(int, const regex_t *, char *, size_t);
void regfree(regex_t *);

#endif
