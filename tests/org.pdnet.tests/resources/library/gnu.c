#include <alloca.h>
#include <stdlib.h>

struct flexible { int count; short items[]; };
struct empty {};
static int trail;

static void note(int *value) { trail = trail * 10 + *value; }
static int old_style(a, b) char a; float b; { return a + b; }
static int sum(int rows, int columns, int grid[rows][columns]) { return grid[rows - 1][columns - 1]; }
static inline __attribute__((always_inline)) int twice(int n) { return 2 * n; }
int also_twice(int) __attribute__((alias("twice")));
__attribute__((constructor)) static void early(void) { trail = 9; }

void test(void) {
  SEE(trail);
  {
    __attribute__((cleanup(note))) int first = 1, second = 2;
  }
  SEE(trail);
  SEE(old_style(300, 1.5) + also_twice(4) + sizeof(struct empty) + sizeof(void) + sizeof __func__);
  int n = 3, grid[n][n + 1];
  grid[2][3] = 7;
  SEE(sum(n, n + 1, grid) + sizeof grid[0]);
  struct flexible *list = malloc(sizeof *list + 2 * sizeof(short));
  list->items[1] = 4;
  SEE(*(short *)((void *)list->items + 2));
  free(list);
  char *scratch = alloca(n);
  scratch[2] = 5;
  SEE(scratch[2] ?: 6);
  static void *const targets[] = {&&even, &&odd};
  goto *targets[n & 1];
even:
  SEE(0);
odd:
  SEE(({ __label__ out; int r = 1; if (n) goto out; r = 2; out: r; }));
  int ranges[6] = {[1 ... 4] = 8, [2] = 1};
  SEE(ranges[0] + ranges[2] + ranges[4] + 0b101 + '\e');
  __asm__ __volatile__("" ::: "memory");
  int result;
  SEE(__builtin_add_overflow(2147483647, n, &result) + __builtin_expect(n, 0));
  SEE(result);
  struct { int a, b; } pair = {b: 2, a: 1};
  SEE(pair.a - pair.b);
  int i = 0;
  switch (n) {
    do {
      i += 10;
      case 3: i++;
    } while (i < 20);
  }
  SEE(i);
}
