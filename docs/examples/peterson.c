// Peterson's lock for two threads. Both properties hold.
// Swap the two assignments at the top of enter(), and exclusion breaks.
// With --fairness none, progress breaks: the scheduler may ignore a thread for ever.
#include <pthread.h>
#include <stdatomic.h>

atomic_int want[2];
atomic_int turn;

//@ ltl exclusion: G !(at(critical0) && at(critical1))
//@ ltl progress:  G (want[0] == 1 -> F at(critical0))

void enter(int me) {
  int other = 1 - me;
  want[me] = 1;
  turn = other;
  while (want[other] && turn == other) {
  }
}

void *thread0(void *unused) {
  for (;;) {
    enter(0);
  critical0:
    want[0] = 0;
  }
}

void *thread1(void *unused) {
  for (;;) {
    enter(1);
  critical1:
    want[1] = 0;
  }
}

int main(void) {
  pthread_t t0, t1;
  pthread_create(&t0, NULL, thread0, NULL);
  pthread_create(&t1, NULL, thread1, NULL);
  pthread_join(t0, NULL);
  pthread_join(t1, NULL);
  return 0;
}
