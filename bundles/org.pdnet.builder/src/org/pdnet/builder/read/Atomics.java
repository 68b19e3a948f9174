package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Struct;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Operator;
import org.pdnet.core.source.Warning;

/** The {@code __sync} and {@code __atomic} built-ins, on which {@code <stdatomic.h>} rests too. */
final class Atomics {
  private static final int SEQUENTIALLY_CONSISTENT = 5;
  private static final List<String> OPERATIONS = List.of("add", "sub", "and", "or", "xor", "nand");
  private static final List<Operator> OPERATORS =
      List.of(
          Operator.ADD, Operator.SUBTRACT, Operator.AND, Operator.OR, Operator.XOR, Operator.AND);

  private final Context context;
  private final Arguments arguments;
  private final Conversions conversions;
  private final Operators operators;

  /** The operands, evaluated in order before the operation's own step. */
  private final Map<Variable, Expression> operands = new LinkedHashMap<>();

  Atomics(Context context, Arguments arguments) {
    this.context = context;
    this.arguments = arguments;
    conversions = context.conversions;
    operators = context.operators;
  }

  Optional<Expression> read(String spelled) {
    String name = spelled.substring(spelled.indexOf('_', 2) + 1);
    int last = name.lastIndexOf('_');
    if (last > 0 && last + 1 < name.length() && Character.isDigit(name.charAt(last + 1))) {
      name =
          name.substring(0, last)
              + (spelled.startsWith("__atomic") && !name.contains("fetch") ? "_n" : "");
    }
    Expression result = operation(name, spelled.startsWith("__sync"));
    if (result == null) {
      return Optional.empty();
    }
    List<Map.Entry<Variable, Expression>> all = new ArrayList<>(operands.entrySet());
    Collections.reverse(all);
    for (Map.Entry<Variable, Expression> operand : all) {
      result = new Expression.Let(result.type(), operand.getKey(), operand.getValue(), result);
    }
    return Optional.of(result);
  }

  private @Nullable Expression operation(String name, boolean sync) {
    Expression nothing = conversions.to(Type.VOID, Conversions.integer(0));
    return switch (name) {
      case "synchronize", "signal_fence" -> nothing;
      case "thread_fence" -> ordered(0, nothing);
      case "always_lock_free", "is_lock_free" ->
          operators.apply(Operator.LESS_OR_EQUAL, arguments.value(0), Conversions.integer(8));
      case "load_n" -> ordered(1, indivisible(conversions.value(object(0))));
      case "load" -> ordered(2, load(object(0), object(1)));
      case "store_n" -> ordered(2, store(object(0), arguments.value(1)));
      case "store" -> ordered(2, store(object(0), conversions.value(object(1))));
      case "lock_release" -> store(object(0), Conversions.integer(0));
      case "clear" -> ordered(1, store(flag(), Conversions.integer(0)));
      case "test_and_set" ->
          ordered(1, conversions.to(Types.BOOL, exchange(flag(), Conversions.integer(1))));
      case "lock_test_and_set" -> exchange(object(0), arguments.value(1));
      case "exchange_n" -> ordered(2, exchange(object(0), arguments.value(1)));
      case "exchange" -> {
        Expression old = exchange(object(0), conversions.value(object(1)));
        yield ordered(3, conversions.to(Type.VOID, operators.assign(object(2), old)));
      }
      case "compare_exchange_n" -> compareExchange(object(0), object(1), arguments.value(2));
      case "compare_exchange" ->
          compareExchange(object(0), object(1), conversions.value(object(2)));
      case "val_compare_and_swap", "bool_compare_and_swap" ->
          compareAndSwap(name.startsWith("val"));
      default -> arithmetic(name, sync);
    };
  }

