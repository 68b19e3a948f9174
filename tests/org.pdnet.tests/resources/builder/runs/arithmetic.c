#include <assert.h>
#include <limits.h>

#define TYPE(e) _Generic((e), char: 1, int: 2, unsigned: 3, long: 4, unsigned long: 5, \
    long long: 6, unsigned long long: 7, float: 8, double: 9, char *: 10, default: 0)

static int id(int x) { return x; }

int main(void) {
  unsigned char byte = id(250);
  byte += 10;
  assert(byte == 4 && TYPE(byte) == 0 && TYPE(+byte) == 2 && TYPE('a') == 2 && TYPE("a") == 10);
  assert(id(-7) / 2 == -3 && id(-7) % 2 == -1 && id(-7) >> 1 == -4);
  assert((id(-1) < 1u) == 0 && (id(-1) < 1LL) == 1 && (id(-1L) < 1u) == 0);
  assert(TYPE(1L + 1u) == (sizeof(long) == 8 ? 4 : 5) && TYPE(1LL + 1u) == 6);
  assert(TYPE(0x80000000) == 3 && TYPE(2147483648) == (sizeof(long) == 8 ? 4 : 6));
  assert(TYPE(1 << 1LL) == 2 && TYPE(1.f + 1) == 8 && TYPE(1.f + 1.) == 9);
  assert('\377' == -1 && 'ab' == 0x6162 && '\x41' == 65 && L'é' == 0xe9 && 0b101 == 5);
  assert(sizeof "é" == 3 && sizeof L"ab" == 12 && u"\U0001F600"[0] == 0xd83d);

  _Bool flag = id(256);
  assert(flag == 1 && (_Bool)0.5 && ++flag == 1 && flag-- == 1 && flag == 0);

  float third = 1.f / id(3);
  assert(third != 1. / 3 && (float)(1. / id(3)) == third && (int)(-2.9 * id(1)) == -2);
  double zero = id(0);
  assert(1 / -zero < 0 && zero / zero != zero / zero && !(zero / zero >= 0) && !-zero);
  assert((unsigned long long)(1e19 + zero) == 10000000000000000000ULL && 0x1.8p1 == 3);
  int mixed = 7;
  mixed *= 1.5;
  assert(mixed == 10);

  static long double kept[] = {0, -2.5L, 1e300};
  long double sum = kept[1] * id(4) + 0.25L;
  kept[0] = sum / 2;
  assert(kept[0] == -4.875 && kept[2] == 1e300 && ((unsigned char *)kept)[9] == 0xc0);

  int result;
  long long wide;
  unsigned long long huge;
  assert(__builtin_add_overflow(INT_MAX, id(1), &result) && result == INT_MIN);
  assert(!__builtin_mul_overflow(id(-3), 4, &result) && result == -12);
  assert(__builtin_sub_overflow(LLONG_MIN, id(1), &wide) && wide == LLONG_MAX);
  assert(!__builtin_sub_overflow(5LL, id(-1), &wide) && wide == 6);
  assert(__builtin_mul_overflow((long long)id(-1), LLONG_MIN, &wide));
  assert(__builtin_usubll_overflow(id(1), 2, &huge) && !__builtin_uaddll_overflow(1, 2, &huge));
  assert(__builtin_expect(id(3), 1) == 3 && (id(0) ?: 4) == 4 && (id(2) ?: 4) == 2);
  return 0;
}
