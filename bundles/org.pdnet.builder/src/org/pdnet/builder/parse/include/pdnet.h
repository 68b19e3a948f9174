/* The intrinsics that the models are written on. Each is the net's action of that name.
 *
 * In a model, a statement is no step of its own. A step starts at __pdnet_step, at
 * __pdnet_begin, and wherever it would otherwise make a second access to shared memory.
 * An intrinsic that touches memory or other threads counts as such an access.
 */
#ifndef __PDNET_H
#define __PDNET_H

/* What follows starts a new step. */
void __pdnet_step(void);

/* What lies between is one step, and its accesses are atomic. If anything in it blocks, the
 * whole step is disabled. The two stand in the same block, and no jump leaves the region. */
void __pdnet_begin(void);
void __pdnet_end(void);

/* Arguments named waits, timed, all and zeroed are literals, and so are the strings. */
int __pdnet_lock(void *mutex, int waits);
int __pdnet_unlock(void *mutex);
void __pdnet_enqueue(void *condition);
int __pdnet_wake(void *condition, int timed);
void __pdnet_signal(void *condition, int all);
void __pdnet_await(int condition, const volatile void *subject);

/* The new thread calls start(argument), then __pdnet_thread_returns with the result converted to
 * a pointer. The function's own type counts, which may differ from the one given here. */
unsigned long __pdnet_spawn(void *(*start)(void *), void *argument);
unsigned long __pdnet_self(void);
void __pdnet_exit(void *value);
void *__pdnet_join(unsigned long handle);
void __pdnet_detach(unsigned long handle);

/* Each expansion of __pdnet_allocate is a heap place of its own. */
void *__pdnet_allocate(__SIZE_TYPE__ bytes, int zeroed);
void __pdnet_free(void *block);
__SIZE_TYPE__ __pdnet_block_size(void *block);
void __pdnet_copy(void *to, const void *from, __SIZE_TYPE__ bytes);
void __pdnet_fill(void *to, int value, __SIZE_TYPE__ bytes);
void __pdnet_forget(void *address);

/* A constant: 0 only if no other thread can ever reach what the pointer points to. */
int __pdnet_may_be_shared(const void *address);

/* An input from min to max, which are constant expressions. */
long long __pdnet_choose(long long min, long long max);

void __pdnet_alarm(const char *message);
void __pdnet_halt(void);
void __pdnet_discard(void);
void __pdnet_unsupported(const char *reason);

#endif
