/* Anonymous memory, as heap blocks of whole pages. */
#include <model.h>
#include <sys/mman.h>

#define PAGE 4096
#define MAPPINGS 16

static struct { size_t start, bytes; } mappings[MAPPINGS];

static size_t in_pages(size_t bytes) { return (bytes + PAGE - 1) / PAGE * PAGE; }

static int find(size_t start, size_t bytes) {
  int i = 0;
  while (i < MAPPINGS && (mappings[i].start != start || mappings[i].bytes != bytes)) i++;
  return i;
}

void *mmap(void *hint, size_t bytes, int protection, int flags, int descriptor, off_t offset) {
  int sharing = flags ^ MAP_ANONYMOUS;
  if (!bytes || protection != (PROT_READ | PROT_WRITE) || (sharing != MAP_PRIVATE && sharing != MAP_SHARED)) {
    __pdnet_unsupported("mmap has a model only for anonymous memory to read and write");
  }
  void *start = __pdnet_allocate(in_pages(bytes), 1);
  __pdnet_begin();
  int i = find(0, 0);
  if (i == MAPPINGS) __pdnet_unsupported("more than the limit of 16 mappings");
  mappings[i].start = (size_t)start;
  mappings[i].bytes = in_pages(bytes);
  __pdnet_end();
  return start;
}

int munmap(void *start, size_t bytes) {
  __pdnet_begin();
  int i = find((size_t)start, in_pages(bytes));
  if (i == MAPPINGS || !bytes) __pdnet_unsupported("munmap has a model only for a whole mapping");
  mappings[i].start = mappings[i].bytes = 0;
  __pdnet_free(start);
  __pdnet_end();
  return 0;
}
