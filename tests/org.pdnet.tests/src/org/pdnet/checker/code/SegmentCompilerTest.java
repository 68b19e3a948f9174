package org.pdnet.checker.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataModel;
import org.pdnet.core.type.Scalar;

/** Bytecode gives the values that the net's own operators define. */
class SegmentCompilerTest {
  private static final long[] EDGES = {
    0, 1, -1, 7, 31, 64, 255, 1L << 31, (1L << 32) + 4100, Long.MIN_VALUE, Long.MAX_VALUE
  };

  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void compiledExpressionsAgreeWithInterpretedOnes() {
    for (int round = 0; round < 600; round++) {
      DataModel model = DataModel.values()[round % 2];
      Expr expr = expr(type(), 3);
      Segment segment = SegmentCompiler.compile(assigning(expr, model), 0);
      for (int i = 0; i < 20; i++) {
        long[] registers = {-1, 0, edge(), edge()};
        long expected = new Term(expr, model).value(registers, 1);
        assertThat(segment.run(registers, 1, 0, new int[] {0})).isEqualTo(1);
        assertThat(registers[1]).as("%s", expr).isEqualTo(expected);
      }
    }
  }

  private static Program assigning(Expr expr, DataModel model) {
    Expr.Register result = new Expr.Register(0);
    List<Transition> transitions =
        List.of(
            transition(0, new Action.Assign(result, expr), List.of(1)),
            transition(1, new Action.Exit(result), List.of()));
    Net net = new Net(model, List.of(), List.of(new Routine(0, "main", 0, 2, 0, 3)), transitions);
    return new Program(net, List.of(), Set.of());
  }

  private static Transition transition(int id, Action action, List<Integer> next) {
    Location here = Location.of("test");
    Activation main = new Activation("main", null, here, false, List.of());
    return new Transition(id, Transition.Kind.ASSIGN, action, next, true, here, "", main);
  }

  private Expr expr(Scalar type, int depth) {
    if (depth == 0) {
      return random.nextBoolean()
          ? new Expr.Constant(type.wrap(edge()))
          : new Expr.Convert(type, Scalar.I64, new Expr.Register(1 + random.nextInt(2)));
    }
    Scalar other = type();
    Expr first = expr(other, depth - 1);
    return switch (random.nextInt(5)) {
      case 0 -> new Expr.Convert(type, other, first);
      case 1 -> new Expr.Select(first, expr(type, depth - 1), expr(type, depth - 1));
      case 2 -> new Expr.Convert(type, Scalar.U64, new Expr.Offset(first, expr(type, 0), 12, 0));
      default -> {
        Operator operator = operator(other);
        Expr binary = new Expr.Binary(operator, other, first, expr(other, depth - 1));
        yield new Expr.Convert(type, operator.compares() ? Scalar.I32 : other, binary);
      }
    };
  }

  private Operator operator(Scalar type) {
    Operator operator = Operator.values()[random.nextInt(Operator.values().length)];
    boolean fits = operator.compares() || operator.compareTo(Operator.DIVIDE) <= 0;
    return fits || !type.isFloating() ? operator : operator(type);
  }

  private Scalar type() {
    return Scalar.values()[random.nextInt(Scalar.values().length)];
  }

  private long edge() {
    return EDGES[random.nextInt(EDGES.length)];
  }
}
