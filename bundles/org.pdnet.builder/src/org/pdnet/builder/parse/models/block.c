/* Copying and filling. Where another thread could watch, each byte is read and written in a step
 * of its own; elsewhere the whole block is one action. */
#include <model.h>

/* Set once a second thread has started. */
int __pdnet_threaded;

static int threaded(void) {
#ifdef USES_BLOCKS
  int started;
  ONE_STEP(started = __pdnet_threaded)
  return started;
#else
  return 1;
#endif
}

/* Through a byte of our own, as a plain assignment would give an indeterminate one a value. */
static void copy_byte(char *to, const char *from) {
  char byte;
  __pdnet_copy(&byte, from, 1);
  __pdnet_copy(to, &byte, 1);
}

void *memcpy(void *to, const void *from, size_t bytes) {
  if ((__pdnet_may_be_shared(to) || __pdnet_may_be_shared(from)) && threaded()) {
    for (size_t i = 0; i < bytes; i++) copy_byte((char *)to + i, (const char *)from + i);
  } else {
    __pdnet_copy(to, from, bytes);
  }
  return to;
}

void *memmove(void *to, const void *from, size_t bytes) {
  if ((__pdnet_may_be_shared(to) || __pdnet_may_be_shared(from)) && threaded()) {
    int backwards = (size_t)to - (size_t)from < bytes;
    for (size_t done = 0; done < bytes; done++) {
      size_t i = backwards ? bytes - 1 - done : done;
      copy_byte((char *)to + i, (const char *)from + i);
    }
  } else {
    __pdnet_copy(to, from, bytes);
  }
  return to;
}

void *memset(void *to, int value, size_t bytes) {
  if (__pdnet_may_be_shared(to) && threaded()) {
    for (size_t i = 0; i < bytes; i++) ((char *)to)[i] = value;
  } else {
    __pdnet_fill(to, value, bytes);
  }
  return to;
}

void *mempcpy(void *to, const void *from, size_t bytes) { return (char *)memcpy(to, from, bytes) + bytes; }
void bcopy(const void *from, void *to, size_t bytes) { memmove(to, from, bytes); }
void bzero(void *to, size_t bytes) { memset(to, 0, bytes); }
void explicit_bzero(void *to, size_t bytes) { memset(to, 0, bytes); }
