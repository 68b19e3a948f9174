/* What output gives back, where that is used. It always succeeds. */
#include <model.h>

size_t strlen(const char *);

int puts(const char *s) { return strlen(s) + 1; }
int fputs(const char *s, void *stream) { return strlen(s), 1; }
int putchar(int c) { return (unsigned char)c; }
int putc(int c, void *stream) { return (unsigned char)c; }
int fputc(int c, void *stream) { return (unsigned char)c; }
int _IO_putc(int c, void *stream) { return (unsigned char)c; }
int fflush(void *stream) { return 0; }
int setvbuf(void *stream, char *buffer, int mode, size_t bytes) { return 0; }
void setbuf(void *stream, char *buffer) {}
void setlinebuf(void *stream) {}
void perror(const char *s) {}

size_t fwrite(const void *from, size_t size, size_t count, void *stream) {
  char copy[size * count + 1];
  __pdnet_copy(copy, from, size * count);
  return size ? count : 0;
}

size_t fwrite_unlocked(const void *from, size_t size, size_t count, void *stream) {
  return fwrite(from, size, count, stream);
}

/* Some text, whose characters are inputs. */
char *strerror(int number) {
  char *text = __pdnet_allocate(50, 0);
  text[0] = __pdnet_choose('A', 'Z');
  text[49] = 0;
  return text;
}
