// A mutex does not promise turns. Under weak fairness, the default, the busy thread can win the
// lock every time, and the counterexample is a loop in which the patient one is never served.
// With --fairness strong the property holds.
#include <pthread.h>

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
int served;

//@ ltl service: F served == 1

void *busy(void *unused) {
  for (;;) {
    pthread_mutex_lock(&lock);
    pthread_mutex_unlock(&lock);
  }
}

void *patient(void *unused) {
  pthread_mutex_lock(&lock);
  served = 1;
  pthread_mutex_unlock(&lock);
  return NULL;
}

int main(void) {
  pthread_t a, b;
  pthread_create(&a, NULL, busy, NULL);
  pthread_create(&b, NULL, patient, NULL);
  pthread_join(b, NULL);
  return 0;
}
