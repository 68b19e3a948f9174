// Two cooks each need the pan and the knife.
// Right-click and choose "Check Concurrency".
#include <pthread.h>

//@ ltl dinner: F meals == 2

pthread_mutex_t pan = PTHREAD_MUTEX_INITIALIZER;
pthread_mutex_t knife = PTHREAD_MUTEX_INITIALIZER;
int meals;

void *ann(void *unused) {
  pthread_mutex_lock(&pan);
  pthread_mutex_lock(&knife);
  meals++;
  pthread_mutex_unlock(&knife);
  pthread_mutex_unlock(&pan);
  return NULL;
}

void *bob(void *unused) {
  pthread_mutex_lock(&knife);
  pthread_mutex_lock(&pan);
  meals++;
  pthread_mutex_unlock(&pan);
  pthread_mutex_unlock(&knife);
  return NULL;
}

int main(void) {
  pthread_t first, second;
  pthread_create(&first, NULL, ann, NULL);
  pthread_create(&second, NULL, bob, NULL);
  pthread_join(first, NULL);
  pthread_join(second, NULL);
  return 0;
}

// Each can hold what the other waits for.
// Repair: let bob take the pan first, as ann does.
