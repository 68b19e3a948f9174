// A one-slot mailbox, and a statistics counter that takes 2^64 values. The whole program is far too
// big to explore, but the counter cannot affect the properties, so the slice leaves it out:
//   pdnet slice mailbox.c --ltl 'G letters <= 1'
// Change the sender's `while` to `if`, and a spurious wake-up overfills the mailbox.
#include <pthread.h>

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
unsigned char letters;
unsigned long long delivered;

//@ ltl capacity: G letters <= 1
//@ ltl delivery: G (letters == 1 -> F letters == 0)

void *sender(void *unused) {
  for (;;) {
    pthread_mutex_lock(&lock);
    while (letters == 1) pthread_cond_wait(&changed, &lock);
    letters++;
    pthread_cond_signal(&changed);
    pthread_mutex_unlock(&lock);
  }
}

void *receiver(void *unused) {
  for (;;) {
    pthread_mutex_lock(&lock);
    while (letters == 0) pthread_cond_wait(&changed, &lock);
    letters--;
    pthread_cond_signal(&changed);
    pthread_mutex_unlock(&lock);
    delivered++;
  }
}

int main(void) {
  pthread_t a, b;
  pthread_create(&a, NULL, sender, NULL);
  pthread_create(&b, NULL, receiver, NULL);
  pthread_join(a, NULL);
  pthread_join(b, NULL);
  return 0;
}
