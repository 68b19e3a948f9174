// Uses the common parts of C, so that verifying it loads the classes that most programs need.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef ROUNDS
#define ROUNDS 1
#endif
#define LARGER(a, b) ((a) > (b) ? (a) : (b))

typedef struct job {
  enum { NEW, OLD } age;
  int values[2];
} job;

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t changed;
atomic_int started;
static int total, weights[] = {1, 2};
bool done;

//@ ltl bounded: G total < 2
//@ ltl ends: G (started == 2 -> F at(finish))
//@ ltl settles: G F total == 0

static void *work(void *argument) {
  job *mine = (job *)argument;
  atomic_fetch_add(&started, 1);
  for (int i = 0; i < ROUNDS; i++) {
    switch (mine->age) {
      case NEW: total += LARGER(weights[i % 2], mine->values[0]); break;
      default: continue;
    }
  }
  pthread_mutex_lock(&lock);
  done = true;
  pthread_cond_signal(&changed);
  pthread_mutex_unlock(&lock);
  return NULL;
}

int main(void) {
  pthread_t threads[2];
  job *shared = malloc(sizeof *shared);
  memset(shared, 0, sizeof(job));
  int n = 0;
  do pthread_create(&threads[n], NULL, work, shared); while (++n < 2);
  pthread_mutex_lock(&lock);
  while (!done) pthread_cond_wait(&changed, &lock);
  pthread_mutex_unlock(&lock);
  while (n--) pthread_join(threads[n], NULL);
  if (total > 0) goto finish;
  printf("%d\n", total);
finish:
  free(shared);
  assert(total >= 2 * ROUNDS);
  return 0;
}
