/* Absolute values, division, and GCC's functions on bits. */
#include <model.h>

typedef unsigned long long widest;

int abs(int n) { return n < 0 ? -n : n; }
long labs(long n) { return n < 0 ? -n : n; }
long long llabs(long long n) { return n < 0 ? -n : n; }
long long imaxabs(long long n) { return llabs(n); }

typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;

div_t div(int a, int b) { return (div_t){a / b, a % b}; }
ldiv_t ldiv(long a, long b) { return (ldiv_t){a / b, a % b}; }
lldiv_t lldiv(long long a, long long b) { return (lldiv_t){a / b, a % b}; }
lldiv_t imaxdiv(long long a, long long b) { return lldiv(a, b); }

int __builtin_popcountll(widest n) {
  int count = 0;
  for (; n; n &= n - 1) count++;
  return count;
}

int __builtin_clzll(widest n) {
  if (!n) __pdnet_unsupported("the leading zeros of 0 are undefined");
  int count = 64;
  for (; n; n >>= 1) count--;
  return count;
}

int __builtin_ctzll(widest n) {
  if (!n) __pdnet_unsupported("the trailing zeros of 0 are undefined");
  return __builtin_popcountll(~n & (n - 1));
}

int __builtin_popcount(unsigned n) { return __builtin_popcountll(n); }
int __builtin_popcountl(unsigned long n) { return __builtin_popcountll(n); }
int __builtin_parity(unsigned n) { return __builtin_popcountll(n) & 1; }
int __builtin_parityl(unsigned long n) { return __builtin_popcountll(n) & 1; }
int __builtin_parityll(widest n) { return __builtin_popcountll(n) & 1; }
int __builtin_clz(unsigned n) { return __builtin_clzll(n) - 32; }
int __builtin_clzl(unsigned long n) { return __builtin_clzll(n) - (64 - 8 * sizeof n); }
int __builtin_ctz(unsigned n) { return __builtin_ctzll(n); }
int __builtin_ctzl(unsigned long n) { return __builtin_ctzll(n); }
int ffsll(long long n) { return n ? __builtin_ctzll(n) + 1 : 0; }
int ffsl(long n) { return ffsll(n); }
int ffs(int n) { return ffsll(n); }

unsigned short __builtin_bswap16(unsigned short n) { return n << 8 | n >> 8; }
unsigned __builtin_bswap32(unsigned n) { return (unsigned)__builtin_bswap16(n) << 16 | __builtin_bswap16(n >> 16); }
__UINT64_TYPE__ __builtin_bswap64(widest n) { return (widest)__builtin_bswap32(n) << 32 | __builtin_bswap32(n >> 32); }
unsigned short htons(unsigned short n) { return __builtin_bswap16(n); }
unsigned short ntohs(unsigned short n) { return __builtin_bswap16(n); }
unsigned htonl(unsigned n) { return __builtin_bswap32(n); }
unsigned ntohl(unsigned n) { return __builtin_bswap32(n); }
