#include <assert.h>

static int order;

static void note(int *digit) { order = order * 10 + *digit; }

static int classify(int c) {
  int score = 0;
  switch (c) {
    int skipped[2];
  case 'a' ... 'z':
    score++;
  default:
    skipped[1] = 10;
    score += skipped[1];
    break;
  case -1:
    return -1;
  }
  return score;
}

static int unrolled(int n) {
  int sum = 0;
  switch (n % 2) {
  case 0:
    do {
      sum++;
    case 1:
      sum++;
    } while ((n -= 2) > 0);
  }
  return sum;
}

static int interpret(const char *program) {
  static void *const handlers[] = {&&stop, &&add};
  int total = 0;
  goto *handlers[(int)*program++];
add:
  total += 2;
  goto *handlers[(int)*program++];
stop:
  return total;
}

static int cleaned(void) {
  int first __attribute__((cleanup(note))) = 1;
  for (int i = 0;; i++) {
    int inner __attribute__((cleanup(note))) = 2 + i;
    if (i == 0) continue;
    return order;
  }
}

static int sum(int rows, int columns, int table[rows][columns]) {
  return table[rows - 1][columns - 1] + sizeof table[0];
}

__attribute__((constructor)) static void first(void) { order = 9; }

int main(void) {
  assert(classify('q') == 11 && classify('?') == 10 && classify(-1) == -1);
  assert(unrolled(5) == 5 && unrolled(4) == 4 && interpret("\1\1") == 4);
  assert(cleaned() == 92 && order == 9231);

  int *kept = 0;
  {
  again:;
    int alive = 1;
    if (!kept) {
      kept = &alive;
      goto again;
    }
    assert(*kept == 1);
  }
  goto inside;
  while (0) {
    int array[2];
  inside:
    array[1] = 3;
    assert(array[1] == 3);
  }

  int found = ({
    __label__ done;
    int i = 0;
    for (;; i++)
      if (i * i > 20) goto done;
  done:
    i;
  });
  assert(found == 5);
  for (int n = 1; n < 4; n++) {
    typedef int row[n + 1];
    row table[n];
    table[n - 1][n] = 100;
    assert(sizeof table == n * (n + 1) * sizeof(int) && sum(n, n + 1, table) == 104 + 4 * n);
    assert(&table[n] - table == n);
  }
  char *scratch = __builtin_alloca(found);
  scratch[4] = 1;
  __asm__ __volatile__("" ::: "memory");
  __asm__("pause");
  __auto_type same = scratch[4];
  typeof(same) *pointer = &same;
  assert(sizeof same == 1 && *pointer == 1);
  return 0;
}
