// Two threads each add one to a counter, so it should end at 2. It need not:
// `counter++` is a read and then a write, and the other thread can come between them.
// To repair it, lock a mutex round the increment.
#include <pthread.h>

int counter;

//@ ltl both_counted: F counter == 2

void *count(void *unused) {
  counter++;
  return NULL;
}

int main(void) {
  pthread_t first, second;
  pthread_create(&first, NULL, count, NULL);
  pthread_create(&second, NULL, count, NULL);
  pthread_join(first, NULL);
  pthread_join(second, NULL);
  return 0;
}
