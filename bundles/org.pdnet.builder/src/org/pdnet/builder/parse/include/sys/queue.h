#ifndef _SYS_QUEUE_H
#define _SYS_QUEUE_H 1

#include <bits/size.h>

/* The lists of BSD that glibc has, but for the circular one. */

#define SLIST_HEAD(name, type) struct name { struct type *slh_first; }
#define SLIST_HEAD_INITIALIZER(head) {NULL}
#define SLIST_ENTRY(type) struct { struct type *sle_next; }
#define SLIST_FIRST(h) ((h)->slh_first)
#define SLIST_NEXT(e, f) ((e)->f.sle_next)
#define SLIST_EMPTY(h) (SLIST_FIRST(h) == NULL)
#define SLIST_FOREACH(e, h, f) for ((e) = SLIST_FIRST(h); (e); (e) = SLIST_NEXT(e, f))
#define SLIST_INIT(h) ((void)(SLIST_FIRST(h) = NULL))
#define __SLIST_LINK(link, e, f) ((void)(SLIST_NEXT(e, f) = (link), (link) = (e)))
#define SLIST_INSERT_HEAD(h, e, f) __SLIST_LINK(SLIST_FIRST(h), e, f)
#define SLIST_INSERT_AFTER(at, e, f) __SLIST_LINK(SLIST_NEXT(at, f), e, f)
#define SLIST_REMOVE_HEAD(h, f) ((void)(SLIST_FIRST(h) = SLIST_NEXT(SLIST_FIRST(h), f)))
#define SLIST_REMOVE(h, e, type, f) do { \
    struct type **__link = &SLIST_FIRST(h); \
    while (*__link != (e)) __link = &SLIST_NEXT(*__link, f); \
    *__link = SLIST_NEXT(*__link, f); \
  } while (0)

#define LIST_HEAD(name, type) struct name { struct type *lh_first; }
#define LIST_HEAD_INITIALIZER(head) {NULL}
#define LIST_ENTRY(type) struct { struct type *le_next, **le_prev; }
#define LIST_FIRST(h) ((h)->lh_first)
#define LIST_NEXT(e, f) ((e)->f.le_next)
#define LIST_EMPTY(h) (LIST_FIRST(h) == NULL)
#define LIST_FOREACH(e, h, f) for ((e) = LIST_FIRST(h); (e); (e) = LIST_NEXT(e, f))
#define LIST_INIT(h) ((void)(LIST_FIRST(h) = NULL))
#define __LIST_LINK(link, e, f) do { \
    __auto_type __link = (link); \
    if ((LIST_NEXT(e, f) = *__link)) LIST_NEXT(e, f)->f.le_prev = &LIST_NEXT(e, f); \
    *__link = (e); \
    (e)->f.le_prev = __link; \
  } while (0)
#define LIST_INSERT_HEAD(h, e, f) __LIST_LINK(&LIST_FIRST(h), e, f)
#define LIST_INSERT_AFTER(at, e, f) __LIST_LINK(&LIST_NEXT(at, f), e, f)
#define LIST_INSERT_BEFORE(at, e, f) __LIST_LINK((at)->f.le_prev, e, f)
#define LIST_REMOVE(e, f) do { \
    if (LIST_NEXT(e, f)) LIST_NEXT(e, f)->f.le_prev = (e)->f.le_prev; \
    *(e)->f.le_prev = LIST_NEXT(e, f); \
  } while (0)

#define STAILQ_HEAD(name, type) struct name { struct type *stqh_first, **stqh_last; }
#define STAILQ_HEAD_INITIALIZER(head) {NULL, &(head).stqh_first}
#define STAILQ_ENTRY(type) struct { struct type *stqe_next; }
#define STAILQ_FIRST(h) ((h)->stqh_first)
#define STAILQ_NEXT(e, f) ((e)->f.stqe_next)
#define STAILQ_EMPTY(h) (STAILQ_FIRST(h) == NULL)
#define STAILQ_FOREACH(e, h, f) for ((e) = STAILQ_FIRST(h); (e); (e) = STAILQ_NEXT(e, f))
#define STAILQ_INIT(h) ((void)(STAILQ_FIRST(h) = NULL, (h)->stqh_last = &STAILQ_FIRST(h)))
#define __STAILQ_LINK(h, link, e, f) do { \
    __auto_type __link = (link); \
    if (!(STAILQ_NEXT(e, f) = *__link)) (h)->stqh_last = &STAILQ_NEXT(e, f); \
    *__link = (e); \
  } while (0)
#define __STAILQ_UNLINK(h, link, f) do { \
    if (!(*(link) = STAILQ_NEXT(*(link), f))) (h)->stqh_last = (link); \
  } while (0)
