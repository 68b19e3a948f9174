/* The digits of %f, exactly. The fraction is kept in two limbs of 60 bits. */
#include <model.h>

#define LIMB 60
#define MASK ((1ULL << LIMB) - 1)
#define HALF (1ULL << (LIMB - 1))

/* Writes so that the text stops just before end, and gives its length, which is at most 61. */
int __pdnet_fixed_point(char *end, double magnitude, int precision, int always_point) {
  if (!(magnitude < 0x1p63) || precision > 40) {
    __pdnet_unsupported("%f has a model only below 2 to the 63rd, and for up to 40 decimals");
  }
  unsigned long long whole = magnitude;
  double rest = (magnitude - whole) * 0x1p60;
  unsigned long long high = rest;
  rest = (rest - high) * 0x1p60;
  unsigned long long low = rest;
  if (rest != low && precision > 18) __pdnet_unsupported("%f has no model for so small a number");
  int odd = whole & 1;
  for (int i = precision; i > 0; i--) {
    low *= 10;
    high = high * 10 + (low >> LIMB);
    end[-i] = '0' + (high >> LIMB);
    odd = high >> LIMB & 1;
    low &= MASK;
    high &= MASK;
  }
  int carry = high > HALF || (high == HALF && (low || odd));
  for (int i = 1; carry && i <= precision; i++) {
    carry = end[-i] == '9';
    end[-i] = carry ? '0' : end[-i] + 1;
  }
  whole += carry;
  int length = precision;
  if (precision || always_point) end[-++length] = '.';
  do end[-++length] = '0' + whole % 10; while (whole /= 10);
  return length;
}
