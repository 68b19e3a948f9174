// holds, weak: races
// holds, weak: deadlock
// holds, weak: runtime
// holds, weak: assertions
// holds, weak: F phase == 2
// holds, strong: F phase == 2
// holds, none: F phase == 2
// violated, weak: G phase != 2
// violated, weak: G F phase == 1
#include <assert.h>
#include <pthread.h>
#include <stdio.h>

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
long tally;
int phase;
void *count(void *arg) {
  for (int i = 0; i < 2000; i++) {
    pthread_mutex_lock(&lock);
    tally += i;
    pthread_mutex_unlock(&lock);
  }
  return 0;
}
int main(void) {
  pthread_t a, b;
  tally = 7;
  pthread_create(&a, 0, count, 0);
  pthread_create(&b, 0, count, 0);
  pthread_mutex_lock(&lock);
  phase = 1;
  pthread_mutex_unlock(&lock);
  pthread_join(a, 0);
  pthread_join(b, 0);
  phase = 2;
  assert(phase == 2);
  printf("%ld\n", tally);
}
