#ifndef _FEATURES_H
#define _FEATURES_H 1

#define __BEGIN_DECLS
#define __END_DECLS
#define __THROW
#define __P(parameters) parameters

#endif
