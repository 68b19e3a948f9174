package org.pdnet.builder.parse;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.cdt.core.parser.util.CharArrayMap;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;
import org.eclipse.cdt.internal.core.parser.scanner.Lexer.LexerOptions;
import org.eclipse.cdt.internal.core.parser.scanner.MacroDefinitionParser;
import org.eclipse.cdt.internal.core.parser.scanner.ObjectStyleMacro;
import org.eclipse.cdt.internal.core.parser.scanner.TokenList;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Stands in for CDT's table of macros. CDT has no hook inside an expansion, but it looks a macro up
 * just before it replaces it. That is when the body gets the tokens by which {@link MacroMeter} and
 * {@link OptionalTokens} see the replacement.
 */
@NonNullByDefault({})
final class MacroLookups extends HashMap<Object, Object> {
  private static final long serialVersionUID = 1;

  /** A shorter body without parameters is limited well enough by the count of tokens. */
  private static final int LONG_BODY = 256;

  private final transient MacroDefinitionParser parser;
  private final transient LexerOptions options;
  private final transient MacroMeter meter;

  private MacroLookups(CPreprocessor preprocessor, MacroMeter meter)
      throws ReflectiveOperationException {
    parser = (MacroDefinitionParser) valueOf(preprocessor, "fMacroDefinitionParser");
    options = (LexerOptions) valueOf(preprocessor, "fLexOptions");
    this.meter = meter;
  }

  /** False for a CDT with other fields. It still reads C, and the heap then bounds a token. */
  static boolean install(CPreprocessor preprocessor, MacroMeter meter) {
    try {
      CharArrayMap<?> macros = (CharArrayMap<?>) valueOf(preprocessor, "fMacroDictionary");
      // Programs test for this to hide from CDT's indexer what their compiler does see.
      macros.remove("__CDT_PARSER__".toCharArray());
      Field map = field(CharArrayMap.class, "map");
      MacroLookups lookups = new MacroLookups(preprocessor, meter);
      lookups.putAll((Map<?, ?>) map.get(macros));
      map.set(macros, lookups);
      return true;
    } catch (ReflectiveOperationException | ClassCastException e) {
      return false;
    }
  }

  private static Object valueOf(CPreprocessor preprocessor, String name)
      throws ReflectiveOperationException {
    return field(CPreprocessor.class, name).get(preprocessor);
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  @Override
  public Object get(Object name) {
    Object found = super.get(name);
    if (found instanceof ObjectStyleMacro macro
        && (macro.isFunctionStyle()
            || macro.getExpansionEndOffset() - macro.getExpansionOffset() > LONG_BODY)) {
      TokenList body = bodyOf(macro);
      if (!(body.first() instanceof MacroMeter.Probe)) {
        OptionalTokens.prepare(macro, body, this::bodyOf);
        body.prepend(meter.new Probe(body));
      }
      ((MacroMeter.Probe) body.first()).anticipate();
    }
    return found;
  }

  private TokenList bodyOf(ObjectStyleMacro macro) {
    return macro.getTokens(parser, options, null);
  }
}
