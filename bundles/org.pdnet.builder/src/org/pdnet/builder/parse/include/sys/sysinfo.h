#ifndef _SYS_SYSINFO_H
#define _SYS_SYSINFO_H 1

int get_nprocs(void), get_nprocs_conf(void);

#endif
