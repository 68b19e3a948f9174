// holds, weak: G current.mode <= 1
// holds, weak: G F current.mode == 1
// violated, weak: F G current.mode == 1

struct status { int mode; unsigned long sequence; char note[8]; } current;
static struct status advanced(struct status old) {
  old.mode = !old.mode;
  old.sequence++;
  return old;
}
int main(void) {
  for (;;) current = advanced(current);
}
