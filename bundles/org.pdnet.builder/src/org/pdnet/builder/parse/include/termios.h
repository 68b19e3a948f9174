#ifndef _TERMIOS_H
#define _TERMIOS_H 1

#define NCCS 32
#define ISIG 1
#define ICANON 2
#define ECHO 8
#define VTIME 5
#define VMIN 6
#define TCSANOW 0
#define TCSADRAIN 1
#define TCSAFLUSH 2

typedef unsigned char cc_t;
typedef unsigned tcflag_t, speed_t;
struct termios {
  tcflag_t c_iflag, c_oflag, c_cflag, c_lflag;
  cc_t c_line, c_cc[NCCS];
  speed_t c_ispeed, c_ospeed;
};

int tcgetattr(int, struct termios *), tcsetattr(int, int, const struct termios *);

#endif
