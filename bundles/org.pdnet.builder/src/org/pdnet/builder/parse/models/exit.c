/* The less common ways to end. */
#include <model.h>

#define HANDLERS 32

void abort(void), exit(int), __assert_fail(const char *, const char *, unsigned, const char *);

int __pdnet_other_threads;
static void (*handlers[HANDLERS])(void);
static int registered;

int atexit(void (*handler)(void)) {
  __pdnet_begin();
  if (registered == HANDLERS) __pdnet_unsupported("more than the limit of 32 atexit handlers");
  handlers[registered++] = handler;
  __pdnet_end();
  return 0;
}

void __pdnet_run_atexit(void) {
  for (;;) {
    void (*handler)(void);
    ONE_STEP(handler = registered ? handlers[--registered] : NULL)
    if (!handler) return;
    handler();
  }
}

void _exit(int status) { abort(); }
void _Exit(int status) { abort(); }
void quick_exit(int status) { abort(); }
void __builtin_trap(void) { abort(); }
void __builtin_unreachable(void) { __pdnet_unsupported("__builtin_unreachable is reached"); }

void err(int status, const char *format, ...) { exit(status); }
void errx(int status, const char *format, ...) { exit(status); }

void error(int status, int number, const char *format, ...) {
  if (status) exit(status);
}

/* For programs that call assert without its header. */
void assert(_Bool condition) {
  if (!condition) __assert_fail(0, 0, 0, 0);
}

void __assert(const char *text, const char *file, int line) { __assert_fail(0, 0, 0, 0); }
