// holds, weak: G audio.depth <= 2
// holds, weak: G (audio.depth == 2 -> F audio.depth < 2)
// violated, weak: G audio.depth < 2
#include <pthread.h>

struct queue { pthread_mutex_t lock; pthread_cond_t changed; int depth, limit; };
struct queue audio = {.limit = 2}, video = {.limit = 1000000}, mail = {.limit = 1000000};
static void move(struct queue *q, int by, int unless) {
  pthread_mutex_lock(&q->lock);
  while (q->depth == unless) pthread_cond_wait(&q->changed, &q->lock);
  q->depth += by;
  pthread_cond_broadcast(&q->changed);
  pthread_mutex_unlock(&q->lock);
}
void *fill(void *arg) { struct queue *q = arg; for (;;) move(q, 1, q->limit); }
void *drain(void *q) { for (;;) move(q, -1, 0); }
static void start(struct queue *q) {
  pthread_t t;
  pthread_create(&t, 0, fill, q);
  pthread_create(&t, 0, drain, q);
}
int main(void) {
  start(&video);
  start(&audio);
  start(&mail);
  pthread_exit(0);
}
