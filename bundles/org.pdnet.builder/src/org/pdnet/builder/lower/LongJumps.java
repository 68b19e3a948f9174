package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Place;
import org.pdnet.core.type.Scalar;

/**
 * {@code setjmp} and {@code longjmp}. Calls are expanded in place, so most long jumps are plain
 * ones. A routine that is called leaves the jump in a thread-local word, and returns.
 */
final class LongJumps {
  private static final List<String> SETS =
      List.of("setjmp", "_setjmp", "sigsetjmp", "__sigsetjmp", "__sigsetjmp_cancel");
  private static final List<String> JUMPS =
      List.of("longjmp", "_longjmp", "siglongjmp", "__pthread_unwind_next");
  private static final Access NUMBER = Access.of(Scalar.U32);
  private static final Access WORD = Access.of(Scalar.U64);
  private static final Expr HALF = new Expr.Constant(Integer.SIZE);

  private final Context context;
  private final Code code;

  /** A {@code setjmp}. Its buffer holds its index plus 1. */
  private record Site(Frame frame, List<Lifetimes.Scope> scopes, Register result, Node landing) {}

  private final List<Site> sites = new ArrayList<>();

  LongJumps(Context context) {
    this.context = context;
    code = context.code;
  }

  /** The thread-local word: a site's number in its low half, and the value in its high one. */
  static Optional<Variable> carrier(Linker linker) {
    for (String name : JUMPS) {
      Optional<Function> jump = linker.function(name);
      if (jump.isPresent()) {
        Type word = linker.types().sized(Long.BYTES, false);
        return Optional.of(
            new Variable(
                name, word, Variable.Storage.THREAD, Place.Role.HIDDEN, jump.get().origin));
      }
    }
    return Optional.empty();
  }

  static boolean isCall(String name, List<Argument> arguments) {
    return SETS.contains(name) && !arguments.isEmpty()
        || JUMPS.contains(name) && arguments.size() == 2;
  }

  Expr call(String name, List<Argument> arguments) {
    Expr buffer = arguments.get(0).valueIn(context);
    if (SETS.contains(name)) {
      return set(buffer);
    }
    Expr given = arguments.get(1).valueIn(context);
    Expr value =
        code.result(
            new Action.Assign(code.register(), context.exprs.select(given, given, Expr.ONE)));
    jump(code.result(new Action.Load(code.register(), buffer, NUMBER)), value);
    return Expr.ZERO;
  }

  /** Goes on with the jump that a routine has just returned from, if there is one. */
  void afterCall() {
    if (context.lowering.longJump.isEmpty()) {
      return;
    }
    Expr word = code.result(new Action.Load(code.register(), carrierAddress(), WORD));
    code.when(
        word,
        () -> {
          code.add(new Action.Store(carrierAddress(), Expr.ZERO, WORD));
          jump(
              context.exprs.convert(Scalar.U32, Scalar.U64, word),
              context.exprs.binary(Operator.SHIFT_RIGHT, Scalar.I64, word, HALF));
        });
  }

  private Expr set(Expr buffer) {
    if (!code.draft.startsThread) {
      return code.unsupported("setjmp has no model in a recursive function");
    }
    Site site = new Site(context.frame, openScopes(), code.changingRegister(), code.join());
    sites.add(site);
    code.add(new Action.Store(buffer, new Expr.Constant(sites.size()), NUMBER));
    code.assign(site.result(), Expr.ZERO);
    code.place(site.landing());
    return site.result();
  }

  private void jump(Expr number, Expr value) {
    if (!code.draft.startsThread) {
      Expr high = context.exprs.binary(Operator.SHIFT_LEFT, Scalar.U64, value, HALF);
      code.add(
          new Action.Store(
              carrierAddress(), context.exprs.binary(Operator.OR, Scalar.U64, high, number), WORD));
      unwind(List.of(), List.of());
      code.end(new Action.Return(Expr.ZERO));
      return;
    }
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      if (isAlive(site)) {
        code.when(
            context.exprs.binary(Operator.EQUAL, Scalar.U32, number, new Expr.Constant(i + 1)),
            () -> {
              unwind(site.scopes(), site.frame().chain());
              code.assign(site.result(), value);
              code.jump(site.landing());
            });
      }
    }
    code.unsupported(
        "longjmp has a model only for a setjmp above it, in a block that is still open");
  }

  private boolean isAlive(Site site) {
    List<Lifetimes.Scope> open = openScopes();
    return context.frame.chain().contains(site.frame())
        && site.scopes().stream()
            .allMatch(scope -> scope.objects.isEmpty() || open.contains(scope));
  }

  /** Ends the lives of all objects but those of some scopes and frames. No cleanup runs. */
  private void unwind(List<Lifetimes.Scope> keptScopes, List<Frame> keptFrames) {
    List<Expr> objects = new ArrayList<>();
    for (Frame frame : context.frame.chain()) {
      objects.addAll(keptFrames.contains(frame) ? List.of() : frame.allocas);
      for (Lifetimes.Scope scope : frame.scopes) {
        objects.addAll(keptScopes.contains(scope) ? List.of() : scope.objects);
      }
    }
    objects.forEach(object -> code.add(new Action.Release(object)));
  }

  private List<Lifetimes.Scope> openScopes() {
    return context.frame.chain().stream().flatMap(frame -> frame.scopes.stream()).toList();
  }

  private Expr carrierAddress() {
    Variable carrier = context.lowering.longJump.orElseThrow();
    return context.memory.address(new Expression.Named(carrier.type, carrier), true);
  }
}
