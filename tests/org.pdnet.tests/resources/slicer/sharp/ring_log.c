// holds, weak: runtime
// holds, weak: races
// holds, weak: deadlock
// holds, weak: G F light == 1
// holds, weak: G light <= 2
// violated, none: G F light == 1
// violated, strong: F G light == 1
#include <pthread.h>

unsigned ring[16], other[8], written;
int light;
void *logger(void *arg) {
  unsigned history[4] = {0};
  for (unsigned n = 0;; n++) {
    ring[written++ % 16] = n;
    other[n & 7] += n / 3;
    history[n % 4] = n;
    for (int i = 0; i < 16; i++) ring[i] ^= history[1];
  }
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, logger, 0);
  for (;;) light = (light + 1) % 3;
}
