/* Measuring, comparing and copying strings. Each byte is read once for each pass. */
#include <model.h>

typedef const unsigned char *text;

size_t strnlen(text s, size_t most) {
  size_t length = 0;
  while (length < most && s[length]) length++;
  return length;
}

size_t strlen(text s) {
  size_t length = 0;
  while (s[length]) length++;
  return length;
}

int strncmp(text a, text b, size_t most) {
  for (size_t i = 0; i < most; i++) {
    int x = a[i], y = b[i];
    if (x != y || !x) return x - y;
  }
  return 0;
}

int strcmp(text a, text b) { return strncmp(a, b, -1); }
int strcoll(text a, text b) { return strncmp(a, b, -1); }

int memcmp(text a, text b, size_t bytes) {
  for (size_t i = 0; i < bytes; i++) {
    int difference = a[i] - b[i];
    if (difference) return difference;
  }
  return 0;
}

int bcmp(text a, text b, size_t bytes) { return memcmp(a, b, bytes); }

char *stpcpy(char *to, text from) {
  while ((*to = *from++)) to++;
  return to;
}

char *strcpy(char *to, text from) {
  stpcpy(to, from);
  return to;
}

char *stpncpy(char *to, text from, size_t room) {
  size_t length = 0;
  for (char c; length < room && (c = from[length]); length++) to[length] = c;
  for (size_t i = length; i < room; i++) to[i] = 0;
  return to + length;
}

char *strncpy(char *to, text from, size_t room) {
  stpncpy(to, from, room);
  return to;
}

char *strcat(char *to, text from) {
  stpcpy(to + strlen((text)to), from);
  return to;
}

char *strncat(char *to, text from, size_t most) {
  char *end = to + strlen((text)to);
  for (char c; most > 0 && (c = *from++); most--) *end++ = c;
  *end = 0;
  return to;
}

char *strndup(text s, size_t most) {
  size_t length = strnlen(s, most);
  char *copy = __pdnet_allocate(length + 1, 1);
  for (size_t i = 0; i < length; i++) copy[i] = s[i];
  return copy;
}

char *strdup(text s) { return strndup(s, -1); }

size_t strxfrm(char *to, text from, size_t room) {
  size_t length = strlen(from);
  if (length < room) stpcpy(to, from);
  return length;
}
