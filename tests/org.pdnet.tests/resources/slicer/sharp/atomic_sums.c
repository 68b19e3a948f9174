// holds, weak: races
#include <pthread.h>

extern void __VERIFIER_atomic_begin(void), __VERIFIER_atomic_end(void);
int left = 1, right = 1, rounds;
void *add(void *arg) {
  for (rounds = 0; rounds < 100000; rounds++) {
    __VERIFIER_atomic_begin();
    left += right;
    __VERIFIER_atomic_end();
  }
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, add, 0);
  for (int i = 0; i < 100000; i++) {
    __VERIFIER_atomic_begin();
    right += left;
    __VERIFIER_atomic_end();
  }
}
