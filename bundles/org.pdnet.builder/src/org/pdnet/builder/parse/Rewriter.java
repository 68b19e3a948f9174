package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.parser.IGCCToken;
import org.eclipse.cdt.core.parser.IToken;

/** Rewrites a unit's tokens into the {@link Dialect}, and sets its attributes aside. */
final class Rewriter {
  private final Positions positions;
  private final Attributes attributes;
  private final List<Word> out = new ArrayList<>();

  private Rewriter(Positions positions, Attributes attributes) {
    this.positions = positions;
    this.attributes = attributes;
  }

  static List<Word> rewrite(List<Word> words, Positions positions, Attributes attributes) {
    Rewriter rewriter = new Rewriter(positions, attributes);
    rewriter.copy(words);
    return rewriter.out;
  }

  private void copy(List<Word> words) {
    int at = 0;
    while (at < words.size()) {
      Word word = words.get(at);
      if (word.isString()) {
        int end = at + 1;
        while (end < words.size() && words.get(end).isString()) {
          end++;
        }
        out.add(Strings.join(words.subList(at, end)));
        at = end;
      } else if (word.type() == IGCCToken.t__attribute__) {
        Brackets list = arguments(words, at, 1);
        attributes.read(list.parts().get(0), out);
        at = list.end();
      } else if (word.type() == IToken.tIDENTIFIER && word.image()[0] == '_') {
        at = reserved(words, at);
      } else {
        at = other(words, at);
      }
    }
  }

  /** Copies one token, or drops what CDT would stumble on, and says where that ends. */
  private int other(List<Word> words, int at) {
    Word word = words.get(at);
    int next = at + 1 < words.size() ? words.get(at + 1).type() : IToken.tEOC;
    switch (word.type()) {
      case IToken.t_restrict -> {}
      case IToken.t_asm -> {
        noteSymbol(words, at);
        out.add(word);
        return afterAsmQualifiers(words, at + 1);
      }
      case IToken.tLBRACKET -> {
        if (next == IToken.tLBRACKET) {
          return attributes.readStandard(words, at, out);
        }
        out.add(word);
      }
      case IToken.tCOLON -> {
        out.add(word);
        if (next == IToken.tRBRACE) {
          spell(word, ";");
        }
      }
      case IToken.tRBRACE -> {
        if (endsInsideMember()) {
          spell(word, ";");
        }
        out.add(word);
      }
      default -> out.add(word);
    }
    return at + 1;
  }

  /** Whether the last member of a struct or union still lacks its semicolon, as GCC allows. */
  private boolean endsInsideMember() {
    int at = out.size() - 1;
    if (!List.of(IToken.tIDENTIFIER, IToken.tRBRACKET, IToken.tRPAREN, IToken.tINTEGER)
        .contains(typeAt(at))) {
      return false;
    }
    for (int depth = 1; depth > 0 && at >= 0; at--) {
      depth -= out.get(at).nesting();
    }
    int keyword = typeAt(typeAt(at) == IToken.tIDENTIFIER ? at - 1 : at);
    return keyword == IToken.t_struct || keyword == IToken.t_union;
  }

  private int typeAt(int index) {
    return index < 0 ? IToken.tEOC : out.get(index).type();
  }

  private void noteSymbol(List<Word> words, int asm) {
    boolean mayFollowDeclarator =
        List.of(IToken.tIDENTIFIER, IToken.tRPAREN, IToken.tRBRACKET)
            .contains(typeAt(out.size() - 1));
    Brackets list = mayFollowDeclarator ? Brackets.after(words, asm) : null;
    List<Word> inside = list == null ? List.of() : list.parts().get(0);
    if (!inside.isEmpty() && inside.stream().allMatch(Word::isString)) {
      attributes.addSymbol(words.get(asm), Strings.join(inside), out);
    }
  }

  private static int afterAsmQualifiers(List<Word> words, int start) {
    int at = start;
    while (at < words.size()
        && List.of(IToken.t_volatile, IToken.t_inline, IToken.t_goto)
            .contains(words.get(at).type())) {
      at++;
    }
    return at;
  }

