/* The three standard streams, which are the only ones. Output always succeeds. */
#include <model.h>

static char streams[3];
void *stdin = streams, *stdout = streams + 1, *stderr = streams + 2;
