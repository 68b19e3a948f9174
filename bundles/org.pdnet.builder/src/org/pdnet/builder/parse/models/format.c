/* The printf family, as far as it writes to memory or its result is used. */
#include <model.h>
#include <stdarg.h>

typedef unsigned long long widest;

enum { LEFT = 1, PLUS = 2, SPACE = 4, ALTERNATE = 8, ZEROS = 16, LONG = 32 };

#define LONGEST 64

size_t strnlen(const char *, size_t);
int __pdnet_fixed_point(char *end, double magnitude, int precision, int always_point);
int signbit(double);

struct output { char *to; size_t room, length; };
struct field { int flags, width, precision, bytes; };

static void put(struct output *out, char c) {
  if (out->length + 1 < out->room) out->to[out->length] = c;
  out->length++;
}

static void repeat(struct output *out, char c, int times) {
  while (times-- > 0) put(out, c);
}

/* The prefix has up to two characters, the first in its low byte. */
static void pad(struct output *out, struct field *field, int prefix, int zeros, const char *body, int length) {
  int blanks = field->width - (prefix > 0) - (prefix > 255) - zeros - length;
  if (blanks > 0 && (field->flags & (LEFT | ZEROS)) == ZEROS) {
    zeros += blanks;
    blanks = 0;
  }
  if (!(field->flags & LEFT)) repeat(out, ' ', blanks);
  for (; prefix; prefix >>= 8) put(out, prefix);
  repeat(out, '0', zeros);
  for (int i = 0; i < length; i++) put(out, body[i]);
  if (field->flags & LEFT) repeat(out, ' ', blanks);
}

static int sign(int flags, int negative) {
  return negative ? '-' : flags & PLUS ? '+' : flags & SPACE ? ' ' : 0;
}

/* Reads the flags, width, precision and size that follow a percent sign. */
static const char *read_field(const char *format, struct field *field, va_list *arguments) {
  int flags = 0, width = 0, precision = -1, bytes = sizeof(int);
  for (int flag = 1; flag; format += flag != 0) {
    char c = *format;
    flag = c == '-' ? LEFT : c == '+' ? PLUS : c == ' ' ? SPACE : c == '#' ? ALTERNATE : c == '0' ? ZEROS : 0;
    flags |= flag;
  }
  if (*format == '*') {
    format++;
    width = va_arg(*arguments, int);
    if (width < 0) flags |= LEFT, width = -width;
  }
  while (*format >= '0' && *format <= '9') width = width * 10 + (*format++ - '0');
  if (*format == '.') {
    precision = *++format == '*' ? (format++, va_arg(*arguments, int)) : 0;
    while (*format >= '0' && *format <= '9') precision = precision * 10 + (*format++ - '0');
  }
  for (int longs = 0;; format++) {
    char c = *format;
    if (c == 'h') bytes /= 2;
    else if (c == 'l') bytes = longs++ ? 8 : sizeof(long), flags |= LONG;
    else if (c == 'z' || c == 't') bytes = sizeof(size_t);
    else if (c == 'j') bytes = 8;
    else break;
  }
  *field = (struct field){flags, width, precision, bytes};
  return format;
}

