#ifndef _IMMINTRIN_H
#define _IMMINTRIN_H 1

void _mm_pause(void), _mm_mfence(void), _mm_lfence(void), _mm_sfence(void);

#endif
