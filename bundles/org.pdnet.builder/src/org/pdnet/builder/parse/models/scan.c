/* Reading values from a string. */
#include <ctype.h>
#include <model.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#define EOF (-1)
#define LONGEST 64

/* Gives the length of the number that was read, or 0. */
static size_t number(const char *s, size_t width, char kind, int bytes, void *to) {
  char field[LONGEST], *end;
  size_t length = 0;
  for (; length < width && s[length] && !isspace(s[length]); length++) {
    if (length == LONGEST - 1) break;
    field[length] = s[length];
  }
  field[length] = 0;
  if (kind == 'f' || kind == 'g' || kind == 'e') {
    double value = bytes == sizeof(float) ? strtof(field, &end) : strtod(field, &end);
    if (to && end != field && bytes == sizeof(float)) *(float *)to = value;
    else if (to && end != field) *(double *)to = value;
  } else {
    int base = kind == 'x' ? 16 : kind == 'o' ? 8 : kind == 'i' ? 0 : 10;
    long long value = kind == 'd' || kind == 'i' ? strtoll(field, &end, base) : strtoull(field, &end, base);
    if (to && end != field) __pdnet_copy(to, &value, bytes);
  }
  /* scanf consumes the start of a prefix or exponent that strtol and strtod give back. */
  char unfinished = strchr("fge", kind) ? 'e' : strchr("xi", kind) ? 'x' : 0;
  if (end == field + LONGEST - 1 || (end != field && (*end | 32) == unfinished)) {
    __pdnet_unsupported("sscanf has no model for this number");
  }
  return end - field;
}

static size_t text(const char *s, size_t width, char kind, char *to) {
  size_t length = 0;
  for (char c; length < width && (c = s[length]) && (kind == 'c' || !isspace(c)); length++) {
    if (to) to[length] = c;
  }
  if (to && kind == 's') to[length] = 0;
  return length;
}

/* The format is just after a '['. Gives the end of that set, and whether a character is in it. */
static const char *set(const char *format, unsigned char c, int *accepted) {
  int negated = *format == '^', found = 0;
  const unsigned char *first = (const unsigned char *)format + negated, *at = first;
  for (; *at != ']' || at == first; at++) {
    if (!*at) __pdnet_unsupported("a set in the format of sscanf has no end");
    int range = *at == '-' && at != first && at[1] != ']' && at[-1] <= at[1];
    found |= range ? at[-1] <= c && c <= at[1] : *at == c;
  }
  *accepted = c && found != negated;
  return (const char *)at + 1;
}

static size_t span(const char *s, size_t width, const char **format, char *to) {
  size_t length = 0;
  int accepted;
  const char *end;
  for (; end = set(*format, s[length], &accepted), accepted && length < width; length++) {
    if (to) to[length] = s[length];
  }
  if (to && length) to[length] = 0;
  *format = end;
  return length;
}

int vsscanf(const char *start, const char *format, va_list arguments) {
  const char *s = start;
  int stored = 0;
  for (char c; (c = *format++);) {
    if (isspace(c) || (c == '%' && *format == '%')) {
      while (isspace(*s)) s++;
      if (c != '%') continue;
    }
    if (c != '%' || (*format == '%' && format++)) {
      if (*s != c) return *s || stored ? stored : EOF;
      s++;
      continue;
    }
    int skips = *format == '*', bytes = sizeof(int), longs = 0;
    size_t width = 0;
    for (format += skips; isdigit(*format); format++) width = 10 * width + *format - '0';
    while ((c = *format++) == 'h' || c == 'l' || c == 'z') {
      bytes = c == 'h' ? bytes / 2 : longs++ ? 8 : sizeof(long);
    }
    if (!c || !strchr(longs > 1 ? "diuxo" : longs ? "diuxofge" : "diuxofgecsn[", c)) {
      __pdnet_unsupported("sscanf has a model only for numbers, %c, %s, %[ and %n");
    }
    if (longs && strchr("fge", c)) bytes = sizeof(double);
    void *to = skips ? NULL : va_arg(arguments, void *);
    if (c == 'n') {
      int count = s - start;
      if (to) __pdnet_copy(to, &count, bytes);
      continue;
    }
    while (c != 'c' && c != '[' && isspace(*s)) s++;
    if (!*s) return stored ? stored : EOF;
    if (width == 0) width = c == 'c' ? 1 : -1;
    size_t length = c == '[' ? span(s, width, &format, to)
                  : c == 'c' || c == 's' ? text(s, width, c, to) : number(s, width, c, bytes, to);
    if (length == 0) break;
    s += length;
    stored += !skips;
  }
  return stored;
}

int sscanf(const char *s, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int stored = vsscanf(s, format, arguments);
  va_end(arguments);
  return stored;
}
