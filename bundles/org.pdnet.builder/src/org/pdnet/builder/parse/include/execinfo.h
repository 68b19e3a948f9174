#ifndef _EXECINFO_H
#define _EXECINFO_H 1

int backtrace(void **, int);
char **backtrace_symbols(void *const *, int);
void backtrace_symbols_fd(void *const *, int, int);

#endif
