// holds, weak: F done == 1
// holds, none: F done == 1
// violated, weak: G done == 0
#include <pthread.h>

int done, table[64];
long checksum;
static int length(const char *text) {
  int n = 0;
  while (text[n]) n++;
  return n;
}
static int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
void *crunch(void *arg) {
  long sum = 0;
  for (int *p = table; p < table + 64; p++) *p = 1;
  for (int i = 0; i < 100; i++)
    for (int j = i; j < 100; j += 2) sum += i * j;
  int left = 5000;
  while (left > 0) { sum ^= left; left--; }
  for (unsigned bits = 77777; bits; bits >>= 1) sum++;
  checksum += sum + length("word") + factorial(5);
  return 0;
}
int main(void) {
  pthread_t t[3];
  for (int i = 0; i < 3; i++) pthread_create(&t[i], 0, crunch, 0);
  for (int i = 0; i < 3; i++) pthread_join(t[i], 0);
  done = 1;
}
