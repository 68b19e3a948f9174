// holds, weak: G F valve.open == 1
// holds, weak: G valve.open <= 1
#include <pthread.h>

struct device { void (*tick)(struct device *); int open; unsigned long count; };
static void toggle(struct device *d) { d->open = !d->open; d->count++; }
static void measure(struct device *d) { d->open += 3; }
struct device valve = {toggle}, meter = {measure}, clock_chip = {measure};
static void poll_device(struct device *d) { d->tick(d); }
void *background(void *arg) { for (;;) { poll_device(&meter); poll_device(&clock_chip); } }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, background, 0);
  for (;;) { poll_device(&valve); poll_device(&meter); }
}
