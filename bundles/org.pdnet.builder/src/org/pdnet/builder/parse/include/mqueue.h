#ifndef _MQUEUE_H
#define _MQUEUE_H 1

#include <fcntl.h>
#include <sys/types.h>

typedef int mqd_t;
struct mq_attr { long mq_flags, mq_maxmsg, mq_msgsize, mq_curmsgs, __rest[4]; };

mqd_t mq_open(const char *, int, ...);
int mq_close(mqd_t), mq_unlink(const char *), mq_getattr(mqd_t, struct mq_attr *);
int mq_send(mqd_t, const char *, size_t, unsigned);
ssize_t mq_receive(mqd_t, char *, size_t, unsigned *);

#endif
