#ifndef _DLFCN_H
#define _DLFCN_H 1

#define RTLD_LAZY 1
#define RTLD_NOW 2

void *dlopen(const char *, int), *dlsym(void *, const char *);
int dlclose(void *);
char *dlerror(void);

#endif
