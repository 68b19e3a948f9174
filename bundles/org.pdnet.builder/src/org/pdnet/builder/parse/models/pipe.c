/* Descriptors: pipes between threads, standard output and standard error. */
#include <model.h>

#define PIPES 8
#define ROOM 64
#define FIRST 3
#define READING 0
#define WRITING 1

typedef __PTRDIFF_TYPE__ ssize_t;

void pthread_testcancel(void);

static struct pipe { char open[2]; size_t length; char bytes[ROOM]; } pipes[PIPES];
static int made;

int pipe(int ends[2]) {
  __pdnet_begin();
  int i = made++;
  if (i == PIPES) __pdnet_unsupported("more than the limit of 8 pipes");
  pipes[i].open[READING] = pipes[i].open[WRITING] = 1;
  __pdnet_end();
  ends[READING] = FIRST + 2 * i + READING;
  ends[WRITING] = FIRST + 2 * i + WRITING;
  return 0;
}

static struct pipe *open_end(unsigned descriptor, int end) {
  unsigned i = descriptor - FIRST;
  if (i >= 2 * PIPES || i % 2 != end || !pipes[i / 2].open[end]) {
    __pdnet_unsupported("of descriptors, only open pipes and writing to 1 and 2 have a model");
  }
  return pipes + i / 2;
}

int close(unsigned descriptor) {
  int end = (descriptor - FIRST) % 2;
  ONE_STEP(open_end(descriptor, end)->open[end] = 0)
  return 0;
}

ssize_t write(int descriptor, const void *from, size_t bytes) {
  pthread_testcancel();
  char copy[bytes + 1];
  __pdnet_copy(copy, from, bytes);
  if (descriptor == 1 || descriptor == 2) return bytes;
  __pdnet_begin();
  struct pipe *pipe = open_end(descriptor, WRITING);
  if (!pipe->open[READING]) __pdnet_unsupported("a write raises SIGPIPE, which has no model");
  if (bytes > ROOM - pipe->length) __pdnet_unsupported("more than the limit of 64 bytes in a pipe");
  __pdnet_copy(pipe->bytes + pipe->length, copy, bytes);
  pipe->length += bytes;
  __pdnet_end();
  return bytes;
}

static size_t take(struct pipe *pipe, char *to, size_t most) {
  __pdnet_await(pipe->length > 0 || !pipe->open[WRITING] || most == 0, pipe);
  size_t bytes = most < pipe->length ? most : pipe->length;
  pipe->length -= bytes;
  __pdnet_copy(to, pipe->bytes, bytes);
  __pdnet_copy(pipe->bytes, pipe->bytes + bytes, pipe->length);
  __pdnet_fill(pipe->bytes + pipe->length, 0, bytes);
  return bytes;
}

ssize_t read(int descriptor, void *to, size_t most) {
  char copy[ROOM];
  size_t bytes = 0;
  CANCELLABLE_STEP(bytes = take(open_end(descriptor, READING), copy, most))
  __pdnet_copy(to, copy, bytes);
  return bytes;
}

/* With no descriptors, it only sleeps. */
int select(int count, void *reading, void *writing, void *failing, long *timeout) {
  if (count || !timeout) __pdnet_unsupported("select has a model only as a way to sleep");
  timeout[0] = timeout[1] = 0;
  return 0;
}
