/* The tables that the system's ctype macros read in a .i file. Their index runs from -128. */
#define IN(c, low, high) ((c) >= (low) && (c) <= (high))
#define UPPER(c) IN(c, 'A', 'Z')
#define LOWER(c) IN(c, 'a', 'z')
#define UNSIGNED(c) ((c) < -1 ? (c) + 256 : (c))
#define TO_LOWER(c) UNSIGNED(c) + 32 * UPPER(c),
#define TO_UPPER(c) UNSIGNED(c) - 32 * LOWER(c),

#define FOUR(f, c) f(c) f(c + 1) f(c + 2) f(c + 3)
#define SIXTEEN(f, c) FOUR(f, c) FOUR(f, c + 4) FOUR(f, c + 8) FOUR(f, c + 12)
#define SIXTY_FOUR(f, c) SIXTEEN(f, c) SIXTEEN(f, c + 16) SIXTEEN(f, c + 32) SIXTEEN(f, c + 48)
#define HALF(f, c) SIXTY_FOUR(f, c) SIXTY_FOUR(f, c + 64)
#define TABLE(f) {HALF(f, -128) HALF(f, 0) HALF(f, 128)}

static const int lower[] = TABLE(TO_LOWER), upper[] = TABLE(TO_UPPER);
static const int *const lower_at_zero = lower + 128, *const upper_at_zero = upper + 128;

const int *const *__ctype_tolower_loc(void) { return &lower_at_zero; }
const int *const *__ctype_toupper_loc(void) { return &upper_at_zero; }
