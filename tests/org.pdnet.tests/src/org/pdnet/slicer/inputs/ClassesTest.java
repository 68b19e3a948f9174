package org.pdnet.slicer.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

class ClassesTest {
  private static final List<Scalar> ARITHMETIC =
      List.of(Scalar.I32, Scalar.U32, Scalar.I64, Scalar.U64);
  private static final List<Operator> COMPARISONS =
      List.of(Operator.EQUAL, Operator.NOT_EQUAL, Operator.LESS, Operator.LESS_OR_EQUAL);

  private final Random random = new Random(11);

  private static Interval all(Scalar type) {
    return new Interval(Domain.of(type).min(), Domain.of(type).max());
  }

  @Test
  void everyValueOfNarrowTypeIsLikeOneRepresentative() {
    int proved = 0;
    for (int i = 0; i < 400; i++) {
      long start = random.nextInt(4000) - 3000 + (random.nextBoolean() ? 0 : telling() >> 1);
      Interval inputs = new Interval(start, start + 3000);
      proved += covers(views(inputs), inputs, LongStream.rangeClosed(start, inputs.max())) ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(300);
  }

  @Test
  void everySampleOfWideTypeIsLikeOneRepresentative() {
    int proved = 0;
    for (int i = 0; i < 1000; i++) {
      Scalar type = pick(ARITHMETIC);
      LongStream samples = LongStream.generate(() -> type.wrap(telling())).limit(300);
      proved += covers(views(all(type)), all(type), samples) ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(300);
  }

  @Test
  void floatsThatAreOnlyComparedHaveFewClasses() {
    List<Double> numbers =
        List.of(0.0, -0.0, 0.1, -2.5, 1e38, Double.NaN, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < 100; i++) {
      Scalar from = pick(List.of(Scalar.F32, Scalar.F64));
      Scalar to = pick(List.of(from, Scalar.F64));
      View input = View.of(all(from));
      View converted = to == from ? input : input.then(Step.converting(to, from));
      List<View> views = new ArrayList<>();
      for (int j = 0; j < 2; j++) {
        long constant = to.ofDouble(pick(numbers));
        views.add(
            converted.then(
                new Step.Operation(pick(COMPARISONS), to, constant, random.nextBoolean())));
      }
      LongStream samples =
          LongStream.generate(
              () -> from.wrap(from.ofDouble(pick(numbers)) + random.nextInt(3) - 1));
      assertThat(covers(views, all(from), samples.limit(100))).as("%s", views).isTrue();
    }
  }

  @Test
  void truncationIsSeenFromEndToEndOfLong() {
    Interval inputs = all(Scalar.I64);
    View low = View.of(inputs).then(Step.converting(Scalar.I8, Scalar.I64));
    View test = low.then(new Step.Operation(Operator.EQUAL, Scalar.I32, 5, false));
    assertThat(Classes.representatives(List.of(test), inputs, 10).orElseThrow())
        .containsExactlyInAnyOrder(0L, 5L);
  }

  /** Whether classes were found. If so, each sample must be in one. */
  private static boolean covers(List<View> views, Interval inputs, LongStream samples) {
    Optional<List<Long>> representatives = Classes.representatives(views, inputs, 4096);
    if (representatives.isPresent()) {
      Set<List<Long>> classes = new HashSet<>();
      representatives.get().forEach(value -> classes.add(seen(views, value)));
      assertThat(representatives.get()).hasSameSizeAs(classes).allMatch(inputs::contains);
      assertThat(samples.filter(value -> !classes.contains(seen(views, value))).findFirst())
          .as("%s on %s", views, inputs)
          .isEmpty();
    }
    return representatives.isPresent();
  }

  private static List<Long> seen(List<View> views, long value) {
    return views.stream().map(view -> view.apply(value)).toList();
  }

  private List<View> views(Interval inputs) {
    List<View> views = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      View view = View.of(inputs);
      for (int steps = random.nextInt(3); steps > 0; steps--) {
        view =
            random.nextInt(4) == 0
                ? view.then(Step.converting(Scalar.values()[random.nextInt(8)], Scalar.I64))
                : operate(view, Operator.values()[random.nextInt(Operator.EQUAL.ordinal())]);
      }
      views.add(operate(view, pick(COMPARISONS)));
    }
    return views;
  }

  private View operate(View view, Operator operator) {
    Scalar type = pick(ARITHMETIC);
    long constant = type.wrap(random.nextInt(3) > 0 ? random.nextInt(20) - 4 : telling());
    return view.then(Step.converting(type, Scalar.I64))
        .then(new Step.Operation(operator, type, constant, random.nextInt(4) == 0));
  }

  /** A number near 0 or a power of two, or any. */
  private long telling() {
    long near = random.nextInt(41) - 20;
    return switch (random.nextInt(4)) {
      case 0 -> near;
      case 1 -> (1L << pick(List.of(7, 8, 15, 16, 31, 32, 63))) + near;
      case 2 -> (-1L << random.nextInt(64)) + near;
      default -> random.nextLong() >> random.nextInt(64);
    };
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
