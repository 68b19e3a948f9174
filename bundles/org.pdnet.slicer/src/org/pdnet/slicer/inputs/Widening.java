package org.pdnet.slicer.inputs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;
import org.pdnet.core.type.Scalar;

/** Gives the inputs that are only sampled many more values, for a second search. */
public final class Widening {
  private static final int MAX_VALUES = 200;

  /** Of so many constants, the differences are tried too: they solve {@code x + y == 1000}. */
  private static final int MAX_PAIRED = 12;

  private final Set<Long> integers = new LinkedHashSet<>();
  private final Set<Double> reals = new LinkedHashSet<>();

  private Widening() {}

  /** A narrowed net whose sampled inputs also take every constant of the net and goal, ±1. */
  public static Net of(Net net, Goal goal) {
    Widening widening = new Widening();
    widening.gather(net, goal);
    Map<Integer, Optional<Domain>> fillings = new ConcurrentHashMap<>();
    return net.with(net.transitions().stream().map(widening::widened).toList())
        .withFillings(
            load ->
                fillings.computeIfAbsent(
                    load, id -> Optional.of(widening.widened(net.filling(id), Scalar.I64))));
  }

  private void gather(Net net, Goal goal) {
    if (goal instanceof Goal.Ltl ltl) {
      for (Atom atom : ltl.atoms().values()) {
        if (atom instanceof Atom.Value value) {
          gather(value.condition(), Scalar.I64);
        }
      }
    }
    for (Transition transition : net.transitions()) {
      transition.action().operands().forEach(operand -> gather(operand, Scalar.I64));
    }
    for (Place.Global global : net.globals()) {
      int end = global.role() == Place.Role.VARIABLE ? global.image().bytes().length : 0;
      for (int offset = 0; offset < end && integers.size() < MAX_VALUES; offset += Integer.BYTES) {
        addAround(Cells.initial(global, offset, Access.of(Scalar.I32)));
      }
    }
    List<Long> paired =
        integers.stream().filter(value -> Math.abs(value) > 2).limit(MAX_PAIRED).toList();
    paired.forEach(one -> paired.forEach(other -> integers.add(one - other)));
  }

  private void gather(Expr expr, Scalar type) {
    if (expr instanceof Expr.Constant constant && type.isFloating()) {
      double real = type.toDouble(constant.value());
      reals.addAll(List.of(real, real - 1, real + 1, real / 2));
    } else if (expr instanceof Expr.Constant constant) {
      addAround(constant.value());
    }
    Scalar inner = expr instanceof Expr.Binary binary ? binary.type() : Scalar.I64;
    expr.operands().forEach(operand -> gather(operand, inner));
  }

  private void addAround(long value) {
    integers.addAll(List.of(value, value - 1, value + 1));
  }

  private Transition widened(Transition transition) {
    return transition.action() instanceof Action.Choose input
        ? transition.with(
            new Action.Choose(input.target(), input.type(), widened(input.domain(), input.type())),
            transition.next())
        : transition;
  }

  private Domain widened(Domain domain, Scalar type) {
    if (domain.complete()) {
      return domain;
    }
    Stream<Long> more =
        type.isFloating()
            ? Stream.concat(reals.stream(), integers.stream().map(Long::doubleValue))
                .map(type::ofDouble)
            : integers.stream().map(type::wrap);
    List<Long> values =
        Stream.concat(domain.values().stream(), more)
            .filter(new Interval(domain.min(), domain.max())::contains)
            .distinct()
            .limit(MAX_VALUES)
            .toList();
    return new Domain(domain.min(), domain.max(), values, false);
  }
}
