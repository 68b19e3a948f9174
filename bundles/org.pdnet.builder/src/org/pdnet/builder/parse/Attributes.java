package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Attribute.Kind;

/**
 * Attributes are taken out before parsing, as CDT drops or rejects them in many places, and are
 * afterwards given to the nodes that they stood by.
 */
final class Attributes {
  private static final List<String> UNSUPPORTED =
      List.of("ms_struct", "scalar_storage_order", "ifunc", "weakref", "copy", "naked");

  private final Positions positions;
  private final List<Mark> marks = new ArrayList<>();

  /** An attribute that stood before the token that now has the index {@code next}. */
  record Mark(Kind kind, Word name, List<String> arguments, int next) {}

  Attributes(Positions positions) {
    this.positions = positions;
  }

  void add(Kind kind, Word name, List<Word> before) {
    marks.add(new Mark(kind, name, List.of(), before.size()));
  }

  /** Notes the string after {@code asm}. If that begins a statement, no declarator will own it. */
  void addSymbol(Word keyword, Word string, List<Word> before) {
    marks.add(new Mark(Kind.SYMBOL, keyword, List.of(string.text()), before.size()));
  }

  /** Reads what is inside the outer brackets of {@code __attribute__((...))}. */
  void read(List<Word> inner, List<Word> before) {
    Brackets list = Brackets.after(inner, -1);
    if (list == null) {
      throw positions.refuse(inner.get(0), "syntax error: an attribute needs double brackets");
    }
    for (List<Word> attribute : list.parts()) {
      if (!attribute.isEmpty()) {
        readOne(attribute, before.size());
      }
    }
  }

  /** Reads {@code [[...]]}, and says where it ends. Only GCC's own are more than hints. */
  int readStandard(List<Word> words, int start, List<Word> before) {
    int end = start;
    for (int depth = 0; end == start || depth > 0; end++) {
      depth += words.get(end).nesting();
      if (words.get(end).text().equals("gnu") && end + 3 < words.size()) {
        int name = words.get(end + 1).type() == IToken.tCOLON ? end + 3 : end + 2;
        readOne(words.subList(name, words.size()), before.size());
      }
    }
    return end;
  }

  private void readOne(List<Word> attribute, int next) {
    Word word = attribute.get(0);
    String name = word.text();
    if (name.length() > 4 && name.startsWith("__") && name.endsWith("__")) {
      name = name.substring(2, name.length() - 2);
    }
    if (UNSUPPORTED.contains(name)) {
      throw positions.refuse(word, "the attribute '" + name + "' is not supported");
    }
    if (name.equals("section") && isRunByLoader(Brackets.after(attribute, 0))) {
      throw positions.refuse(word, "a section that runs before or after main is not supported");
    }
    for (Kind kind : Kind.values()) {
      if (kind.compareTo(Kind.PACK) > 0 && kind.name().toLowerCase(Locale.ROOT).equals(name)) {
        List<String> arguments = new ArrayList<>();
        Brackets list = Brackets.after(attribute, 0);
        if (list != null && !list.parts().get(0).isEmpty()) {
          for (List<Word> part : list.parts()) {
            arguments.add(Word.spell(part));
          }
        }
        marks.add(new Mark(kind, word, arguments, next));
      }
    }
  }

  private static boolean isRunByLoader(@Nullable Brackets section) {
    return section != null
        && Word.spell(section.parts().get(0))
            .replaceAll("[\" ]", "")
            .matches("\\.((pre)?init(_array)?|fini(_array)?|[cd]tors)(\\.\\d+)?");
  }

  /** Each node's attributes, given the tokens that the tree was parsed from. */
  Map<IASTNode, List<Mark>> attach(IASTTranslationUnit ast, List<Word> words) {
    Map<IASTNode, List<Mark>> attached = new IdentityHashMap<>();
    for (Mark mark : marks) {
      for (IASTNode owner : owners(mark, ast, words)) {
        attached.putIfAbsent(owner, new ArrayList<>());
        attached.get(owner).add(mark);
      }
    }
    return attached;
  }

  private static List<? extends IASTNode> owners(Mark mark, IASTNode root, List<Word> words) {
    if (mark.next() == words.size()) {
      return List.of();
    }
    Word after = words.get(mark.next());
    if (mark.next() == 0) {
      return declarators(innermost(root, after));
    }
    Word before = words.get(mark.next() - 1);
    switch (before.type()) {
      case IToken.t_struct, IToken.t_union, IToken.t_enum, IToken.tRBRACE -> {
        IASTNode node = innermost(root, before);
        boolean onType =
            mark.kind() != Kind.THREAD_LOCAL
                && (node instanceof IASTCompositeTypeSpecifier
                    || node instanceof IASTEnumerationSpecifier);
        return onType ? List.of(node) : declarators(innermost(root, after));
      }
      case IToken.tSEMI, IToken.tLBRACE, IToken.tLPAREN, IToken.tCOMMA, IToken.tCOLON -> {
        return declarators(innermost(root, after));
      }
      default -> {
        return declarators(innermost(root, before));
      }
    }
  }

  /** The outermost declarator that a node is part of, or all that it is a specifier for. */
  private static List<? extends IASTNode> declarators(IASTNode start) {
    for (IASTNode node = start; node != null; node = node.getParent()) {
      if (node instanceof IASTDeclarator && !(node.getParent() instanceof IASTDeclarator)) {
        return List.of(node);
      } else if (node instanceof IASTSimpleDeclaration declaration) {
        return List.of(declaration.getDeclarators());
      } else if (node instanceof IASTFunctionDefinition function) {
        return List.of(function.getDeclarator());
      } else if (node instanceof IASTParameterDeclaration parameter) {
        return List.of(parameter.getDeclarator());
      } else if (node instanceof IASTTypeId type) {
        return List.of(type.getAbstractDeclarator());
      } else if (node instanceof IASTStatement) {
        break;
      }
    }
    return List.of();
  }

  private static IASTNode innermost(IASTNode node, Word word) {
    for (IASTNode child : node.getChildren()) {
      if (Positions.offset(child) <= word.offset() && word.offset() < Positions.end(child)) {
        return innermost(child, word);
      }
    }
    return node;
  }
}
