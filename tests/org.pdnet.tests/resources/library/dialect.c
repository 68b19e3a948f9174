#include <limits.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#define NAME(x) _Generic(x, int: 1, const char *: 2, char *: 3, double: _Generic(0L, long: 4), default: 5)
#define LIST(first, ...) count(first __VA_OPT__(,) __VA_ARGS__, 0)

_Static_assert(sizeof(int) == 4, "at file scope");
struct packed { char a; int b; _Static_assert(1, "in a struct"); } __attribute__((packed));
struct __attribute__((aligned(2 * sizeof(long)))) wide { char a; };
struct member { char a; short b __attribute__((aligned(8))); alignas(double) char c; };
#pragma pack(push, 2)
struct two { char a; long b; };
#pragma pack(pop)
struct natural { char a; long b; struct { int c[3]; } d; };
typedef int small __attribute__((mode(QI)));
typedef int T;

_Atomic(int) (*pointer_to_array)[2];
int *_Atomic atomic_pointer;

#define VALUE 1
#pragma push_macro("VALUE")
#undef VALUE
#define VALUE 2
static const int inner = VALUE;
#pragma pop_macro("VALUE")

static int count(int first, ...) {
  va_list list;
  va_start(list, first);
  while (va_arg(list, int)) first++;
  va_end(list);
  return first;
}

static _Noreturn void never(void) { for (;;) continue; }

void test(void) {
  SEE(NAME(1) + 10 * NAME("s") + 100 * NAME(1.0) + 1000 * NAME(1.0f));
  SEE(LIST(1) + 10 * LIST(1, 5, 5));
  SEE(sizeof(struct packed) + 100 * sizeof(struct wide) + 10000 * sizeof(struct member));
  SEE(sizeof(struct two) + 100 * sizeof(struct natural) + 10000 * sizeof(small));
  SEE(offsetof(struct natural, d.c[2]) + 100 * alignof(max_align_t));
  SEE(__builtin_types_compatible_p(T, const int) + 2 * __builtin_types_compatible_p(long, T));
  SEE(__builtin_choose_expr(sizeof(T) == 4, 'y', never()));
  SEE(sizeof *pointer_to_array + sizeof(_Float32) + sizeof(_Float64) + sizeof(__int128_t));
  SEE(sizeof "\1" "2" + "\x4" "1"[1] + sizeof(u8"é") + sizeof(L"a" "b") + sizeof u"ab");
  SEE(inner * 10 + VALUE);
#if SIZE_MAX > UINT_MAX
  SEE(64);
#endif
  __auto_type narrow = (unsigned char)200;
  typeof(narrow) (copy) = narrow + 100;
  SEE(copy);
  int array[2] = {1, 2};
  atomic_pointer = array;
  SEE(*++atomic_pointer);
  {
    int T = 3;
    SEE((T) - 1);
  }
  SEE((T) - 1);
  switch (copy) {
    case 44: copy++; __attribute__((fallthrough));
    case 45: copy++; [[fallthrough]];
    default:
  }
  SEE(copy);
}
