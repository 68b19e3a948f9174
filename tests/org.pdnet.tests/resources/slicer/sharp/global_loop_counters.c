// holds, weak: F done == 1
// holds, weak: G done <= 1
#include <pthread.h>

int done, i, rounds = 100000;
long sum;
void *spin_up(void *arg) {
  for (int k = 0; k < rounds; k++) sum += k;
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, spin_up, 0);
  for (i = 0; i < 100000; i++) sum--;
  pthread_join(t, 0);
  done = 1;
}
