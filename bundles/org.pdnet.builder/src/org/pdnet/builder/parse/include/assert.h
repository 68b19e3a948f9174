/* No include guard: NDEBUG counts afresh each time. */
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
void __assert_fail(const char *, const char *, unsigned, const char *);
#define assert(condition) ((condition) ? (void)0 : __assert_fail(0, 0, 0, 0))
#endif
#define static_assert _Static_assert
