/* Searching in strings, and splitting them. */
#include <model.h>

int tolower(int), memcmp(const void *, const void *, size_t);

void *memchr(const unsigned char *s, int wanted, size_t bytes) {
  for (size_t i = 0; i < bytes; i++) {
    if (s[i] == (unsigned char)wanted) return (void *)(s + i);
  }
  return NULL;
}

void *memrchr(const unsigned char *s, int wanted, size_t bytes) {
  while (bytes-- > 0) {
    if (s[bytes] == (unsigned char)wanted) return (void *)(s + bytes);
  }
  return NULL;
}

void *memccpy(char *to, const char *from, int last, size_t bytes) {
  for (size_t i = 0; i < bytes; i++) {
    if ((to[i] = from[i]) == (char)last) return to + i + 1;
  }
  return NULL;
}

void *memmem(const char *s, size_t bytes, const void *part, size_t length) {
  for (size_t i = 0; i + length <= bytes; i++) {
    if (memcmp(s + i, part, length) == 0) return (void *)(s + i);
  }
  return NULL;
}

char *strchr(const char *s, int wanted) {
  for (;; s++) {
    char c = *s;
    if (c == (char)wanted) return (char *)s;
    if (!c) return NULL;
  }
}

char *strchrnul(const char *s, int wanted) {
  for (char c; (c = *s) && c != (char)wanted;) s++;
  return (char *)s;
}

char *strrchr(const char *s, int wanted) {
  const char *found = NULL;
  for (;; s++) {
    char c = *s;
    if (c == (char)wanted) found = s;
    if (!c) return (char *)found;
  }
}

static char *find(const char *s, const char *part, int any_case) {
  for (;; s++) {
    for (size_t i = 0;; i++) {
      unsigned char wanted = part[i];
      if (!wanted) return (char *)s;
      unsigned char c = s[i];
      if (!c) return NULL;
      if (any_case ? tolower(c) != tolower(wanted) : c != wanted) break;
    }
  }
}

char *strstr(const char *s, const char *part) { return find(s, part, 0); }
char *strcasestr(const char *s, const char *part) { return find(s, part, 1); }

int strncasecmp(const unsigned char *a, const unsigned char *b, size_t most) {
  for (size_t i = 0; i < most; i++) {
    int x = tolower(a[i]), y = tolower(b[i]);
    if (x != y || !x) return x - y;
  }
  return 0;
}

int strcasecmp(const unsigned char *a, const unsigned char *b) { return strncasecmp(a, b, -1); }

size_t strspn(const char *s, const char *set) {
  size_t length = 0;
  for (char c; (c = s[length]) && strchr(set, c);) length++;
  return length;
}

size_t strcspn(const char *s, const char *set) {
  size_t length = 0;
  while (!strchr(set, s[length])) length++;
  return length;
}

char *strpbrk(const char *s, const char *set) {
  s += strcspn(s, set);
  return *s ? (char *)s : NULL;
}

char *strsep(char **rest, const char *separators) {
  char *token = *rest;
  if (!token) return NULL;
  char *end = strpbrk(token, separators);
  if (end) *end++ = 0;
  *rest = end;
  return token;
}

char *strtok_r(char *s, const char *separators, char **rest) {
  if (!s) s = *rest;
  s += strspn(s, separators);
  char *end = s + strcspn(s, separators);
  if (*end) *end++ = 0;
  *rest = end;
  return end == s ? NULL : s;
}

char *strtok(char *s, const char *separators) {
  static char *strtok_position;
  return strtok_r(s, separators, &strtok_position);
}
