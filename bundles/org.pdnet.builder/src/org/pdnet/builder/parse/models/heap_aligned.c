/* Every object's address is a multiple of a page. */
#include <bits/errno.h>
#include <model.h>

#define PAGE 4096

void *realloc(void *, size_t);

void *aligned_alloc(size_t alignment, size_t bytes) {
  if (alignment > PAGE) __pdnet_unsupported("an alignment above the limit of 4096 bytes");
  return __pdnet_allocate(bytes, 0);
}

void *memalign(size_t alignment, size_t bytes) { return aligned_alloc(alignment, bytes); }
void *valloc(size_t bytes) { return __pdnet_allocate(bytes, 0); }

int posix_memalign(void **result, size_t alignment, size_t bytes) {
  if (alignment < sizeof(void *) || alignment & (alignment - 1)) return EINVAL;
  *result = aligned_alloc(alignment, bytes);
  return 0;
}

void *reallocarray(void *old, size_t count, size_t size) {
  if (size && count > (size_t)-1 / size) {
    SET_ERRNO(ENOMEM);
    return NULL;
  }
  return realloc(old, count * size);
}