  /** Copies what starts with a name that may be a keyword, and says where that ends. */
  private int reserved(List<Word> words, int at) {
    Word word = words.get(at);
    boolean called = at + 1 < words.size() && words.get(at + 1).type() == IToken.tLPAREN;
    switch (word.text()) {
      case "_Noreturn", "__extension__" -> {}
      case "_Thread_local", "__thread" -> attributes.add(Attribute.Kind.THREAD_LOCAL, word, out);
      case "_Atomic" -> spell(word, called ? "restrict typeof" : "restrict");
      case "__complex__", "__complex" -> spell(word, "_Complex");
      case "__real__", "__imag__", "__real", "__imag" -> spell(word, "( _Complex double )");
      case "__builtin_va_list" -> spell(word, "typeof ( char * )");
      case "__int128_t" -> spell(word, "__int128");
      case "__uint128_t" -> spell(word, "unsigned __int128");
      case "_Float16" -> floating(word, "_Decimal32");
      case "_Float32" -> floating(word, "float");
      case "_Float64", "_Float32x" -> floating(word, "double");
      case "_Float64x", "__float80" -> floating(word, "long double");
      case "_Float128" -> floating(word, "__float128");
      case "_Generic" -> {
        return generic(word, arguments(words, at, 2));
      }
      case "_Static_assert" -> {
        return template(words, at, 1, "int " + Dialect.STATIC_ASSERT + " [ ( 0 ) ]");
      }
      case "__builtin_va_arg" -> {
        return template(words, at, 2, "__builtin_va_arg ( 0 , sizeof ( 1 ) )");
      }
      case "__builtin_offsetof" -> {
        return template(words, at, 2, "__builtin_offsetof ( ( ( 0 * ) zero ) -> 1 )");
      }
      case "__builtin_types_compatible_p" -> {
        return template(
            words, at, 2, "__builtin_types_compatible_p ( sizeof ( 0 ) , sizeof ( 1 ) )");
      }
      default -> out.add(word);
    }
    return at + 1;
  }

  /** Headers preprocessed for an older compiler define these names, and then the name is kept. */
  private void floating(Word word, String type) {
    int before = out.isEmpty() ? IToken.tSEMI : out.get(out.size() - 1).type();
    if (before == IToken.t_float || before == IToken.t_double || before == IGCCToken.t__float128) {
      out.add(word);
    } else {
      spell(word, type);
    }
  }

  private int generic(Word keyword, Brackets list) {
    spell(keyword, "_Generic (");
    copy(list.parts().get(0));
    for (List<Word> association : list.parts().subList(1, list.parts().size())) {
      int colon = Brackets.outermost(association, IToken.tCOLON);
      if (colon < 1) {
        throw positions.refuse(keyword, "each choice of _Generic is 'type: expression'");
      }
      Word first = association.get(0);
      if (first.type() == IToken.t_default) {
        spell(first, ", " + Dialect.DEFAULT + " ,");
      } else {
        spell(first, ", sizeof (");
        copy(association.subList(0, colon));
        spell(association.get(colon), ") ,");
      }
      copy(association.subList(colon + 1, association.size()));
    }
    out.add(list.closing());
    return list.end();
  }

  /** Copies a call as a template says, in which a digit stands for that argument. */
  private int template(List<Word> words, int at, int arguments, String template) {
    Brackets list = arguments(words, at, arguments);
    Word place = words.get(at);
    String[] pieces = template.split(" ");
    for (int i = 0; i < pieces.length; i++) {
      if (Character.isDigit(pieces[i].charAt(0))) {
        List<Word> argument = list.parts().get(Integer.parseInt(pieces[i]));
        copy(argument);
        place = argument.get(argument.size() - 1);
      } else {
        spell(i == pieces.length - 1 ? list.closing() : place, pieces[i]);
      }
    }
    return list.end();
  }

  private Brackets arguments(List<Word> words, int at, int least) {
    Brackets list = Brackets.after(words, at);
    if (list == null || list.parts().size() < least || list.parts().contains(List.of())) {
      Word keyword = words.get(at);
      throw positions.refuse(keyword, "syntax error in the arguments of " + keyword.text());
    }
    return list;
  }

  private void spell(Word place, String text) {
    for (String piece : text.split(" ")) {
      out.add(piece.equals("zero") ? place.as(IToken.tINTEGER, "0") : place.as(type(piece), piece));
    }
  }

  private static int type(String text) {
    return switch (text) {
      case "(" -> IToken.tLPAREN;
      case ")" -> IToken.tRPAREN;
      case "[" -> IToken.tLBRACKET;
      case "]" -> IToken.tRBRACKET;
      case ";" -> IToken.tSEMI;

      case "," -> IToken.tCOMMA;
      case "*" -> IToken.tSTAR;
      case "->" -> IToken.tARROW;
      case "sizeof" -> IToken.t_sizeof;
      case "typeof" -> IGCCToken.t_typeof;
      case "restrict" -> IToken.t_restrict;
      case "char" -> IToken.t_char;
      case "int" -> IToken.t_int;
      case "long" -> IToken.t_long;
      case "unsigned" -> IToken.t_unsigned;
      case "float" -> IToken.t_float;
      case "double" -> IToken.t_double;
      case "_Complex" -> IToken.t__Complex;
      case "_Decimal32" -> IGCCToken.t_decimal32;
      case "__int128" -> IGCCToken.t__int128;
      case "__float128" -> IGCCToken.t__float128;
      default -> IToken.tIDENTIFIER;
    };
  }
}