  private Expression once(Expression value) {
    if (value instanceof Expression.Constant) {
      return value;
    } else if (!value.type().isScalar()) {
      Expression copy = context.expressions.stored(value.type(), value, arguments.call());
      Expression pointer = conversions.address(copy, context.types.pointerTo(value.type()));
      return conversions.value(operators.deref(once(pointer)));
    }
    Variable name = context.temporary(value.type(), arguments.call());
    operands.put(name, value);
    return Conversions.valueOf(name);
  }

  private Expression object(int index) {
    return operators.deref(once(arguments.pointer(index)));
  }

  private Expression flag() {
    return operators.deref(
        once(conversions.to(context.types.pointerTo(Types.CHAR), arguments.pointer(0))));
  }

  private static Expression indivisible(Expression body) {
    return new Expression.Indivisible(body.type(), body);
  }

  /** Takes the memory order at an index, which changes nothing. */
  private Expression ordered(int index, Expression operation) {
    Expression order = once(arguments.value(index));
    boolean strongest =
        order instanceof Expression.Constant c && c.value() == SEQUENTIALLY_CONSISTENT;
    Origin origin = context.origin(arguments.call());
    if (!strongest && !origin.isBuiltIn()) {
      String message = "memory is taken to be sequentially consistent, whatever order this names";
      context.linker.warnings().add(new Warning(origin.location(), message));
    }
    return operation;
  }

  private Expression load(Expression object, Expression into) {
    return conversions.to(
        Type.VOID, operators.assign(into, indivisible(conversions.value(object))));
  }

  private Expression store(Expression object, Expression value) {
    return indivisible(conversions.to(Type.VOID, operators.assign(object, once(value))));
  }

  private Expression exchange(Expression object, Expression given) {
    Expression value = once(given);
    if (!object.type().isScalar()) {
      Type pointer = context.types.pointerTo(object.type().unqualified());
      Expression copy =
          context.expressions.stored(pointer.target(), conversions.value(object), arguments.call());
      Expression address =
          arguments.let(
              conversions.address(copy, pointer),
              old -> Operators.comma(operators.assign(object, value), old));
      return conversions.value(operators.deref(indivisible(address)));
    }
    return indivisible(
        arguments.let(
            conversions.value(object),
            old -> Operators.comma(operators.assign(object, value), old)));
  }

  private Expression compareAndSwap(boolean givesOld) {
    Expression object = object(0);
    Expression expected = once(conversions.to(object.type(), arguments.value(1)));
    Expression desired = once(arguments.value(2));
    Expression swap =
        arguments.let(
            conversions.value(object),
            old -> {
              Expression same = operators.apply(Operator.EQUAL, old, expected);
              Expression swapped =
                  Operators.comma(operators.assign(object, desired), Conversions.integer(1));
              Expression done = conversions.to(Types.BOOL, operators.and(same, swapped));
              return givesOld ? Operators.comma(done, old) : done;
            });
    return indivisible(swap);
  }

  /** Compares bytes, so a struct or a float goes word by word. */
  private Expression compareExchange(Expression object, Expression expected, Expression given) {
    Expression desired = conversions.to(object.type(), given);
    boolean whole = object.type().isInteger() || object.type().isPointer();
    List<Expression> news = whole ? List.of(once(desired)) : words(addressed(desired));
    List<Expression> targets = whole ? List.of(object) : words(object);
    List<Expression> hopes = whole ? List.of(expected) : words(expected);
    Expression weak = once(arguments.value(3));
    List<Expression> loads = new ArrayList<>();
    List<Expression> stores = new ArrayList<>();
    List<Expression> reports = new ArrayList<>();
    Expression same = Conversions.integer(1);
    for (int i = 0; i < targets.size(); i++) {
      Variable old = context.temporary(targets.get(i).type().unqualified(), arguments.call());
      Expression hope = once(conversions.to(old.type, conversions.value(hopes.get(i))));
      loads.add(
          operators.assign(new Expression.Named(old.type, old), conversions.value(targets.get(i))));
      same = operators.and(same, operators.apply(Operator.EQUAL, Conversions.valueOf(old), hope));
      stores.add(operators.assign(targets.get(i), once(conversions.value(news.get(i)))));
      reports.add(operators.assign(hopes.get(i), Conversions.valueOf(old)));
    }
    Expression spurious =
        operators.and(weak, new Expression.Intrinsic(Types.INT, "weak_failure", List.of()));
    Expression succeeds =
        operators.and(same, conversions.compare(Types.INT, Operator.EQUAL, spurious));
    Expression swap = operators.and(succeeds, Operators.after(stores, Conversions.integer(1)));
    Expression done =
        operators.or(
            indivisible(Operators.after(loads, swap)),
            Operators.after(reports, Conversions.integer(0)));
    return ordered(5, ordered(4, conversions.to(Types.BOOL, done)));
  }

