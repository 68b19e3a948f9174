#include <model.h>

typedef int (*order)(const void *, const void *);
typedef int (*order_with)(const void *, const void *, void *);

void *memmove(void *, const void *, size_t);

/* A stable insertion sort that finds each element's place by halving. */
static void sort(char *base, size_t count, size_t size, order compare, order_with compare_with, void *with) {
  if (size == 0) return;
  char held[size];
  for (size_t next = 1; next < count; next++) {
    size_t low = 0, high = next;
    while (low < high) {
      size_t middle = (low + high) / 2;
      char *left = base + middle * size, *right = base + next * size;
      if ((compare_with ? compare_with(left, right, with) : compare(left, right)) <= 0) low = middle + 1;
      else high = middle;
    }
    if (low == next) continue;
    memmove(held, base + next * size, size);
    memmove(base + (low + 1) * size, base + low * size, (next - low) * size);
    memmove(base + low * size, held, size);
  }
}

void qsort(char *base, size_t count, size_t size, order compare) { sort(base, count, size, compare, NULL, NULL); }

void qsort_r(char *base, size_t count, size_t size, order_with compare, void *with) {
  sort(base, count, size, NULL, compare, with);
}

void *bsearch(const void *key, char *base, size_t count, size_t size, order compare) {
  size_t low = 0, high = count;
  while (low < high) {
    size_t middle = (low + high) / 2;
    int side = compare(key, base + middle * size);
    if (side == 0) return base + middle * size;
    if (side > 0) low = middle + 1;
    else high = middle;
  }
  return NULL;
}
