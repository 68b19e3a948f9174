/* What output gives back, where that is used. It always succeeds. */
#include <model.h>

size_t strlen(const char *);

int puts(const char *s) { return strlen(s) + 1; }
int fputs(const char *s, void *stream) { return 1; }
int putchar(int c) { return (unsigned char)c; }
int putc(int c, void *stream) { return (unsigned char)c; }
int fputc(int c, void *stream) { return (unsigned char)c; }
int _IO_putc(int c, void *stream) { return (unsigned char)c; }
size_t fwrite(const void *from, size_t size, size_t count, void *stream) { return size ? count : 0; }
int fflush(void *stream) { return 0; }
int setvbuf(void *stream, char *buffer, int mode, size_t bytes) { return 0; }
void setbuf(void *stream, char *buffer) {}
void setlinebuf(void *stream) {}
void perror(const char *s) {}

__PTRDIFF_TYPE__ write(int descriptor, const void *from, size_t bytes) {
  if (descriptor != 1 && descriptor != 2) {
    __pdnet_unsupported("write has a model only for standard output and standard error");
  }
  return bytes;
}

/* Some text, whose characters are inputs. */
char *strerror(int number) {
  char *text = __pdnet_allocate(50, 0);
  text[0] = __pdnet_choose('A', 'Z');
  text[49] = 0;
  return text;
}
