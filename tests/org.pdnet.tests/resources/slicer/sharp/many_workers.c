// holds, weak: F done == 1
// holds, weak: G inside <= 1
// violated, weak: G done == 0
// holds, weak: deadlock
// holds, weak: races
// holds, weak: runtime
#include <pthread.h>

pthread_mutex_t lock, stats_lock;
int inside, done;
long stats;
void *guest(void *arg) {
  pthread_mutex_lock(&lock);
  inside++;
  inside--;
  pthread_mutex_unlock(&lock);
  return 0;
}
void *worker(void *arg) {
  for (int i = 0; i < 50; i++) {
    pthread_mutex_lock(&stats_lock);
    stats += (long) arg;
    pthread_mutex_unlock(&stats_lock);
  }
  return 0;
}
int main(void) {
  pthread_t t[32];
  for (long i = 0; i < 30; i++) pthread_create(&t[i], 0, worker, (void *) i);
  for (int i = 30; i < 32; i++) pthread_create(&t[i], 0, guest, 0);
  for (int i = 0; i < 32; i++) pthread_join(t[i], 0);
  done = 1;
}
