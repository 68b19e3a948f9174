#include <assert.h>
#include <string.h>

struct point { int x, y; };
struct shape { char name[4]; struct point corners[2]; int *weight; };
struct list { int n; int items[]; };

int weights[] = {[3] = 7, 8, [0 ... 1] = 2};
struct shape elided[] = {"ab", 1, 2, 3, 4, weights + 3, {"wxyz", {[1].y = 5}, &weights[4]}};
struct list stretched = {2, {10, 20}};
struct point *literal = &(struct point){.y = 9};
struct point copied = (struct point){4, 5};
void *self = &self;
const char *tail = "hello" + 3;
const int folded = 6;
int derived = folded * 2;
int tentative[3];
int tentative[3];
long distance = (char *)&weights[2] - (char *)weights;

static int next(void) {
  static int counter = 40;
  return ++counter;
}

int main(void) {
  assert(sizeof weights == 5 * sizeof(int) && weights[1] == 2 && weights[2] == 0);
  assert(sizeof elided / sizeof *elided == 2 && elided[0].corners[1].x == 3);
  assert(*elided[0].weight == 7 && *elided[1].weight == 8 && elided[1].name[3] == 'z');
  assert(stretched.items[1] == 20 && literal->y == 9 && copied.y == 5 && self == &self);
  assert(!strcmp(tail, "lo") && derived == 12 && tentative[2] == 0 && distance == 8);

  struct point origin = {next(), next()};
  struct shape local = {.corners = {origin, {1, 1}}, .corners[1] = {3}, .name = "q"};
  assert(local.corners[0].y == 42 && local.corners[1].y == 0 && !local.weight && !local.name[3]);
  int overwritten[2] = {5, 6, [0] = 0};
  int braced = {3};
  int grid[2][3] = {[0][2] = 1, 2, 3};
  assert(overwritten[0] == 0 && braced == 3 && grid[1][1] == 3 && grid[1][2] == 0);
  for (int i = 0; i < 2; i++) {
    int *fresh = (int[]){i, 0};
    assert(fresh[0] == i && fresh[1]++ == 0);
  }
  assert(!strcmp(__func__, "main"));
  return 0;
}
