#include <assert.h>
#include <stdarg.h>

struct pair { char tag; long values[12]; };
struct operation { int (*apply)(int, int); };

static int total;

static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
static int (*pick(int which))(int, int) { return which ? subtract : add; }
int plus(int, int) __attribute__((alias("add")));
extern void optional(void) __attribute__((weak));

static int is_odd(unsigned n);
static int is_even(unsigned n) { return n == 0 || is_odd(n - 1); }
static int is_odd(unsigned n) { return n != 0 && is_even(n - 1); }

static struct pair grow(struct pair pair, int depth) {
  pair.values[11] += depth;
  return depth ? grow(pair, depth - 1) : pair;
}

static double gather(int depth, const char *kinds, ...) {
  va_list list, copy;
  va_start(list, kinds);
  va_copy(copy, list);
  double sum = 0;
  for (; *kinds; kinds++) {
    if (*kinds == 'i') sum += va_arg(copy, int);
    if (*kinds == 'd') sum += va_arg(copy, double);
    if (*kinds == 'p') sum += va_arg(copy, struct pair).values[11];
  }
  va_end(copy);
  va_end(list);
  return depth ? gather(depth - 1, "di", sum, 1) : sum;
}

old_style(c, f, n)
char c;
float f;
{
  return c + f + n;
}

static int bump(void) {
  total += 10;
  return 1;
}

int main(int argc, char **argv) {
  assert(argc == 1 && argv[0][0] && !argv[1]);
  struct operation operations[] = {{add}, {pick(argc)}};
  for (int i = 0; i < 2; i++) assert((*operations[i].apply)(5, 3) == (i ? 2 : 8));
  assert(pick(0) == add && plus(1, 2) == 3 && !optional && is_even(10) && is_odd(7));

  struct pair start = {'s'};
  static struct pair shared;
  shared = grow(start, 3);
  assert(shared.values[11] == 6 && start.values[11] == 0 && grow(shared, 1).values[11] == 7);
  assert((argc ? shared : start).tag == 's' && (start = shared).values[11] == 6);
  assert(gather(2, "idp", 'a', 0.5f, shared) == 105.5);
  assert(old_style(257, 2.5, 3) == 6 && undeclared(4) == 8);
  total += bump();
  assert(total == 11);
}

int undeclared(int n) { return 2 * n; }
