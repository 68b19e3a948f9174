// holds, weak: G state <= 1
// violated, weak: G finished == 0
// holds, strong: G F state == 1
// violated, weak: G F state == 1
// violated, strong: F G state == 1
// holds, weak: deadlock
// holds, weak: races
#include <pthread.h>
#include <unistd.h>

pthread_mutex_t lock;
unsigned long lines, sum;
int state, finished;
void *logger(void *arg) {
  for (;;) {
    pthread_mutex_lock(&lock);
    lines++;
    if (lines % 1000 == 0) sum += lines;
    pthread_mutex_unlock(&lock);
  }
}
void *setup(void *arg) {
  for (int i = 0; i < 7; i++) usleep(1);
  return 0;
}
int main(void) {
  pthread_t t, s;
  pthread_create(&t, 0, logger, 0);
  pthread_create(&s, 0, setup, 0);
  pthread_join(s, 0);
  for (;;) {
    pthread_mutex_lock(&lock);
    state = !state;
    pthread_mutex_unlock(&lock);
    finished = 1;
  }
}
