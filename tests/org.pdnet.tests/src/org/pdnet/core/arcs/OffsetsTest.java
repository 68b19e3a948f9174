package org.pdnet.core.arcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OffsetsTest {
  private final Random random = new Random(2);

  @Test
  void extentsThatShareSomeByteOverlap() {
    int apart = 0;
    for (int round = 0; round < 5000; round++) {
      Offsets one = some();
      Offsets other = some();
      int bytes = 1 + random.nextInt(4);
      int otherBytes = 1 + random.nextInt(4);
      boolean share =
          all(one).anyMatch(a -> all(other).anyMatch(b -> a < b + otherBytes && b < a + bytes));
      if (share) {
        assertThat(one.overlaps(bytes, other, otherBytes)).isTrue();
        assertThat(one.widened().overlaps(bytes, other, otherBytes)).isTrue();
      } else if (!one.overlaps(bytes, other, otherBytes)) {
        apart++;
      }
    }
    assertThat(apart).isGreaterThan(2000);
  }

  @Test
  void sumsAndUnionsLoseNoOffset() {
    for (int round = 0; round < 2000; round++) {
      Offsets one = some();
      Offsets other = some();
      assertThat(all(one.join(other))).containsAll(all(one).boxed().toList());
      assertThat(all(one.join(other))).containsAll(all(other).boxed().toList());
      assertThat(all(one.plus(other)))
          .containsAll(all(one).flatMap(a -> all(other).map(b -> a + b)).boxed().toList());
    }
  }

  private Offsets some() {
    Offsets elements = Offsets.ofElements(1 + random.nextInt(12), 1 + random.nextInt(4));
    return Offsets.of(random.nextInt(40) - 10).plus(elements);
  }

  private static LongStream all(Offsets offsets) {
    long stride = Math.max(1, offsets.stride());
    return LongStream.iterate(offsets.low(), i -> i <= offsets.high(), i -> i + stride);
  }
}
