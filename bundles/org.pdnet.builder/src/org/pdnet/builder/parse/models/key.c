/* A key is never used twice, so a new one is null in every thread. */
#include <bits/errno.h>
#include <model.h>

#define KEYS 32
#define ROUNDS 4

static unsigned created;
static void (*destructors[KEYS])(void *);
static _Thread_local void *values[KEYS];

int pthread_key_create(unsigned *result, void (*destructor)(void *)) {
  __pdnet_begin();
  unsigned key = created++;
  if (key == KEYS) __pdnet_unsupported("more than the limit of 32 thread-specific keys");
  destructors[key] = destructor;
  __pdnet_end();
  *result = key;
  return 0;
}

int pthread_key_delete(unsigned key) {
  if (key >= KEYS) return EINVAL;
  ONE_STEP(destructors[key] = NULL)
  return 0;
}

void *pthread_getspecific(unsigned key) { return key < KEYS ? values[key] : NULL; }

int pthread_setspecific(unsigned key, void *value) {
  if (key >= KEYS) return EINVAL;
  values[key] = value;
  return 0;
}

void __pdnet_run_destructors(void) {
  int again = 1;
  for (int round = 0; again && round < ROUNDS; round++) {
    again = 0;
    unsigned keys;
    ONE_STEP(keys = created)
    for (unsigned key = 0; key < keys; key++) {
      void *value = values[key];
      if (!value) continue;
      void (*destructor)(void *);
      ONE_STEP(destructor = destructors[key])
      values[key] = NULL;
      if (destructor) {
        destructor(value);
        again = 1;
      }
    }
  }
}
