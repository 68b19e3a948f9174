package org.pdnet.builder.parse;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;

/**
 * Something that changes what a declaration or a type means. GCC's other attributes are hints, and
 * are dropped.
 */
public record Attribute(Kind kind, List<IASTExpression> arguments) {
  /** GCC's attributes by their names, and three more. */
  public enum Kind {
    /** {@code _Thread_local} or {@code __thread}. */
    THREAD_LOCAL,
    /** {@code asm("symbol")} after a declarator. The argument is that string. */
    SYMBOL,
    /** On a struct or union: {@code #pragma pack} caps its members' alignment at the argument. */
    PACK,
    PACKED,
    /** With no argument, the alignment is 16. */
    ALIGNED,
    /** The argument is a name: {@code QI}, {@code __SI__}, {@code __word__} and so on. */
    MODE,
    CLEANUP,
    CONSTRUCTOR,
    DESTRUCTOR,
    WEAK,
    /** The argument is a string, which names the definition. */
    ALIAS,
    VECTOR_SIZE,
    TRANSPARENT_UNION
  }
}
