#include <model.h>
#include <wchar.h>

size_t wcslen(const wchar_t *s) {
  size_t length = 0;
  while (s[length]) length++;
  return length;
}

int wcsncmp(const wchar_t *a, const wchar_t *b, size_t most) {
  for (size_t i = 0; i < most; i++) {
    wchar_t x = a[i], y = b[i];
    if (x != y || !x) return (x > y) - (x < y);
  }
  return 0;
}

int wcscmp(const wchar_t *a, const wchar_t *b) { return wcsncmp(a, b, -1); }

wchar_t *wcscpy(wchar_t *to, const wchar_t *from) {
  for (size_t i = 0; (to[i] = from[i]);) i++;
  return to;
}

wchar_t *wcscat(wchar_t *to, const wchar_t *from) {
  wcscpy(to + wcslen(to), from);
  return to;
}

wchar_t *wcschr(const wchar_t *s, wchar_t wanted) {
  for (;; s++) {
    wchar_t c = *s;
    if (c == wanted) return (wchar_t *)s;
    if (!c) return NULL;
  }
}
