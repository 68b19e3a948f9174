// holds, weak: G F mode == 1
// holds, weak: assertions
// violated, weak: F G mode == 0
// violated, weak: G mode == 0
#include <assert.h>
#include <stdlib.h>

struct entry { int mode; struct entry *next; } *history;
int mode;
static void remember(int what) {
  struct entry *entry = malloc(sizeof *entry);
  if (entry == NULL) exit(1);
  entry->mode = what;
  entry->next = history;
  history = entry;
}
int main(void) {
  for (;;) {
    mode = !mode;
    assert(mode < 2);
    remember(mode);
  }
}
