/* Standard input and random numbers are inputs. */
#include <model.h>
#include <stdarg.h>

#define EOF (-1)
#define RAND_MAX 2147483647
#define LONGEST 9223372036854775807LL

extern void *stdin;

int rand(void) { return __pdnet_choose(0, RAND_MAX); }
long random(void) { return rand(); }
long lrand48(void) { return rand(); }
long mrand48(void) { return __pdnet_choose(-RAND_MAX - 1, RAND_MAX); }
double drand48(void) { return __pdnet_choose(0, (1LL << 48) - 1) * 0x1p-48; }
void srand(unsigned seed) {}
void srandom(unsigned seed) {}
void srand48(long seed) {}

/* The next seed is indeterminate, so it costs nothing unless the program reads it. */
int rand_r(unsigned *seed) {
  unsigned next;
  __pdnet_copy(seed, &next, sizeof next);
  return rand();
}

int getchar(void) { return __pdnet_choose(0, 1) ? EOF : __pdnet_choose(0, 255); }

static void check_readable(void *stream) {
  if (stream != stdin) __pdnet_unsupported("of streams, only standard input can be read");
}

int getc(void *stream) { return check_readable(stream), getchar(); }
int fgetc(void *stream) { return getc(stream); }

/* The input may end, or fail to match, before any conversion. */
static int scan(const char *format, va_list arguments) {
  int stored = 0;
  for (char c; (c = *format++);) {
    if (c != '%') continue;
    int bytes = sizeof(int);
    for (int longs = 0; (c = *format++) == 'h' || c == 'l' || c == 'z';) {
      bytes = c == 'h' ? bytes / 2 : longs++ ? 8 : sizeof(long);
    }
    if (c != 'd' && c != 'i' && c != 'u' && c != 'x' && c != 'o' && c != 'c') {
      __pdnet_unsupported("scanf has a model only for integers and single characters");
    }
    if (__pdnet_choose(0, 1)) return stored == 0 && (c == 'c' || __pdnet_choose(0, 1)) ? EOF : stored;
    void *to = va_arg(arguments, void *);
    if (c == 'c' || bytes == 1) *(char *)to = __pdnet_choose(-128, 127);
    else if (bytes == 2) *(short *)to = __pdnet_choose(-32768, 32767);
    else if (bytes == 4) *(int *)to = mrand48();
    else *(long long *)to = __pdnet_choose(-LONGEST - 1, LONGEST);
    stored++;
  }
  return stored;
}

#define SCAN \
  va_list arguments; \
  va_start(arguments, format); \
  int stored = scan(format, arguments); \
  va_end(arguments); \
  return stored;

int scanf(const char *format, ...) { SCAN }
int fscanf(void *stream, const char *format, ...) { check_readable(stream); SCAN }
