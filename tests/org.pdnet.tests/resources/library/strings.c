#define _GNU_SOURCE
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define SIGN(n) ({ int sign = (n); (sign > 0) - (sign < 0); })
#define AT(found) ({ const char *at = (found); at ? at - a : -1; })

static const char *const words[] = {"", "a", "abcab", "AbC", ", a,,b\xff", "ca"};

static unsigned hash(const char *s, int length) {
  unsigned h = 0;
  while (length--) h = h * 31 + *s++;
  return h;
}

static void pair(const char *a, const char *b) {
  size_t n = strlen(b);
  SEE(SIGN(strcmp(a, b)) + 3 * SIGN(strncmp(a, b, 2)) + 9 * SIGN(strcasecmp(a, b)));
  SEE(AT(strstr(a, b)));
  SEE(AT(strcasestr(a, b)));
  SEE(AT(strpbrk(a, b)));
  SEE(AT(strchr(a, *b)) + 16 * AT(strrchr(a, *b)) + 256 * AT(strchrnul(a, *b)));
  SEE(AT(memchr(a, *b, strlen(a))) + 16 * AT(memrchr(a, *b, strlen(a))));
  SEE(AT(memmem(a, strlen(a), b, n)));
  SEE(strspn(a, b) + 16 * strcspn(a, b) + 256 * strnlen(a, n));
  char buffer[24];
  memset(buffer, '#', sizeof buffer);
  strncpy(buffer + 16, a, n);
  strncat(strcat(strcpy(buffer, a), "-"), b, 3);
  memmove(buffer + 1, buffer, n);
  SEE(hash(buffer, sizeof buffer));
  char *copy = strdup(a), *rest = copy;
  for (char *token; (token = strsep(&rest, b));) SEE(token - copy);
  strcpy(copy, a);
  for (char *token = strtok(copy, b); token; token = strtok(NULL, b)) SEE(token - copy + 16 * strlen(token));
  free(copy);
}

void test(void) {
  for (int i = 0; i < 36; i++) pair(words[i / 6], words[i % 6]);
  for (int c = -1; c < 130; c++) {
    SEE(!isalnum(c) | !isalpha(c) << 1 | !isblank(c) << 2 | !iscntrl(c) << 3 | !isdigit(c) << 4 |
        !isgraph(c) << 5 | !islower(c) << 6 | !isprint(c) << 7 | !ispunct(c) << 8 |
        !isspace(c) << 9 | !isupper(c) << 10 | !isxdigit(c) << 11 | (tolower(c) & 255) << 12 |
        (toupper(c) & 255) << 20);
  }
  SEE(SIGN(memcmp("a\0\x80", "a\0\x01", 3)));
  SEE(wcslen(L"four") + SIGN(wcscmp(L"a", L"b")));
}
