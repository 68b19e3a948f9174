#include <model.h>

void *malloc(size_t bytes) { return __pdnet_allocate(bytes, 0); }
void free(void *block) { __pdnet_free(block); }

void *calloc(size_t count, size_t size) {
  /* Two factors of half a word each cannot overflow, which spares the division. */
  if ((count | size) >> 4 * sizeof(size_t) && size && count > (size_t)-1 / size) {
    __pdnet_unsupported("the size that calloc is asked for overflows");
  }
  return __pdnet_allocate(count * size, 1);
}

void *realloc(void *old, size_t bytes) {
  if (old && bytes == 0) {
    __pdnet_free(old);
    return NULL;
  }
  void *block = __pdnet_allocate(bytes, 0);
  if (old) {
    size_t had = __pdnet_block_size(old);
    __pdnet_copy(block, old, had < bytes ? had : bytes);
    __pdnet_free(old);
  }
  return block;
}
