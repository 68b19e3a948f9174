#ifndef _POLL_H
#define _POLL_H 1

#define POLLIN 1
#define POLLOUT 4
#define POLLERR 8
#define POLLHUP 16

typedef unsigned long nfds_t;
struct pollfd { int fd; short events, revents; };

int poll(struct pollfd *, nfds_t, int);

#endif
