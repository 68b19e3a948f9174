// holds, weak: assertions
// holds, weak: G F turn == 1
// violated, weak: G turn == 0
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct counter { pthread_mutex_t lock; unsigned long value, limit; };
int turn;
static void *allocate(size_t bytes) {
  void *block = calloc(1, bytes);
  if (!block) abort();
  return block;
}
static struct counter *make(unsigned long limit) {
  struct counter *c = allocate(sizeof *c);
  pthread_mutex_init(&c->lock, 0);
  c->limit = limit;
  return c;
}
static unsigned long next(struct counter *c) {
  pthread_mutex_lock(&c->lock);
  unsigned long value = c->value = (c->value + 1) % c->limit;
  pthread_mutex_unlock(&c->lock);
  return value;
}
void *busy(void *c) { for (;;) next(c); }
int main(void) {
  struct counter *small = make(2), *large = make(-1);
  pthread_t t[2];
  for (int i = 0; i < 2; i++) pthread_create(&t[i], 0, busy, large);
  for (;;) {
    turn = next(small);
    assert(turn < 2);
  }
}
