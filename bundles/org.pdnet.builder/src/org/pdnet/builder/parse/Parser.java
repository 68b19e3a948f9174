package org.pdnet.builder.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.dom.ast.IASTProblemDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTProblemExpression;
import org.eclipse.cdt.core.dom.ast.IASTProblemStatement;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.parser.IBuiltinBindingsProvider;
import org.eclipse.cdt.core.dom.parser.c.GCCParserExtensionConfiguration;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.core.parser.NullLogService;
import org.eclipse.cdt.core.parser.ParserMode;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.eclipse.cdt.internal.core.dom.parser.DeclarationOptions;
import org.eclipse.cdt.internal.core.dom.parser.c.GNUCSourceParser;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Refusal;

/** CDT's parser, stopping at the first syntax error instead of recovering from it. */
final class Parser extends GNUCSourceParser {
  private final Preprocessor preprocessor;
  private final Set<String> typedefs = new HashSet<>(List.of("__auto_type"));

  /** Makes the empty tree at once, since the preprocessor hangs its directives on it. */
  Parser(Preprocessor preprocessor) {
    super(preprocessor, ParserMode.COMPLETE_PARSE, new NullLogService(), new Configuration());
    this.preprocessor = preprocessor;
    translationUnit = getNodeFactory().newTranslationUnit(preprocessor);
  }

  IASTTranslationUnit parse(List<Word> words) {
    preprocessor.feed(words);
    try {
      return parse();
    } catch (StackOverflowError e) {
      throw preprocessor.positions().refuse(preprocessor.feed().furthest(), Survey.TOO_DEEP);
    }
  }

  @Override
  @NonNullByDefault({})
  protected IASTProblemDeclaration skipProblemDeclaration(int offset, IASTProblem problem) {
    throw syntaxError();
  }

  @Override
  protected IASTProblemStatement skipProblemStatement(int offset) {
    throw syntaxError();
  }

  @Override
  protected IASTProblemExpression skipProblemConditionInParenthesis(int offset) {
    throw syntaxError();
  }

  @Override
  @NonNullByDefault({})
  protected IASTDeclaration declaration(DeclarationOptions options)
      throws EndOfFileException, BacktrackException {
    if (options == DeclarationOptions.LOCAL) {
      expectType();
    }
    IASTDeclaration declaration = super.declaration(options);
    typedefs.addAll(Survey.typedefNames(declaration));
    return declaration;
  }

  @Override
  @NonNullByDefault({})
  protected IASTTypeId typeId(DeclarationOptions options)
      throws EndOfFileException, BacktrackException {
    expectType();
    return super.typeId(options);
  }

  /** CDT would read {@code typeof(x) (*p)} as the type of a call. */
  @Override
  @NonNullByDefault({})
  protected IASTExpression parseTypeidInParenthesisOrUnaryExpression(
      boolean onlyBrackets,
      int offset,
      int typeKind,
      int unaryKind,
      CastExprCtx context,
      ITemplateIdStrategy strategy)
      throws EndOfFileException, BacktrackException {
    return super.parseTypeidInParenthesisOrUnaryExpression(
        onlyBrackets || typeKind == IASTTypeIdExpression.op_typeof,
        offset,
        typeKind,
        unaryKind,
        context,
        strategy);
  }

  /**
   * CDT reads {@code f(x);} and {@code (a) - b} both ways, and binds names to choose, which is
   * slow. A name that no typedef has declared so far settles it at once.
   */
  private void expectType() throws EndOfFileException, BacktrackException {
    if (LT(1) == IToken.tIDENTIFIER
        && LT(2) != IToken.tIDENTIFIER
        && LT(2) != IToken.tSTAR
        && !typedefs.contains(LA(1).getImage())) {
      throwBacktrack(LA(1));
    }
  }

  @Override
  protected void setupTranslationUnit() {}

  private Refusal syntaxError() {
    return preprocessor.feed().syntaxError();
  }

  /** Binding GCC's built-in functions would cost more than parsing a small file. */
  private static final class Configuration extends GCCParserExtensionConfiguration {
    @Override
    public @Nullable IBuiltinBindingsProvider getBuiltinBindingsProvider() {
      return null;
    }
  }
}
