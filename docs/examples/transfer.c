// Two transfers in opposite directions take the same locks in opposite orders, and deadlock.
// No annotation is needed: deadlock is one of the default checks.
// To repair it, always lock the account with the lower address first.
#include <assert.h>
#include <pthread.h>

struct account {
  pthread_mutex_t lock;
  int balance;
};

struct account checking = {PTHREAD_MUTEX_INITIALIZER, 100};
struct account savings = {PTHREAD_MUTEX_INITIALIZER, 100};

void transfer(struct account *from, struct account *to, int amount) {
  pthread_mutex_lock(&from->lock);
  pthread_mutex_lock(&to->lock);
  from->balance -= amount;
  to->balance += amount;
  pthread_mutex_unlock(&to->lock);
  pthread_mutex_unlock(&from->lock);
}

void *save(void *unused) {
  transfer(&checking, &savings, 30);
  return NULL;
}

int main(void) {
  pthread_t saver;
  pthread_create(&saver, NULL, save, NULL);
  transfer(&savings, &checking, 10);
  pthread_join(saver, NULL);
  assert(checking.balance + savings.balance == 200);
  return 0;
}
