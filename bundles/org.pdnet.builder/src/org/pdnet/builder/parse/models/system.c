/* What the program may ask about its process and machine. An answer is an input, and is kept. */
#include <model.h>
#include <stdarg.h>
#include <sys/syscall.h>

#define PAGE_SIZE 30
#define PROCESSORS 83
#define PROCESSORS_ONLINE 84

long __pdnet_futex(int *, int, int, va_list);

int getpid(void) {
  static int process;
  int id;
  ONE_STEP(if (!process) process = __pdnet_choose(1, 1 << 22); id = process)
  return id;
}

int gettid(void) { return getpid() + __pdnet_self() - 1; }

long syscall(long number, ...) {
  if (number == SYS_gettid) return gettid();
  if (number != SYS_futex) __pdnet_unsupported("syscall has a model only for SYS_gettid and SYS_futex");
  va_list arguments;
  va_start(arguments, number);
  int *word = va_arg(arguments, int *), operation = va_arg(arguments, int), value = va_arg(arguments, int);
  long result = __pdnet_futex(word, operation, value, arguments);
  va_end(arguments);
  return result;
}

int get_nprocs(void) {
  static int processors;
  int count;
  ONE_STEP(if (!processors) processors = __pdnet_choose(1, 1024); count = processors)
  return count;
}

int sched_getcpu(void) {
  int cpu = __pdnet_choose(0, 1023), count = get_nprocs();
  return cpu < count ? cpu : 0;
}

int getpagesize(void) { return 4096; }

long sysconf(int name) {
  if (name == PAGE_SIZE) return getpagesize();
  if (name != PROCESSORS && name != PROCESSORS_ONLINE) {
    __pdnet_unsupported("sysconf has a model only for the page size and the number of processors");
  }
  return get_nprocs();
}

char *program_invocation_name = "program", *program_invocation_short_name = "program";

/* A program has no arguments, and so no options. */
char *optarg;
int optind = 1, opterr = 1, optopt = '?';

int getopt(int count, char *const *arguments, const char *options) {
  if (count > 1) __pdnet_unsupported("getopt has a model only for a program with no arguments");
  return -1;
}

int getopt_long(int count, char *const *arguments, const char *options, const void *names, int *index) {
  return getopt(count, arguments, options);
}

void *__builtin_assume_aligned(const void *pointer, size_t alignment, ...) { return (void *)pointer; }
