#include <assert.h>
#include <stddef.h>

#define WORD sizeof(long)

struct plain { char a; long long b; short c; };
struct bits { char a; int b : 4; unsigned c : 30; int : 0; char d; unsigned long long e : 40; };
struct __attribute__((packed)) tight { char a; int b; short c : 9; int d : 20; };
struct spaced { char a; int b __attribute__((aligned(16))); _Alignas(8) char c; };
struct flexible { short n; long items[]; };
struct nested { char a; union { int b; struct { char c, d; }; }; };
#pragma pack(push, 2)
struct capped { char a; int b; };
#pragma pack(pop)
enum __attribute__((packed)) small { LOW = 1, HIGH = 200 };
enum negative { MINUS = -1 };
typedef int byte __attribute__((mode(QI)));

_Static_assert(offsetof(struct plain, b) == WORD && sizeof(struct plain) == 2 * WORD + 8, "");
_Static_assert(offsetof(struct bits, d) == 8 && sizeof(struct bits) == 16, "");
_Static_assert(sizeof(struct tight) == 9 && _Alignof(struct tight) == 1, "");
_Static_assert(offsetof(struct spaced, c) == 24 && sizeof(struct spaced) == 32, "");
_Static_assert(sizeof(struct flexible) == WORD && offsetof(struct flexible, items[2]) == 3 * WORD, "");
_Static_assert(offsetof(struct nested, d) == 5 && sizeof(struct capped) == 6, "");
_Static_assert(sizeof(enum small) == 1 && sizeof(byte) == 1 && (enum negative)-1 < 0, "");

struct bits shared = {1, -3, 5, 'x', 0xffffffffff};

int main(void) {
  assert(shared.b == -3 && shared.c == 5 && shared.d == 'x' && shared.e == 0xffffffffff);
  assert((shared.b = 9) == -7 && shared.c - 6 < 0 && shared.a == 1);
  assert(shared.e + 1 == 0 && shared.e++ == 0xffffffffff && shared.e == 0);
  struct tight tight = {1, 2, -200, 70000};
  tight.c += 1;
  assert(tight.c == -199 && tight.d == 70000 && tight.b == 2);
  struct nested nested = {.b = 0x0201};
  assert(nested.c == 1 && nested.d == 2);
  union { float number; unsigned bits; } pun = {1.0f};
  assert(pun.bits == 0x3f800000);
  return 0;
}
