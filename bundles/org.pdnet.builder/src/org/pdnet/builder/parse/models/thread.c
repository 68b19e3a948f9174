#include <model.h>

extern int __pdnet_other_threads, __pdnet_threaded;
void __pdnet_set_ended(unsigned long, int);

/* The first int of the attributes is the detach state. */
int pthread_create(unsigned long *thread, const int *attributes, void *(*start)(void *), void *argument) {
#ifdef USES_DETACH_STATE
  int detached = attributes && *attributes;
#endif
  __pdnet_begin();
  unsigned long handle = __pdnet_spawn(start, argument);
  *thread = handle;
#ifdef USES_DETACH_STATE
  if (detached) __pdnet_detach(handle);
#endif
#if defined USES_ATEXIT && defined USES_THREAD_EXIT
  __pdnet_other_threads++;
#endif
#ifdef USES_CANCEL
  __pdnet_no_request(handle);
#endif
#ifdef USES_TRY_JOIN
  __pdnet_set_ended(handle, 0);
#endif
#ifdef USES_BLOCKS
  __pdnet_threaded = 1;
#endif
  __pdnet_end();
  return 0;
}

int pthread_join(unsigned long thread, void **result) {
#ifdef USES_CANCEL
  void *value = NULL;
  CANCELLABLE_STEP(value = __pdnet_join(thread))
#else
  void *value = __pdnet_join(thread);
#endif
  if (result) *result = value;
  return 0;
}

int pthread_detach(unsigned long thread) {
  __pdnet_detach(thread);
  return 0;
}

unsigned long pthread_self(void) { return __pdnet_self(); }
int pthread_equal(unsigned long one, unsigned long other) { return one == other; }
