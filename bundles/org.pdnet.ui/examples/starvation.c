// Two people share a microphone. Does the shy
// one ever get to speak?
#include <pthread.h>

//@ ltl heard: G (at(asks) -> F at(speaks))
//@ ltl one_voice: G voices <= 1

pthread_mutex_t mic = PTHREAD_MUTEX_INITIALIZER;
int voices;

void *loud(void *unused) {
  for (;;) {
    pthread_mutex_lock(&mic);
    voices++;
    voices--;
    pthread_mutex_unlock(&mic);
  }
}

void *shy(void *unused) {
asks:
  pthread_mutex_lock(&mic);
speaks:
  voices++;
  voices--;
  pthread_mutex_unlock(&mic);
  return NULL;
}

int main(void) {
  pthread_t first, second;
  pthread_create(&first, NULL, loud, NULL);
  pthread_create(&second, NULL, shy, NULL);
  pthread_join(second, NULL);
  return 0;
}

// A mutex promises no turns, so loud can win it
// every time. With strong fairness (Preferences,
// PDNet) shy is heard in the end.
