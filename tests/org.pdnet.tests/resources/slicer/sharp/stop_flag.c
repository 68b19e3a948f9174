// holds, weak: F done == 1
// holds, weak: G (done == 1 -> stop == 1)
// violated, none: F done == 1
// holds, weak: deadlock
// holds, weak: races
// holds, weak: runtime
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

atomic_int stop;
atomic_ulong beats;
int done;
pthread_mutex_t log_lock;
unsigned long logged;
static void note(void) {
  pthread_mutex_lock(&log_lock);
  logged++;
  pthread_mutex_unlock(&log_lock);
}
void *heart(void *arg) {
  unsigned long own = 0;
  while (!stop) {
    atomic_fetch_add(&beats, 1);
    if (++own % 1024 == 0) printf("%lu\n", own);
  }
  note();
  return (void *) own;
}
int main(void) {
  pthread_t t[2];
  for (int i = 0; i < 2; i++) pthread_create(&t[i], 0, heart, 0);
  note();
  stop = 1;
  for (int i = 0; i < 2; i++) pthread_join(t[i], 0);
  done = 1;
}
