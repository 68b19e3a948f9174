/* What _FORTIFY_SOURCE turns the string functions into. An overflow is found as any other is. */
#include <string.h>

size_t __builtin_object_size(const void *object, int type) { return type & 2 ? 0 : -1; }
size_t __builtin_dynamic_object_size(const void *object, int type) { return type & 2 ? 0 : -1; }

void *__memcpy_chk(void *to, const void *from, size_t n, size_t size) { return memcpy(to, from, n); }
void *__memmove_chk(void *to, const void *from, size_t n, size_t size) { return memmove(to, from, n); }
void *__memset_chk(void *to, int value, size_t n, size_t size) { return memset(to, value, n); }
char *__strcpy_chk(char *to, const char *from, size_t size) { return strcpy(to, from); }
char *__stpcpy_chk(char *to, const char *from, size_t size) { return stpcpy(to, from); }
char *__strcat_chk(char *to, const char *from, size_t size) { return strcat(to, from); }
char *__strncpy_chk(char *to, const char *from, size_t n, size_t size) { return strncpy(to, from, n); }
char *__strncat_chk(char *to, const char *from, size_t n, size_t size) { return strncat(to, from, n); }
