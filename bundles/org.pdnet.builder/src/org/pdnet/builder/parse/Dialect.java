package org.pdnet.builder.parse;

import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTPointer;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;

/**
 * How the C that CDT lacks reaches the tree. Tokens are rewritten after macros are expanded, so it
 * is the same in macros and in {@code .i} files. Below, {@code sizeof(T)} is an {@code
 * IASTTypeIdExpression} that only carries the type, and a call's function is an undeclared name.
 *
 * <ul>
 *   <li>The qualifier {@code _Atomic}: {@link #isAtomic}. C's own {@code restrict} is dropped.
 *   <li>{@code _Atomic(T)}: {@code _Atomic typeof(T)}. A {@code typeof} is a simple specifier whose
 *       {@code getDeclTypeExpression} is an expression, or an {@code IASTTypeIdExpression} with
 *       {@code op_typeof}.
 *   <li>{@code _Thread_local}, {@code __thread}, {@code __attribute__} and {@code #pragma pack}:
 *       {@link Unit#attributes}, and never CDT's attribute nodes.
 *   <li>{@code _Generic(e, T: a, default: b)}: the call {@code _Generic(e, sizeof(T), a,
 *       __pdnet_default, b)}.
 *   <li>{@code _Static_assert}, in a file, a block or a struct: {@link #staticAssertion}.
 *   <li>{@code _Alignof} and {@code __alignof__}: {@code op_alignof} on a type, {@code op_alignOf}
 *       on an expression. {@code _Alignas}: the specifier's {@code getAlignmentSpecifiers}.
 *   <li>{@code va_arg}: the call {@code __builtin_va_arg(ap, sizeof(T))}. The other {@code va_}
 *       macros are calls of {@code __builtin_va_start}, {@code _end} and {@code _copy}.
 *   <li>{@code offsetof(T, m)}: the call {@code __builtin_offsetof(((T *) 0)->m)}.
 *   <li>The calls {@code __builtin_types_compatible_p(sizeof(A), sizeof(B))}, {@code
 *       __builtin_choose_expr(c, a, b)} and {@code __builtin_constant_p(e)}.
 *   <li>{@code __builtin_va_list}: {@code typeof(char *)}.
 *   <li>{@code __auto_type} and {@code __label__}: named type specifiers that nothing declares.
 *       {@code __func__}, {@code __FUNCTION__} and {@code __PRETTY_FUNCTION__}: names that nothing
 *       declares.
 *   <li>{@code __int128}, {@code __int128_t}, {@code __uint128_t}: {@code t_int128}. {@code
 *       _Float32}: {@code float}. {@code _Float64}, {@code _Float32x}: {@code double}. {@code
 *       _Float64x}: {@code long double}. {@code _Float128}: {@code t_float128}. {@code _Float16}:
 *       {@code t_decimal32}, which has no model either.
 *   <li>{@code __real__ z} and {@code __imag__ z}: a cast to {@code _Complex double}.
 *   <li>Adjacent strings: one literal, with the prefix {@code L}, {@code u} or {@code U} if any had
 *       it. {@code u8} is dropped.
 *   <li>{@code _Noreturn}, {@code __extension__} and line markers: dropped.
 * </ul>
 *
 * <p>CDT's bindings and types know none of this, so names are to be resolved by scope.
 */
public final class Dialect {
  /** The name that stands for {@code default} in a generic selection. */
  public static final String DEFAULT = "__pdnet_default";

  static final String STATIC_ASSERT = "__pdnet_static_assert";

  private Dialect() {}

  /** Whether the specifiers say {@code _Atomic}. */
  public static boolean isAtomic(IASTDeclSpecifier specifier) {
    return specifier.isRestrict();
  }

  /** Whether the pointer itself is {@code _Atomic}. */
  public static boolean isAtomic(IASTPointer pointer) {
    return pointer.isRestrict();
  }

  /** The condition, if this is a {@code _Static_assert}, which declares nothing. */
  public static Optional<IASTExpression> staticAssertion(IASTDeclaration declaration) {
    if (declaration instanceof IASTSimpleDeclaration simple
        && simple.getDeclarators().length == 1
        && simple.getDeclarators()[0] instanceof IASTArrayDeclarator array
        && array.getName().toString().equals(STATIC_ASSERT)) {
      return Optional.of(array.getArrayModifiers()[0].getConstantExpression());
    }
    return Optional.empty();
  }
}