  private Expression addressed(Expression value) {
    Expression copy = context.expressions.stored(value.type(), value, arguments.call());
    return operators.deref(once(conversions.address(copy, context.types.pointerTo(value.type()))));
  }

  /** Pointers come last: a counter that differs settles it, even if a block was reused. */
  private List<Expression> words(Expression object) {
    long bytes = object.type().bytes();
    long width = Math.min(Long.lowestOneBit(bytes), context.types.size().bytes());
    List<Expression> words = new ArrayList<>();
    List<Expression> pointers = new ArrayList<>();
    for (long offset = 0; offset < bytes; offset += width) {
      boolean points = width == context.types.size().bytes() && pointsAt(object.type(), offset);
      Type word = points ? context.types.pointerTo(Type.VOID) : context.types.sized(width, false);
      Expression first = conversions.address(object, context.types.pointerTo(word));
      (points ? pointers : words)
          .add(operators.deref(operators.move(first, Conversions.integer(offset / width), 1)));
    }
    words.addAll(pointers);
    return words;
  }

  private static boolean pointsAt(Type type, long offset) {
    if (offset < 0 || offset >= type.bytes()) {
      return false;
    } else if (type.shape() instanceof Struct struct) {
      return struct.fields().stream().anyMatch(it -> pointsAt(it.type(), offset - it.offset()));
    } else if (type.shape() instanceof Shape.Array array) {
      return pointsAt(array.element(), offset % array.element().bytes());
    }
    return type.isPointer() && offset == 0;
  }

  private @Nullable Expression arithmetic(String name, boolean sync) {
    String before = sync ? "fetch_and_" : "fetch_";
    String after = sync ? "_and_fetch" : "_fetch";
    boolean givesOld = name.startsWith(before);
    int index =
        givesOld || name.endsWith(after)
            ? OPERATIONS.indexOf(name.replace(givesOld ? before : after, ""))
            : -1;
    if (index < 0) {
      return null;
    }
    Expression object = object(0);
    Expression update =
        operators.update(
            object,
            once(arguments.value(1)),
            (old, by) -> combine(index, object.type(), old, by),
            givesOld,
            context.origin(arguments.call()));
    return sync ? indivisible(update) : ordered(2, indivisible(update));
  }

  /** The built-ins move a plain pointer by bytes; C11 moves an {@code _Atomic} one by elements. */
  private Expression combine(int index, Type type, Expression old, Expression by) {
    Operator operator = OPERATORS.get(index);
    boolean moves = operator == Operator.ADD || operator == Operator.SUBTRACT;
    Type via = type;
    if (type.isPointer() && !(moves && type.is(Type.ATOMIC))) {
      via = moves ? context.types.pointerTo(Types.CHAR) : context.types.size();
    }
    Expression amount = by.type().isPointer() ? conversions.to(context.types.difference(), by) : by;
    Expression result = operators.apply(operator, conversions.to(via, old), amount);
    return OPERATIONS.get(index).equals("nand")
        ? operators.apply(Operator.XOR, result, Conversions.integer(-1))
        : result;
  }
}
