package org.pdnet.builder.tree;

import org.pdnet.core.type.Scalar;

/**
 * A C type.
 *
 * @param aligned the alignment that an attribute asks for, or 0
 * @param alias the typedef name that it was spelled with, or empty
 */
public record Type(Shape shape, int qualifiers, int aligned, String alias) {
  public static final int CONST = 1;
  public static final int VOLATILE = 2;
  public static final int ATOMIC = 4;
  public static final Type VOID = of(new Shape.Nothing());

  /** The plain type of a shape. */
  public static Type of(Shape shape) {
    return new Type(shape, 0, 0, "");
  }

  /** An array of this type. */
  public Type array(long length) {
    return of(new Shape.Array(this, length, null));
  }

  /** With more qualifiers, which an array hands to its elements. */
  public Type qualified(int more) {
    if (more == 0) {
      return this;
    }
    if (shape instanceof Shape.Array array) {
      Shape inner = new Shape.Array(array.element().qualified(more), array.length(), array.count());
      return new Type(inner, 0, aligned, alias);
    }
    return new Type(shape, qualifiers | more, aligned, alias);
  }

  /** With the alignment that is asked for, unless that is 0. */
  public Type alignedTo(int asked) {
    return asked == 0 ? this : new Type(shape, qualifiers, asked, alias);
  }

  /** The type of a value that is read from an object of this one. */
  public Type unqualified() {
    return qualifiers == 0 ? this : new Type(shape, 0, aligned, alias);
  }

  /** Whether it has a qualifier. */
  public boolean is(int qualifier) {
    return (qualifiers & qualifier) != 0;
  }

  /** The size, or 0 where it is not known yet. */
  public long bytes() {
    return shape.bytes();
  }

  /** The alignment as a member of a struct. */
  public int alignment() {
    boolean widened = is(ATOMIC) && Long.bitCount(bytes()) == 1 && bytes() <= 16;
    return aligned > 0 ? aligned : widened ? (int) bytes() : shape.alignment();
  }

  public boolean isVoid() {
    return shape instanceof Shape.Nothing;
  }

  public boolean isInteger() {
    return shape instanceof Shape.Int;
  }

  public boolean isBool() {
    return shape instanceof Shape.Int integer && integer.rank() == 0;
  }

  public boolean isFloating() {
    return shape instanceof Shape.Real;
  }

  public boolean isLongDouble() {
    return isFloating() && bytes() > Double.BYTES;
  }

  public boolean isArithmetic() {
    return isInteger() || isFloating();
  }

  public boolean isPointer() {
    return shape instanceof Shape.Pointer;
  }

  public boolean isScalar() {
    return isArithmetic() || isPointer();
  }

  public boolean isArray() {
    return shape instanceof Shape.Array;
  }

  public boolean isStruct() {
    return shape instanceof Struct;
  }

  public boolean isFunction() {
    return shape instanceof Shape.Signature;
  }

  public boolean isOpaque() {
    return shape instanceof Shape.Opaque;
  }

  /** Whether only the running program knows the size. */
  public boolean isVariable() {
    return shape instanceof Shape.Array array
        && (array.count() != null || array.element().isVariable());
  }

  /** Whether objects of this type have a size. */
  public boolean isComplete() {
    if (shape instanceof Shape.Array array) {
      return array.length() != Shape.Array.UNKNOWN || array.count() != null;
    }
    return shape instanceof Struct struct ? struct.isComplete() : !isVoid();
  }

  /** What a pointer points to, or an array's element. */
  public Type target() {
    return shape instanceof Shape.Array array ? array.element() : ((Shape.Pointer) shape).target();
  }

  /** How the net holds a value of this scalar type. */
  public Scalar scalar() {
    if (shape instanceof Shape.Int integer) {
      return integer.scalar();
    }
    return shape instanceof Shape.Real real ? real.scalar() : ((Shape.Pointer) shape).scalar();
  }

  /** The type as C spells it. */
  @Override
  public String toString() {
    if (!alias.isEmpty()) {
      return alias;
    } else if (shape instanceof Shape.Int integer) {
      return integer.name();
    } else if (shape instanceof Shape.Real real) {
      return real.name();
    } else if (shape instanceof Shape.Opaque opaque) {
      return opaque.name();
    } else if (shape instanceof Shape.Signature signature) {
      return signature.result() + " ()";
    } else if (isPointer()) {
      return target() + (target().isPointer() && target().alias.isEmpty() ? "*" : " *");
    }
    StringBuilder lengths = new StringBuilder();
    Type element = this;
    for (; element.shape instanceof Shape.Array array; element = array.element()) {
      lengths.append(array.length() < 0 ? "[]" : "[" + array.length() + "]");
    }
    return isArray() ? element + lengths.toString() : isVoid() ? "void" : shape.toString();
  }
}
