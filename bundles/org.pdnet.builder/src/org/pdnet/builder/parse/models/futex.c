/* Linux's futex: waiting, with or without a timeout, and waking. */
#include <bits/errno.h>
#include <model.h>

#define WAITERS 16
#define WAIT 0
#define WAKE 1
#define PRIVATE 128

/* A waker clears the word, and the waiter then gives its entry back. */
static struct { int *word; int taken; } waiters[WAITERS];

static long fail(int error) {
  SET_ERRNO(error);
  return -1;
}

static long wait(int *word, int expected, int timed) {
  int i = 0;
  __pdnet_begin();
  int waits = *word == expected;
  if (waits) {
    while (waiters[i].taken) {
      if (++i == WAITERS) __pdnet_unsupported("more than the limit of 16 threads waiting on futexes");
    }
    waiters[i].taken = 1;
    waiters[i].word = word;
  }
  __pdnet_end();
  if (!waits) return fail(EAGAIN);
  __pdnet_begin();
  int woken = !waiters[i].word;
  __pdnet_await(woken || timed, word);
  waiters[i].word = NULL;
  waiters[i].taken = 0;
  __pdnet_end();
  return woken ? 0 : fail(ETIMEDOUT);
}

/* Wakes any of the waiters, and as many as it may. */
static long wake(int *word, int most) {
  int left = 0, woken = 0;
  __pdnet_begin();
  for (int i = 0; i < WAITERS; i++) left += (size_t)waiters[i].word == (size_t)word;
  for (int i = 0; left > 0 && woken < most; i++) {
    if ((size_t)waiters[i].word == (size_t)word && (left-- <= most - woken || __pdnet_choose(0, 1))) {
      waiters[i].word = NULL;
      woken++;
    }
  }
  __pdnet_end();
  return woken;
}

long __pdnet_futex(int *word, int operation, int value, __builtin_va_list rest) {
  if ((operation & ~PRIVATE) == WAIT) return wait(word, value, __builtin_va_arg(rest, void *) != NULL);
  if ((operation & ~PRIVATE) != WAKE) __pdnet_unsupported("a futex has a model only for waiting and waking");
  return wake(word, value > 0 ? value : 1);
}
