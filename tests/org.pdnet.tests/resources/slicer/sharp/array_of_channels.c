// holds, weak: G channel[0].level <= 1
// holds, weak: G F channel[0].level == 1
#include <pthread.h>

struct channel { pthread_mutex_t lock; unsigned level; } channel[3];
static void raise_level(int index, unsigned modulus) {
  pthread_mutex_lock(&channel[index].lock);
  channel[index].level = (channel[index].level + 1) % modulus;
  pthread_mutex_unlock(&channel[index].lock);
}
void *first(void *arg) { for (;;) raise_level(0, 2); }
void *rest(void *arg) { for (;;) raise_level((long) arg, 1000000); }
void *sweep(void *arg) { for (;;) for (int i = 1; i < 3; i++) channel[i].level++; }
int main(void) {
  pthread_t t[4];
  pthread_create(&t[0], 0, first, 0);
  pthread_create(&t[1], 0, rest, (void *) 1);
  pthread_create(&t[2], 0, rest, (void *) 2);
  pthread_create(&t[3], 0, sweep, 0);
  for (int i = 0; i < 4; i++) pthread_join(t[i], 0);
}
