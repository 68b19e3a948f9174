/* Lamport's bakery for N threads, which enter ENTRIES times between them. */
#include <assert.h>
#include <pthread.h>
int choosing[N], number[N], inside;
void *worker(void *arg) {
  int me = (int)(long)arg;
  for (int round = 0; round < (ENTRIES + me) / N; round++) {
    choosing[me] = 1;
    int ticket = 0;
    for (int k = 0; k < N; k++) {
      int seen = number[k];
      if (seen > ticket) ticket = seen;
    }
    number[me] = ++ticket;
    choosing[me] = 0;
    for (int k = 0; k < N; k++) {
      while (choosing[k]) {}
      for (int seen; (seen = number[k]) && (seen < ticket || (seen == ticket && k < me));) {}
    }
    inside = me + 1;
    assert(inside == me + 1);
    inside = 0;
    number[me] = 0;
  }
  return 0;
}
int main(void) {
  pthread_t t[N];
  for (long i = 0; i < N; i++) pthread_create(&t[i], 0, worker, (void *)i);
  for (int i = 0; i < N; i++) pthread_join(t[i], 0);
  return 0;
}
