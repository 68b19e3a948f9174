package org.pdnet.builder.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTElaboratedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.pdnet.builder.parse.Attribute;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Layout;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Struct;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.core.type.Scalar;

/** Reads the specifiers of structs, unions and enums. */
final class TagReader {
  private final Context context;

  TagReader(Context context) {
    this.context = context;
  }

  Type read(IASTDeclSpecifier specifier) {
    if (specifier instanceof IASTCompositeTypeSpecifier composite) {
      return struct(composite);
    } else if (specifier instanceof IASTEnumerationSpecifier enumeration) {
      return enumeration(enumeration);
    }
    IASTElaboratedTypeSpecifier named = (IASTElaboratedTypeSpecifier) specifier;
    String tag = named.getName().toString();
    boolean declares =
        named.getParent() instanceof IASTSimpleDeclaration declaration
            && declaration.getDeclarators().length == 0
            && !(declaration.getParent() instanceof IASTCompositeTypeSpecifier);
    Type known = declares ? context.scope.tags.get(tag) : context.scope.tag(tag);
    if (known != null) {
      return known;
    } else if (named.getKind() == IASTElaboratedTypeSpecifier.k_enum) {
      return context.types.ranked(3, false);
    }
    return declare(tag, named.getKind() == IASTElaboratedTypeSpecifier.k_union);
  }

  private Type declare(String tag, boolean union) {
    Type type = Type.of(new Struct(tag, union));
    if (!tag.isEmpty()) {
      context.scope.tags.put(tag, type);
    }
    return type;
  }

  private Type struct(IASTCompositeTypeSpecifier specifier) {
    String tag = specifier.getName().toString();
    boolean union = specifier.getKey() == IASTCompositeTypeSpecifier.k_union;
    Type known = context.scope.tags.get(tag);
    Type type = known != null ? known : declare(tag, union);
    if (!(type.shape() instanceof Struct struct)
        || struct.isComplete()
        || struct.isUnion() != union) {
      throw context.refusal(specifier.getName(), "the tag '" + tag + "' is defined twice");
    }
    Attributes attributes = new Attributes(context, specifier);
    long cap = attributes.number(Attribute.Kind.PACK, 0);
    Layout layout = new Layout(struct, cap > 0 ? (int) cap : Integer.MAX_VALUE);
    for (IASTDeclaration member : specifier.getMembers()) {
      if (member instanceof IASTSimpleDeclaration simple
          && !context.declarations.isStaticAssertion(simple)) {
        try {
          members(simple, layout, attributes.has(Attribute.Kind.PACKED));
        } catch (Invalid invalid) {
          throw invalid.at(context.origin(simple));
        }
      }
    }
    layout.finish(attributes.aligned());
    return type;
  }

  private void members(IASTSimpleDeclaration declaration, Layout layout, boolean packed) {
    IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
    Type specified = context.typeReader.specified(specifier);
    int aligned = context.typeReader.alignedBy(specifier);
    if (declaration.getDeclarators().length == 0
        && specifier instanceof IASTCompositeTypeSpecifier inner
        && inner.getName().toString().isEmpty()) {
      layout.add("", specified, Layout.WHOLE, packed, aligned);
    }
    for (IASTDeclarator declarator : declaration.getDeclarators()) {
      String name = TypeReader.nameOf(declarator).toString();
      Type type = context.typeReader.declared(specified, declarator);
      if (type.isFunction() || type.isVariable() || !type.isComplete() && !type.isArray()) {
        throw new Invalid("the member '" + name + "' has no fixed size");
      }
      long width = Layout.WHOLE;
      if (declarator instanceof IASTFieldDeclarator field) {
        width = context.expressions.constant(field.getBitFieldSize());
        if (!type.isInteger() || width < (name.isEmpty() ? 0 : 1) || width > 8 * type.bytes()) {
          throw new Invalid("a bit-field needs an integer type that holds its width");
        }
      }
      Attributes own = new Attributes(context, declarator);
      boolean tight = packed || own.has(Attribute.Kind.PACKED);
      layout.add(name, type, (int) width, tight, Math.max(aligned, own.aligned()));
    }
  }

  private Type enumeration(IASTEnumerationSpecifier specifier) {
    Map<Long, String> names = new LinkedHashMap<>();
    Map<String, Long> wide = new HashMap<>();
    long next = 0;
    long least = 0;
    long most = 0;
    for (IASTEnumerationSpecifier.IASTEnumerator one : specifier.getEnumerators()) {
      IASTExpression given = one.getValue();
      long value = given == null ? next : context.expressions.constant(given);
      String name = one.getName().toString();
      Type type = value == (int) value ? Types.INT : context.types.sized(8, true);
      context.declarations.bind(one.getName(), new Expression.Constant(type, value));
      context.linker.enumerators.putIfAbsent(name, context.origin(specifier));
      names.putIfAbsent(value, name);
      if (value != (int) value) {
        wide.put(name, value);
      }
      least = Math.min(least, value);
      most = Math.max(most, value);
      next = value + 1;
    }
    int bytes = new Attributes(context, specifier).has(Attribute.Kind.PACKED) ? 1 : 4;
    while (bytes < 8 && !holds(Scalar.integer(bytes, least < 0), least, most)) {
      bytes *= 2;
    }
    Shape.Int base = (Shape.Int) context.types.sized(bytes, least < 0).shape();
    String tag = specifier.getName().toString();
    String name = "enum " + (tag.isEmpty() ? "{...}" : tag);
    Type type = Type.of(new Shape.Int(name, base.scalar(), base.rank(), base.alignment(), names));
    for (Map.Entry<String, Long> constant : wide.entrySet()) {
      Expression typed = new Expression.Constant(type, constant.getValue());
      context.scope.symbols.put(constant.getKey(), Scope.Symbol.of(typed));
    }
    if (!tag.isEmpty()) {
      context.scope.tags.put(tag, type);
    }
    return type;
  }

  private static boolean holds(Scalar type, long least, long most) {
    return type.wrap(least) == least && type.wrap(most) == most;
  }
}
