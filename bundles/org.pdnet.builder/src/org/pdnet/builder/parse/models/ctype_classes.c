/* The table that the system's ctype macros read in a .i file. Its index runs from -128. */
enum {
  BLANK = 1, CONTROL = 2, PUNCTUATION = 4, ALPHANUMERIC = 8,
  UPPER = 0x100, LOWER = 0x200, ALPHABETIC = 0x400, DIGIT = 0x800,
  HEX = 0x1000, SPACE = 0x2000, PRINTING = 0x4000, GRAPHIC = 0x8000,
  VISIBLE = PRINTING | GRAPHIC, LETTER = VISIBLE | ALPHANUMERIC | ALPHABETIC
};

#define FROM(low, high) [128 + low ... 128 + high]

static const unsigned short classes[384] = {
    FROM(0, 31) = CONTROL,
    FROM('\t', '\t') = CONTROL | SPACE | BLANK,
    FROM('\n', '\r') = CONTROL | SPACE,
    FROM(' ', ' ') = PRINTING | SPACE | BLANK,
    FROM('!', '~') = VISIBLE | PUNCTUATION,
    FROM('0', '9') = VISIBLE | ALPHANUMERIC | DIGIT | HEX,
    FROM('A', 'F') = LETTER | UPPER | HEX,
    FROM('G', 'Z') = LETTER | UPPER,
    FROM('a', 'f') = LETTER | LOWER | HEX,
    FROM('g', 'z') = LETTER | LOWER,
    FROM(127, 127) = CONTROL};
static const unsigned short *const at_zero = classes + 128;

const unsigned short *const *__ctype_b_loc(void) { return &at_zero; }
