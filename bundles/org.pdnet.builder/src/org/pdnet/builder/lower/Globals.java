package org.pdnet.builder.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;
import org.pdnet.core.type.DataModel;
import org.pdnet.core.type.DataType;

/** The places of static objects and functions. Each is made when it is first needed. */
final class Globals {
  /** Object numbers that are left for the stack and the heap. */
  private static final int SPARE_OBJECTS = 64;

  private final Lowering lowering;
  private final DataModel model;
  private final List<Place.Global> places = new ArrayList<>();
  private final Map<Object, Expr.Address> addresses = new IdentityHashMap<>();
  private final Map<Place.Global, Function> functions = new HashMap<>();
  private final Deque<Variable> unfilled = new ArrayDeque<>();
  private final Map<Variable, @Nullable Optional<String>> problems = new IdentityHashMap<>();

  /** The objects that no file defines, whose first values are inputs. */
  final List<Expr> undefined = new ArrayList<>();

  /** Why some object that is needed from the start has no model. */
  Optional<String> unmodelled = Optional.empty();

  Globals(Lowering lowering) {
    this.lowering = lowering;
    model = lowering.types.model();
  }

  List<Place.Global> places() {
    return places;
  }

  /** Why an object has no model, if it has none. */
  Optional<String> problem(Variable declared) {
    Optional<String> known = problems.get(declared);
    if (known == null) {
      known = findProblem(lowering.linker.definition(declared));
      problems.put(declared, known);
    }
    return known;
  }

  private Optional<String> findProblem(Variable variable) {
    String name = "'" + variable.name + "'";
    if (!variable.defined && lowering.linker.library().isStandard(variable.name)) {
      return Optional.of("the library's " + name + " is not modelled");
    } else if (!variable.type.isComplete()) {
      return Optional.of("no file defines " + name + ", so its size is not known");
    } else if (variable.bytes() > model.maxObjectBytes()) {
      return Optional.of(
          name + " is over the size limit for an object, " + model.maxObjectBytes() + " bytes");
    }
    Initializer initializer = variable.initializer;
    for (Initializer.Part part :
        initializer == null ? List.<Initializer.Part>of() : initializer.parts()) {
      Optional<String> reason = Pure.problem(part.value());
      if (reason.isPresent()) {
        return reason;
      }
    }
    return Optional.empty();
  }

  Expr address(Variable declared) {
    Variable variable = lowering.linker.definition(declared);
    if (addresses.containsKey(variable)) {
      return addresses.get(variable);
    } else if (!variable.defined && variable.weak) {
      return Expr.ZERO;
    }
    Optional<String> problem = problem(variable);
    unmodelled = unmodelled.isPresent() ? unmodelled : problem;
    Initializer initializer = problem.isPresent() ? null : variable.initializer;
    Place.Image image =
        initializer == null
            ? Place.Image.ZERO
            : new Place.Image(new byte[(int) initializer.extent()], new ArrayList<>());
    int bytes = problem.isPresent() ? 0 : (int) variable.bytes();
    String name = variable.name.isEmpty() ? variable.origin.text() : variable.name;
    Expr address = add(variable, name, variable.type, variable.origin, variable.role, bytes, image);
    if (initializer != null) {
      unfilled.add(variable);
    } else if (!variable.defined) {
      undefined.add(address);
      lowering.warnings.add(
          new Warning(
              variable.origin.location(),
              "no file defines '" + name + "', so it starts with any value"));
    }
    return address;
  }

  /** The address of a function; a weak one that nothing defines has none. */
  Expr address(Function function) {
    if (addresses.containsKey(function)) {
      return addresses.get(function);
    } else if (function.weak && !lowering.linker.definition(function).isDefined()) {
      return Expr.ZERO;
    }
    Type type = Type.of(function.signature);
    Expr.Address address =
        add(
            function,
            function.name,
            type,
            function.origin,
            Place.Role.FUNCTION,
            0,
            Place.Image.ZERO);
    functions.put(address.global(), function);
    return address;
  }

  /** The function that a pointer is known to name. */
  @Nullable
  Function functionAt(Expr pointer) {
    return pointer instanceof Expr.Address address ? functions.get(address.global()) : null;
  }

  private Expr.Address add(
      Object key,
      String name,
      Type type,
      Origin origin,
      Place.Role role,
      int bytes,
      Place.Image image) {
    if (places.size() + SPARE_OBJECTS >= model.maxObjects()) {
      throw new Refusal(
          origin.location(),
          "more than "
              + places.size()
              + " globals, strings and functions have an address in "
              + model);
    }
    DataType shown = lowering.dataTypes.of(type);
    Place.Global global =
        new Place.Global(places.size(), name, shown, origin.location(), role, bytes, image);
    places.add(global);
    Expr.Address address = new Expr.Address(global);
    addresses.put(key, address);
    return address;
  }

  /** Writes the first values. They come last, as they may point to each other. */
  void fill() {
    while (!unfilled.isEmpty()) {
      Variable variable = unfilled.remove();
      Initializer initializer = variable.initializer;
      Place.Image image = addresses.get(variable).global().image();
      Location location = variable.origin.location();
      Pure pure = new Pure(lowering, location);
      for (Initializer.Part part :
          initializer == null ? List.<Initializer.Part>of() : initializer.parts()) {
        Expr value = pure.value(part.value());
        if (!Exprs.isFixed(value)) {
          throw new Refusal(location, "the initialiser of a static object must be a constant");
        }
        if (part.value().type().isLongDouble()) {
          LongDoubles.write(image.bytes(), (int) part.offset(), lowering.exprs.evaluate(value));
          continue;
        }
        Access bits = part.bits();
        Access access = bits != null ? bits : Access.of(part.value().type().scalar());
        write(image.bytes(), (int) part.offset(), access, lowering.exprs.evaluate(value));
        if (!(value instanceof Expr.Constant)) {
          image.pointerOffsets().add((int) part.offset());
        }
      }
    }
  }

  private static void write(byte[] bytes, int offset, Access access, long value) {
    for (int i = 0; i < access.bytes(); i++) {
      long mask = access.mask() >>> Byte.SIZE * i;
      long bits = value << access.shift() >>> Byte.SIZE * i;
      bytes[offset + i] = (byte) (bytes[offset + i] & ~mask | bits & mask);
    }
  }
}
