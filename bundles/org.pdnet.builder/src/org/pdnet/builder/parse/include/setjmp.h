#ifndef _SETJMP_H
#define _SETJMP_H 1

typedef struct { long __words[sizeof(long) == 8 ? 25 : 39]; } jmp_buf[1], sigjmp_buf[1];

int setjmp(jmp_buf), _setjmp(jmp_buf), sigsetjmp(sigjmp_buf, int);
void longjmp(jmp_buf, int), _longjmp(jmp_buf, int), siglongjmp(sigjmp_buf, int);

#endif