static int format_into(struct output *out, const char *format, va_list *arguments) {
  char digits[LONGEST], *end = digits + LONGEST;
  for (char c; (c = *format++);) {
    if (c != '%') {
      put(out, c);
      continue;
    }
    struct field field;
    format = read_field(format, &field, arguments);
    c = *format++;
    int prefix = 0, zeros = 0, length = 0, unused = 64 - 8 * field.bytes;
    const char *body = NULL;
    if (c == 'd' || c == 'i' || c == 'u' || c == 'o' || c == 'x' || c == 'X') {
      widest value = field.bytes == 8 ? va_arg(*arguments, widest) : va_arg(*arguments, unsigned);
      value = value << unused >> unused;
      if (c == 'd' || c == 'i') {
        long long number = (long long)(value << unused) >> unused;
        prefix = sign(field.flags, number < 0);
        value = number < 0 ? -(widest)number : number;
      }
      unsigned base = c == 'o' ? 8 : (c | 32) == 'x' ? 16 : 10;
      if (base == 16 && value && field.flags & ALTERNATE) prefix = '0' | c << 8;
      for (; value; value /= base) {
        int digit = value % base;
        end[-++length] = digit < 10 ? '0' + digit : c - ('x' - 'a') + digit - 10;
      }
      zeros = (field.precision < 0 ? 1 : field.precision) - length;
      if (zeros <= 0) zeros = c == 'o' && field.flags & ALTERNATE;
      if (field.precision >= 0) field.flags &= ~ZEROS;
    } else if (c == 'f' || c == 'F') {
      double value = va_arg(*arguments, double);
      prefix = sign(field.flags, signbit(value));
      int precision = field.precision < 0 ? 6 : field.precision;
      length = __pdnet_fixed_point(end, value < 0 ? -value : value, precision, field.flags & ALTERNATE);
    } else if (c == 'c' && !(field.flags & LONG)) {
      end[-++length] = va_arg(*arguments, int);
    } else if (c == 's' && !(field.flags & LONG)) {
      body = va_arg(*arguments, const char *);
      length = strnlen(body, field.precision < 0 ? (size_t)-1 : field.precision);
    } else if (c == 'n' && field.bytes == sizeof(int)) {
      *va_arg(*arguments, int *) = out->length;
      continue;
    } else if (c == '%') {
      end[-++length] = '%';
    } else {
      __pdnet_unsupported("formatting has a model only for %d, %i, %u, %o, %x, %c, %s, %n and %f");
    }
    pad(out, &field, prefix, zeros, c == 's' ? body : end - length, length);
  }
  return out->length;
}

int vsnprintf(char *to, size_t room, const char *format, va_list arguments) {
  struct output out = {to, room, 0};
  va_list rest;
  va_copy(rest, arguments);
  size_t length = format_into(&out, format, &rest);
  va_end(rest);
  if (room > 0) to[length < room ? length : room - 1] = 0;
  return length;
}

int vsprintf(char *to, const char *format, va_list arguments) { return vsnprintf(to, -1, format, arguments); }

int vasprintf(char **result, const char *format, va_list arguments) {
  size_t room = vsnprintf(NULL, 0, format, arguments) + 1;
  return vsnprintf(*result = __pdnet_allocate(room, 0), room, format, arguments);
}

#define WITH_ARGUMENTS(call) \
  va_list arguments; \
  va_start(arguments, format); \
  int length = call; \
  va_end(arguments); \
  return length;
#define INTO(to, room) WITH_ARGUMENTS(vsnprintf(to, room, format, arguments))

int snprintf(char *to, size_t room, const char *format, ...) { INTO(to, room) }
int sprintf(char *to, const char *format, ...) { INTO(to, -1) }
int asprintf(char **result, const char *format, ...) { WITH_ARGUMENTS(vasprintf(result, format, arguments)) }

int printf(const char *format, ...) { INTO(NULL, 0) }
int fprintf(void *stream, const char *format, ...) { INTO(NULL, 0) }
int vprintf(const char *format, va_list arguments) { return vsnprintf(NULL, 0, format, arguments); }
int vfprintf(void *stream, const char *format, va_list arguments) { return vprintf(format, arguments); }

/* What _FORTIFY_SOURCE turns them into. An overflow is found as any other is. */
int __printf_chk(int level, const char *format, ...) { INTO(NULL, 0) }
int __fprintf_chk(void *stream, int level, const char *format, ...) { INTO(NULL, 0) }
int __sprintf_chk(char *to, int level, size_t size, const char *format, ...) { INTO(to, -1) }
int __snprintf_chk(char *to, size_t room, int level, size_t size, const char *format, ...) { INTO(to, room) }
