/* Named semaphores. No other process has made one, and closing one keeps it alive. */
#include <bits/errno.h>
#include <fcntl.h>
#include <model.h>
#include <semaphore.h>
#include <stdarg.h>
#include <string.h>

#define NAMES 16

static struct { char *name; sem_t *semaphore; } named[NAMES];

/* Gives the index of a name, or with none, that of a free entry; or else NAMES. */
static int find(const char *name) {
  int i = 0;
  while (i < NAMES && (name && named[i].name ? strcmp(name, named[i].name) : name != named[i].name)) i++;
  return i;
}

sem_t *sem_open(const char *name, int flags, ...) {
  unsigned value = 0;
  if (flags & O_CREAT) {
    va_list arguments;
    va_start(arguments, flags);
    va_arg(arguments, int);
    value = va_arg(arguments, unsigned);
    va_end(arguments);
  }
  sem_t *result = SEM_FAILED;
  __pdnet_begin();
  int i = find(name);
  if (i < NAMES) {
    if (flags & O_CREAT && flags & O_EXCL) SET_ERRNO(EEXIST);
    else result = named[i].semaphore;
  } else if (!(flags & O_CREAT)) {
    SET_ERRNO(ENOENT);
  } else if ((int)value < 0) {
    SET_ERRNO(EINVAL);
  } else {
    i = find(NULL);
    if (i == NAMES) __pdnet_unsupported("more than the limit of 16 named semaphores");
    named[i].name = strdup(name);
    named[i].semaphore = result = __pdnet_allocate(sizeof(sem_t), 1);
    result->__value = value;
  }
  __pdnet_end();
  return result;
}

int sem_close(sem_t *semaphore) {
  TOUCH(semaphore)
  return 0;
}

int sem_unlink(const char *name) {
  __pdnet_begin();
  int i = find(name);
  if (i < NAMES) named[i].name = NULL;
  __pdnet_end();
  if (i < NAMES) return 0;
  SET_ERRNO(ENOENT);
  return -1;
}
