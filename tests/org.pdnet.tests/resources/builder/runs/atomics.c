#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>

struct tagged { int *pointer; unsigned long tag; };

static _Thread_local int own = 5;
static int plain = 6;
static int cells[3];

static int descend(int depth) { return depth ? descend(depth - 1) : ++own; }

static void *worker(void *result) {
  *(int *)result = descend(2) + descend(1);
  return result;
}

int main(void) {
  assert(__sync_fetch_and_add(&plain, 2) == 6 && __sync_nand_and_fetch(&plain, 12) == ~8);
  assert(__sync_lock_test_and_set(&plain, 1) == ~8 && !__sync_bool_compare_and_swap(&plain, 0, 2));
  assert(__sync_val_compare_and_swap(&plain, 1, 3) == 1 && plain == 3);
  int expected = 0;
  assert(!__atomic_compare_exchange_n(&plain, &expected, 4, 0, 5, 5) && expected == 3);
  assert(__atomic_compare_exchange_n(&plain, &expected, 4, 0, 5, 5) && plain == 4);
  int *cursor = cells;
  assert(__atomic_add_fetch(&cursor, sizeof(int), __ATOMIC_SEQ_CST) == cells + 1);

  atomic_uchar small = 250;
  assert((small += 10) == 4 && small++ == 4 && atomic_exchange(&small, 9) == 5);
  atomic_flag flag = ATOMIC_FLAG_INIT;
  assert(!atomic_flag_test_and_set(&flag) && atomic_flag_test_and_set(&flag));
  _Atomic double real = 1;
  double hope = 2;
  real *= 2;
  assert(atomic_compare_exchange_strong(&real, &hope, 0.5) && atomic_load(&real) == 0.5);

  static _Atomic struct tagged top;
  struct tagged old = atomic_load(&top), next = {cells, old.tag + 1};
  assert(atomic_compare_exchange_strong(&top, &old, next));
  assert(!atomic_compare_exchange_strong(&top, &old, next) && old.pointer == cells);
  atomic_store(&top, ((struct tagged){0, 7}));
  assert(atomic_exchange(&top, next).tag == 7);

  pthread_t thread;
  void *given;
  own = 100;
  pthread_create(&thread, 0, worker, cells);
  pthread_join(thread, &given);
  assert(given == cells && cells[0] == 13 && descend(1) == 101);
  return 0;
}
