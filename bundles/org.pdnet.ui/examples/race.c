// Two tills sell a ticket each. Is it always two?
// Click "Verify" to find out.
#include <pthread.h>

//@ ltl both_counted: F sold == 2
//@ ltl never_oversold: G sold <= 2

int sold, greeted;

void *till(void *unused) {
  greeted = 1;
  sold = sold + 1;
  return NULL;
}

int main(void) {
  pthread_t left, right;
  pthread_create(&left, NULL, till, NULL);
  pthread_create(&right, NULL, till, NULL);
  pthread_join(left, NULL);
  pthread_join(right, NULL);
  return 0;
}

// Both tills can read sold before either writes it.
// Repair: make it an _Atomic int, and write sold++.
