/* The three standard streams, which are the only ones. Each is just its recursive lock. */
#include <bits/pthread.h>
#include <model.h>

static pthread_mutex_t streams[3] = {{.__kind = 1}, {.__kind = 1}, {.__kind = 1}};
void *stdin = streams, *stdout = streams + 1, *stderr = streams + 2;

void flockfile(void *stream) { __pdnet_lock(stream, 1); }
void funlockfile(void *stream) { __pdnet_unlock(stream); }
