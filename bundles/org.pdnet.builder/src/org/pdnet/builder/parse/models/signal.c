/* No signal is ever sent. That is faithful only while the program has no handler for one. */
#include <model.h>
#include <signal.h>

#define WORD_BITS (8 * sizeof(long))

static sighandler_t handlers[65];

sighandler_t signal(int number, sighandler_t handler) {
  if (handler != SIG_DFL && handler != SIG_IGN) __pdnet_unsupported("signal handlers have no model");
  if (number < 1 || number > 64 || number == SIGKILL || number == SIGSTOP) return SIG_ERR;
  sighandler_t old;
  ONE_STEP(old = handlers[number]; handlers[number] = handler)
  return old;
}

int sigemptyset(sigset_t *set) {
  __pdnet_fill(set, 0, sizeof *set);
  return 0;
}

int sigfillset(sigset_t *set) {
  __pdnet_fill(set, 255, sizeof *set);
  return 0;
}

int sigaddset(sigset_t *set, int number) {
  set->__bits[(number - 1) / WORD_BITS] |= 1UL << (number - 1) % WORD_BITS;
  return 0;
}

int sigdelset(sigset_t *set, int number) {
  set->__bits[(number - 1) / WORD_BITS] &= ~(1UL << (number - 1) % WORD_BITS);
  return 0;
}

int sigismember(const sigset_t *set, int number) {
  return set->__bits[(number - 1) / WORD_BITS] >> (number - 1) % WORD_BITS & 1;
}

int pthread_sigmask(int how, const sigset_t *set, sigset_t *old) {
  if (old) __pdnet_forget(old);
  return 0;
}

int sigprocmask(int how, const sigset_t *set, sigset_t *old) { return pthread_sigmask(how, set, old); }

int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
  if (old || !action) __pdnet_unsupported("sigaction has no model for the old action");
  return signal(number, action->sa_handler) == SIG_ERR ? -1 : 0;
}
