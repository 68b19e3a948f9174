package org.pdnet.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.property.Check;

/** Pointers that a program takes apart, hides or rebuilds, with and without slicing. */
class PointerBitsTest {
  private static final String BIT_BY_BIT =
      "for (int i = 0; i < 64; i++) if ((unsigned long) p >> i & 1) u |= 1ul << i;";

  private static final String BY_BISECTION =
      "for (int i = 63; i >= 0; i--) if ((u | 1ul << i) <= (unsigned long) p) u |= 1ul << i;";

  private static final String BY_TABLE =
      """
      static unsigned char same[256];
      for (int i = 0; i < 256; i++) same[i] = i;
      for (int i = 0; i < 8; i++) ((char *) &u)[i] = same[((unsigned char *) &p)[i]];
      """;

  @ParameterizedTest
  @ValueSource(strings = {BIT_BY_BIT, BY_BISECTION, BY_TABLE})
  void writeThroughRebuiltAddressIsKept(String rebuild) {
    String program =
        "int x; int main(void) { int *p = &x; unsigned long u = 0; %s *(int *) u = 1; }"
            .formatted(rebuild);
    assertVerdict(Verdict.VIOLATED, Programs.request(program).formula("G x != 1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {BIT_BY_BIT, BY_BISECTION, BY_TABLE})
  void rebuiltAddressSharesItsObject(String rebuild) {
    String program =
        """
        unsigned long u;
        void *writer(void *arg) { *(int *) u = 1; return 0; }
        int main(void) {
          int *p = calloc(1, sizeof *p);
          %s
          pthread_t t;
          pthread_create(&t, 0, writer, 0);
          assert(*p == *p);
        }
        """
            .formatted(rebuild);
    assertVerdict(Verdict.VIOLATED, Programs.request(program).check(Check.ASSERTIONS));
    assertVerdict(Verdict.VIOLATED, Programs.request(program).check(Check.RACES));
  }

  @Test
  void addressMayBeAddedToNullPointer() {
    String program =
        "int x; char *base; long u; int main(void) { u = (long) &x; *(int *) (base + u) = 1; }";
    assertVerdict(Verdict.VIOLATED, Programs.request(program).formula("G x != 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "u = ~(unsigned long) p                  # (int *) ~u",
        "u = (unsigned long) p << 4              # (int *) (u >> 4)",
        "u = (unsigned long) p ^ 0x5a5a5a5a5a5a  # (int *) (u ^ 0x5a5a5a5a5a5a)",
        "u = (unsigned long) p | 1               # (int *) (u & ~1ul)",
        "packed.p = p                            # packed.p",
        "memcpy(bytes + 2, &p, sizeof p)         # *(int **) memcpy(&u, bytes + 2, sizeof p)",
        "memcpy(bytes + 3, &p, sizeof p)         # *(int **) memcpy(&u, bytes + 3, sizeof p)"
      })
  void hiddenPointerStillDanglesOnceItsPlaceIsAllocatedAgain(String hide, String find) {
    String program =
        """
        unsigned long u;
        char bytes[16];
        struct __attribute__((packed)) { char tag; int *p; } packed;
        int *p;
        int main(void) {
          for (int i = 0; i < 2; i++) {
            p = malloc(sizeof *p);
            if (i == 0) { %s; free(p); p = 0; }
          }
          *(%s) = 1;
        }
        """
            .formatted(hide, find);
    for (DataModel model : DataModel.values()) {
      assertVerdict(
          Verdict.VIOLATED, Programs.request(program).dataModel(model).check(Check.RUNTIME));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u = (unsigned long) p | 1; if (u & 1) *(int *) (u & ~1ul) = 1;",
        "static _Bool t; unsigned long v = u = (unsigned long) p | t + t;"
            + " if (u == v) *(int *) (u & ~3ul) = 1;",
        "buckets[(unsigned long) p / 16 % 7] = 1; *p = 1;",
        "packed.p = p; *packed.p = 1;"
      })
  void tagsHashesAndPackingLeaveEndlessAllocationFinite(String use) {
    String program =
        """
        unsigned long u;
        int buckets[7];
        struct __attribute__((packed)) { char tag; int *p; } packed;
        int main(void) {
          for (;;) { int *p = malloc(sizeof *p); %s free(p); }
        }
        """
            .formatted(use);
    assertVerdict(Verdict.HOLDS, Programs.request(program).check(Check.RUNTIME));
  }

  @Test
  void accessThatMayMeetFreeIsNotProvedFreeOfRaces() {
    String program =
        """
        void *writer(void *block) { *(int *) block = 1; return 0; }
        int main(void) {
          int *p = malloc(sizeof *p);
          pthread_t t;
          pthread_create(&t, 0, writer, p);
          %s
          free(p);
        }
        """;
    assertVerdict(Verdict.UNKNOWN, Programs.request(program.formatted("")).check(Check.RACES));
    assertVerdict(
        Verdict.HOLDS,
        Programs.request(program.formatted("pthread_join(t, 0);")).check(Check.RACES));
  }

  private static void assertVerdict(Verdict expected, Request.Builder request) {
    for (boolean slicing : new boolean[] {true, false}) {
      Result result = Programs.result(request.slicing(slicing));
      assertThat(result.verdict()).as("sliced %s: %s", slicing, result.reason()).isSameAs(expected);
    }
  }
}
