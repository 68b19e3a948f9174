// holds, weak: G F beat == 1
// holds, weak: G beat <= 1
// holds, weak: deadlock
// violated, weak: F G beat == 1
#include <pthread.h>
#include <semaphore.h>

pthread_rwlock_t table_lock;
sem_t slots;
pthread_spinlock_t spin;
unsigned long version, jobs, spins;
int beat;
void *writer(void *arg) {
  for (;;) {
    pthread_rwlock_wrlock(&table_lock);
    version++;
    pthread_rwlock_unlock(&table_lock);
    sem_wait(&slots);
    jobs++;
    sem_post(&slots);
    pthread_spin_lock(&spin);
    spins++;
    pthread_spin_unlock(&spin);
  }
}
int main(void) {
  pthread_t t[2];
  sem_init(&slots, 0, 1);
  pthread_spin_init(&spin, 0);
  for (int i = 0; i < 2; i++) pthread_create(&t[i], 0, writer, 0);
  for (;;) beat = !beat;
}
