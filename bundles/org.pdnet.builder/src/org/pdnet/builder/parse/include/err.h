#ifndef _ERR_H
#define _ERR_H 1

void err(int, const char *, ...), errx(int, const char *, ...);
void warn(const char *, ...), warnx(const char *, ...);
void vwarn(const char *, __builtin_va_list), vwarnx(const char *, __builtin_va_list);

#endif
