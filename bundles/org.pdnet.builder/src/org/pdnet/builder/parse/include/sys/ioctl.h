#ifndef _SYS_IOCTL_H
#define _SYS_IOCTL_H 1

#define FIONREAD 0x541B
#define FIONBIO 0x5421

int ioctl(int, unsigned long, ...);

#endif
