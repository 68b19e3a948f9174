/* Only the detach state and a mutex's type change what can happen. Real-time policies and robust
 * mutexes would too, and have no model. */
#include <bits/errno.h>
#include <model.h>

#define STACK_MIN 16384

struct thread_attributes { int detached; size_t stack; };

int pthread_attr_init(struct thread_attributes *attributes) {
  __pdnet_fill(attributes, 0, sizeof *attributes);
  return 0;
}

int pthread_attr_setdetachstate(struct thread_attributes *attributes, unsigned state) {
  if (state > 1) return EINVAL;
  attributes->detached = state;
  return 0;
}

int pthread_attr_getdetachstate(const struct thread_attributes *attributes, int *state) {
  *state = attributes->detached;
  return 0;
}

int pthread_attr_setstacksize(struct thread_attributes *attributes, size_t bytes) {
  if (bytes < STACK_MIN) return EINVAL;
  attributes->stack = bytes;
  return 0;
}

int pthread_attr_getstacksize(const struct thread_attributes *attributes, size_t *bytes) {
  *bytes = attributes->stack ? attributes->stack : __pdnet_choose(STACK_MIN, 1 << 30);
  return 0;
}

int pthread_attr_setschedpolicy(void *attributes, int policy) {
  if (policy != 0) __pdnet_unsupported("real-time scheduling policies have no model");
  return 0;
}

int pthread_attr_getschedpolicy(const void *attributes, int *policy) { return *policy = 0; }
int pthread_attr_getschedparam(const void *attributes, int *priority) { return *priority = 0; }
int pthread_attr_getscope(const void *attributes, int *scope) { return *scope = 0; }
int pthread_getschedparam(unsigned long thread, int *policy, int *priority) { return *policy = *priority = 0; }
int sched_get_priority_min(int policy) { return policy == 1 || policy == 2; }
int sched_get_priority_max(int policy) { return 99 * sched_get_priority_min(policy); }

int pthread_rwlockattr_setkind_np(void *attributes, unsigned kind) {
  if (kind > 1) __pdnet_unsupported("read-write locks that prefer writers have no model");
  return 0;
}

int pthread_mutexattr_init(int *type) { return *type = 0; }

int pthread_mutexattr_settype(int *type, unsigned wanted) {
  if (wanted > 3) return EINVAL;
  *type = wanted;
  return 0;
}

int pthread_mutexattr_gettype(const int *type, int *result) {
  *result = *type;
  return 0;
}

int pthread_attr_destroy(void *attributes) { return 0; }
int pthread_attr_setguardsize(void *attributes, size_t bytes) { return 0; }
int pthread_attr_setscope(void *attributes, int scope) { return scope == 0 ? 0 : ENOTSUP; }
int pthread_attr_setinheritsched(void *attributes, int inherit) { return 0; }
int pthread_attr_setschedparam(void *attributes, const int *priority) { return *priority ? EINVAL : 0; }
int pthread_attr_setaffinity_np(void *attributes, size_t bytes, const void *cpus) { return 0; }
int pthread_setaffinity_np(unsigned long thread, size_t bytes, const void *cpus) { return 0; }
int sched_setaffinity(int process, size_t bytes, const void *cpus) { return 0; }
int pthread_setname_np(unsigned long thread, const char *name) { return 0; }
int pthread_setconcurrency(int level) { return level < 0 ? EINVAL : 0; }
int pthread_mutexattr_destroy(void *attributes) { return 0; }
int pthread_mutexattr_setpshared(void *attributes, int shared) { return 0; }
int pthread_mutexattr_setprotocol(void *attributes, int protocol) { return 0; }
int pthread_condattr_init(void *attributes) { return 0; }
int pthread_condattr_destroy(void *attributes) { return 0; }
int pthread_condattr_setclock(void *attributes, int clock) { return 0; }
int pthread_condattr_setpshared(void *attributes, int shared) { return 0; }
int pthread_rwlockattr_init(void *attributes) { return 0; }
int pthread_rwlockattr_destroy(void *attributes) { return 0; }
int pthread_rwlockattr_setpshared(void *attributes, int shared) { return 0; }
int pthread_barrierattr_init(void *attributes) { return 0; }
int pthread_barrierattr_destroy(void *attributes) { return 0; }
int pthread_barrierattr_setpshared(void *attributes, int shared) { return 0; }