#define STAILQ_INSERT_HEAD(h, e, f) __STAILQ_LINK(h, &STAILQ_FIRST(h), e, f)
#define STAILQ_INSERT_TAIL(h, e, f) __STAILQ_LINK(h, (h)->stqh_last, e, f)
#define STAILQ_INSERT_AFTER(h, at, e, f) __STAILQ_LINK(h, &STAILQ_NEXT(at, f), e, f)
#define STAILQ_REMOVE_HEAD(h, f) __STAILQ_UNLINK(h, &STAILQ_FIRST(h), f)
#define STAILQ_REMOVE(h, e, type, f) do { \
    struct type **__link = &STAILQ_FIRST(h); \
    while (*__link != (e)) __link = &STAILQ_NEXT(*__link, f); \
    __STAILQ_UNLINK(h, __link, f); \
  } while (0)
#define STAILQ_CONCAT(h, other) do { \
    if (!STAILQ_EMPTY(other)) { \
      *(h)->stqh_last = STAILQ_FIRST(other); \
      (h)->stqh_last = (other)->stqh_last; \
      STAILQ_INIT(other); \
    } \
  } while (0)

#define SIMPLEQ_HEAD STAILQ_HEAD
#define SIMPLEQ_HEAD_INITIALIZER STAILQ_HEAD_INITIALIZER
#define SIMPLEQ_ENTRY STAILQ_ENTRY
#define SIMPLEQ_FIRST STAILQ_FIRST
#define SIMPLEQ_NEXT STAILQ_NEXT
#define SIMPLEQ_EMPTY STAILQ_EMPTY
#define SIMPLEQ_FOREACH STAILQ_FOREACH
#define SIMPLEQ_INIT STAILQ_INIT
#define SIMPLEQ_INSERT_HEAD STAILQ_INSERT_HEAD
#define SIMPLEQ_INSERT_TAIL STAILQ_INSERT_TAIL
#define SIMPLEQ_INSERT_AFTER STAILQ_INSERT_AFTER
#define SIMPLEQ_REMOVE_HEAD STAILQ_REMOVE_HEAD
#define SIMPLEQ_REMOVE STAILQ_REMOVE

#define TAILQ_HEAD(name, type) struct name { struct type *tqh_first, **tqh_last; }
#define TAILQ_HEAD_INITIALIZER(head) {NULL, &(head).tqh_first}
#define TAILQ_ENTRY(type) struct { struct type *tqe_next, **tqe_prev; }
#define TAILQ_FIRST(h) ((h)->tqh_first)
#define TAILQ_NEXT(e, f) ((e)->f.tqe_next)
/* An entry is laid out as a head is, so two steps back and one forth give the element. */
#define TAILQ_LAST(h, name) (*((struct name *)(h)->tqh_last)->tqh_last)
#define TAILQ_PREV(e, name, f) (*((struct name *)(e)->f.tqe_prev)->tqh_last)
#define TAILQ_EMPTY(h) (TAILQ_FIRST(h) == NULL)
#define TAILQ_FOREACH(e, h, f) for ((e) = TAILQ_FIRST(h); (e); (e) = TAILQ_NEXT(e, f))
#define TAILQ_FOREACH_REVERSE(e, h, name, f) \
  for ((e) = TAILQ_LAST(h, name); (e); (e) = TAILQ_PREV(e, name, f))
#define TAILQ_INIT(h) ((void)(TAILQ_FIRST(h) = NULL, (h)->tqh_last = &TAILQ_FIRST(h)))
#define __TAILQ_LINK(last, link, e, f) do { \
    __auto_type __link = (link); \
    if ((TAILQ_NEXT(e, f) = *__link)) TAILQ_NEXT(e, f)->f.tqe_prev = &TAILQ_NEXT(e, f); \
    else (last) = &TAILQ_NEXT(e, f); \
    *__link = (e); \
    (e)->f.tqe_prev = __link; \
  } while (0)
#define TAILQ_INSERT_HEAD(h, e, f) __TAILQ_LINK((h)->tqh_last, &TAILQ_FIRST(h), e, f)
#define TAILQ_INSERT_TAIL(h, e, f) __TAILQ_LINK((h)->tqh_last, (h)->tqh_last, e, f)
#define TAILQ_INSERT_AFTER(h, at, e, f) __TAILQ_LINK((h)->tqh_last, &TAILQ_NEXT(at, f), e, f)
#define TAILQ_INSERT_BEFORE(at, e, f) __TAILQ_LINK((at)->f.tqe_prev, (at)->f.tqe_prev, e, f)
#define TAILQ_REMOVE(h, e, f) do { \
    if (TAILQ_NEXT(e, f)) TAILQ_NEXT(e, f)->f.tqe_prev = (e)->f.tqe_prev; \
    else (h)->tqh_last = (e)->f.tqe_prev; \
    *(e)->f.tqe_prev = TAILQ_NEXT(e, f); \
  } while (0)
#define TAILQ_CONCAT(h, other, f) do { \
    if (!TAILQ_EMPTY(other)) { \
      *(h)->tqh_last = TAILQ_FIRST(other); \
      TAILQ_FIRST(other)->f.tqe_prev = (h)->tqh_last; \
      (h)->tqh_last = (other)->tqh_last; \
      TAILQ_INIT(other); \
    } \
  } while (0)

#endif
