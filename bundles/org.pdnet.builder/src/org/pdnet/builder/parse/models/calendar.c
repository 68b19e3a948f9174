/* Dates and their text. Nothing branches on the time, so a slice can drop it from a log line. */
#include <model.h>
#include <time.h>

#define DAY 86400
#define QUARTER_HOUR 900

static const char utc[] = "GMT", local[] = "LOC";
static struct tm shared_date;
static char shared_text[26];

/* Years are counted from a 1st of March, in eras of 400 years, so that a leap day comes last. */
static struct tm *split(time_t time, int offset, const char *zone, struct tm *date) {
  long long seconds = (long long)time + offset + 719468LL * DAY, days = seconds / DAY;
  int of_day = seconds % DAY, of_era = days % 146097;
  int years = (of_era - of_era / 1460 + of_era / 36524 - of_era / 146096) / 365;
  int of_year = of_era - (365 * years + years / 4 - years / 100);
  int months = (5 * of_year + 2) / 153, next = months >= 10;
  int leap = (years % 4 == 0) & ((years % 100 != 0) | (years == 0));
  date->tm_sec = of_day % 60;
  date->tm_min = of_day / 60 % 60;
  date->tm_hour = of_day / 3600;
  date->tm_mday = of_year - (153 * months + 2) / 5 + 1;
  date->tm_mon = (months + 2) % 12;
  date->tm_year = days / 146097 * 400 + years + next - 1900;
  date->tm_wday = (days + 3) % 7;
  date->tm_yday = next ? of_year - 306 : of_year + 59 + leap;
  date->tm_isdst = 0;
  date->tm_gmtoff = offset;
  date->tm_zone = zone;
  return date;
}

/* The time zone is an input, and is kept. */
struct tm *localtime_r(const time_t *time, struct tm *date) {
  static int known, offset;
  int ahead;
  ONE_STEP(if (!known) offset = __pdnet_choose(-48, 56) * QUARTER_HOUR; known = 1; ahead = offset)
  return split(*time, ahead, local, date);
}

struct tm *localtime(const time_t *time) { return localtime_r(time, &shared_date); }
struct tm *gmtime_r(const time_t *time, struct tm *date) { return split(*time, 0, utc, date); }
struct tm *gmtime(const time_t *time) { return gmtime_r(time, &shared_date); }

/* Three letters, the first in the low byte. */
#define NAME(a, b, c) (a | b << 8 | c << 16)

static int day_name(int d) {
  return d == 0 ? NAME('S', 'u', 'n') : d == 1 ? NAME('M', 'o', 'n') : d == 2 ? NAME('T', 'u', 'e')
       : d == 3 ? NAME('W', 'e', 'd') : d == 4 ? NAME('T', 'h', 'u') : d == 5 ? NAME('F', 'r', 'i')
       : NAME('S', 'a', 't');
}

static int month_name(int m) {
  return m == 0 ? NAME('J', 'a', 'n') : m == 1 ? NAME('F', 'e', 'b') : m == 2 ? NAME('M', 'a', 'r')
       : m == 3 ? NAME('A', 'p', 'r') : m == 4 ? NAME('M', 'a', 'y') : m == 5 ? NAME('J', 'u', 'n')
       : m == 6 ? NAME('J', 'u', 'l') : m == 7 ? NAME('A', 'u', 'g') : m == 8 ? NAME('S', 'e', 'p')
       : m == 9 ? NAME('O', 'c', 't') : m == 10 ? NAME('N', 'o', 'v') : NAME('D', 'e', 'c');
}

static int digits(int number) { return '0' + number / 10 % 10 | '0' + number % 10 << 8; }

/* Spells a conversion in simple ones, which have no percent sign; or gives null if it is simple. */
static const char *parts(char c) {
  return c == 'F' ? "Y-m-d" : c == 'T' || c == 'X' ? "H:M:S" : c == 'R' ? "H:M"
       : c == 'D' || c == 'x' ? "m/d/y" : c == 'c' ? "a b e H:M:S Y" : NULL;
}

/* Up to four characters, the first in the low byte. */
static int field(char c, const struct tm *date) {
  int year = date->tm_year + 1900;
  switch (c) {
    case 'Y': return digits(year / 100) | digits(year) << 16;
    case 'y': return digits(year);
    case 'm': return digits(date->tm_mon + 1);
    case 'd': return digits(date->tm_mday);
    case 'e': return digits(date->tm_mday) - (date->tm_mday < 10) * ('0' - ' ');
    case 'H': return digits(date->tm_hour);
    case 'M': return digits(date->tm_min);
    case 'S': return digits(date->tm_sec);
    case 'a': return day_name(date->tm_wday);
    case 'b': return month_name(date->tm_mon);
  }
  __pdnet_unsupported("strftime has no model for this conversion");
}

size_t strftime(char *to, size_t room, const char *format, const struct tm *date) {
  if (date->tm_zone != utc && date->tm_zone != local) {
    __pdnet_unsupported("only a date from localtime or gmtime can be formatted");
  }
  size_t length = 0;
  for (const char *part = ""; *part || *format;) {
    int converts = *part ? *part >= 'A' : *format == '%' && *++format != '%';
    char c = *part ? *part++ : *format++;
    if (converts && parts(c)) {
      part = parts(c);
      continue;
    }
    int text = converts ? field(c, date) : c;
    for (int width = !converts ? 1 : c == 'Y' ? 4 : c == 'a' || c == 'b' ? 3 : 2; width > 0; width--) {
      if (length + 1 >= room) return 0;
      to[length++] = text;
      text >>= 8;
    }
  }
  if (room > 0) to[length] = 0;
  return length;
}

char *asctime_r(const struct tm *date, char *to) {
  strftime(to, sizeof shared_text, "%c\n", date);
  return to;
}

char *ctime_r(const time_t *time, char *to) {
  struct tm date;
  return asctime_r(localtime_r(time, &date), to);
}

char *asctime(const struct tm *date) { return asctime_r(date, shared_text); }
char *ctime(const time_t *time) { return asctime(localtime(time)); }
