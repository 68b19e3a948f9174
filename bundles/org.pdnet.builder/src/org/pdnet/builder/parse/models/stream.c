/* The standard streams, and files that are only written. Each is just its recursive lock. */
#include <bits/errno.h>
#include <bits/pthread.h>
#include <model.h>

static pthread_mutex_t streams[3] = {{.__kind = 1}, {.__kind = 1}, {.__kind = 1}};
void *stdin = streams, *stdout = streams + 1, *stderr = streams + 2;

void flockfile(void *stream) { __pdnet_lock(stream, 1); }
void funlockfile(void *stream) { __pdnet_unlock(stream); }

static int is_standard(void *stream) { return stream == streams || stream == streams + 1 || stream == streams + 2; }

/* The program may lack the permission. */
void *fopen(const char *path, const char *mode) {
  char first;
  __pdnet_copy(&first, path, 1);
  if ((*mode != 'w' && *mode != 'a') || mode[1 + (mode[1] == 'b')]) {
    __pdnet_unsupported("fopen has a model only for writing and appending");
  }
  if (__pdnet_choose(0, 1)) {
    SET_ERRNO(EACCES);
    return NULL;
  }
  pthread_mutex_t *stream = __pdnet_allocate(sizeof *stream, 1);
  stream->__kind = 1;
  return stream;
}

int fclose(void *stream) {
  TOUCH(stream)
  if (!is_standard(stream)) __pdnet_free(stream);
  return 0;
}

int fileno(pthread_mutex_t *stream) {
  if (!is_standard(stream)) __pdnet_unsupported("fileno has a model only for the standard streams");
  return stream - streams;
}
