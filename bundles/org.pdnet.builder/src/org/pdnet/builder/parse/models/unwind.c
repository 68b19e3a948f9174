/* Cleanup handlers as the system's macros spell them in a .i file: each is behind a setjmp. */
#include <model.h>

struct buffer { long jump; struct buffer *outer; };
static _Thread_local struct buffer *innermost;
static _Thread_local void *result;

void longjmp(struct buffer *, int), pthread_exit(void *);

void __pthread_register_cancel(struct buffer *buffer) {
  buffer->outer = innermost;
  innermost = buffer;
}

void __pthread_unregister_cancel(struct buffer *buffer) { innermost = buffer->outer; }

void __pdnet_unwind(void *value) {
  struct buffer *buffer = innermost;
  if (!buffer) return;
  result = value;
  innermost = buffer->outer;
  longjmp(buffer, 1);
}

void __pthread_unwind_next(struct buffer *buffer) { pthread_exit(result); }
