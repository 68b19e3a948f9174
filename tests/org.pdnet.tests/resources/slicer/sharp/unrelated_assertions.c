// holds, weak: G F beat == 1
// holds, weak: G beat <= 1
// violated, weak: F G beat == 1
#include <assert.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

pthread_mutex_t lock;
unsigned long served;
int beat, slot[4];
void *server(void *arg) {
  for (;;) {
    if (pthread_mutex_lock(&lock) != 0) abort();
    unsigned index = served++ % 4;
    assert(index < 4);
    slot[index]++;
    char *buffer = malloc(16);
    assert(buffer != NULL);
    free(buffer);
    int error = pthread_mutex_unlock(&lock);
    assert(error == 0);
  }
}
int main(void) {
  pthread_t t;
  if (pthread_create(&t, 0, server, 0) != 0) { perror("create"); exit(1); }
  for (;;) beat = !beat;
}
