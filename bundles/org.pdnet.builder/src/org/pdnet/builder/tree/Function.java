package org.pdnet.builder.tree;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A function. Its body is type-checked when it is first asked for. */
public final class Function {
  public final String name;

  /** Its type and place: the definition's, if it has one. */
  public Shape.Signature signature;

  public Origin origin;

  /** Whether it is defined by a model or a built-in header, or only declared in a model. */
  public boolean library;

  /** Whether another file may define it too, or none at all. */
  public boolean weak;

  private @Nullable Supplier<Body> definition;
  private @Nullable Body body;

  /**
   * What a function does.
   *
   * @param rest the hidden parameter that points to the variable arguments, if they are read
   * @param locals its parameters and all the variables that it declares, static ones too
   * @param addressedLabels the targets of computed jumps; a label's address is its index plus 1
   */
  public record Body(
      List<Variable> parameters,
      @Nullable Variable rest,
      Block block,
      Statement statement,
      List<Variable> locals,
      List<Label> addressedLabels,
      References references) {}

  /** A function that is only declared so far. */
  public Function(String name, Shape.Signature signature, Origin origin, boolean library) {
    this.name = name;
    this.signature = signature;
    this.origin = origin;
    this.library = library;
  }

  /** Gives it a body, which is read later. */
  public void define(Supplier<Body> reader) {
    definition = reader;
  }

  public boolean isDefined() {
    return definition != null;
  }

  /** The body of a function that is defined. */
  public Body body() {
    Body known = body;
    if (known == null) {
      Supplier<Body> reader = definition;
      if (reader == null) {
        throw new IllegalStateException(name + " has no body");
      }
      known = reader.get();
      body = known;
    }
    return known;
  }
}
