package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.cdt.core.dom.parser.c.GCCScannerExtensionConfiguration;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.ExtendedScannerInfo;
import org.eclipse.cdt.core.parser.IMacro;
import org.eclipse.cdt.core.parser.IParserSettings2;
import org.eclipse.cdt.core.parser.IProblem;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.core.parser.NullLogService;
import org.eclipse.cdt.core.parser.OffsetLimitReachedException;
import org.eclipse.cdt.core.parser.ParseError;
import org.eclipse.cdt.core.parser.ParserLanguage;
import org.eclipse.cdt.core.parser.ParserSettings;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;
import org.eclipse.cdt.internal.core.parser.scanner.Token;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pdnet.core.source.Refusal;

/**
 * CDT's preprocessor, run to the end before the parser starts, so that the tokens can be counted
 * and rewritten in between.
 */
final class Preprocessor extends CPreprocessor {
  private final Positions positions;
  private final BooleanSupplier cancelled;
  private final MacroMeter meter;
  private final boolean seesExpansions;
  private final ExtendedScannerInfo limited = new ExtendedScannerInfo();
  private Feed feed;

  Preprocessor(
      Headers headers, Map<String, String> macros, MacroMeter meter, BooleanSupplier cancelled) {
    super(
        headers.root(),
        options(macros, headers),
        ParserLanguage.C,
        new NullLogService(),
        new Configuration(),
        headers);
    this.cancelled = cancelled;
    this.meter = meter;
    seesExpansions = MacroLookups.install(this, meter);
    headers.serve(this::macros);
    positions = new Positions(getLocationResolver(), headers);
    feed = new Feed(List.of(), positions, cancelled);
  }

  @NonNullByDefault({})
  private static ExtendedScannerInfo options(
      Map<@NonNull String, @NonNull String> macros, Headers headers) {
    return new ExtendedScannerInfo(
        new HashMap<String, String>(macros),
        headers.searchPath(),
        null,
        headers.forced(),
        headers.quotePath());
  }

  Positions positions() {
    return positions;
  }

  /** The macros that are defined so far. */
  Macros macros() {
    return new Macros(getMacroDefinitions());
  }

  /** Every token of the unit. */
  List<Word> expand() {
    limited.setParserSettings(new ExpansionLimit());
    List<Word> words = new ArrayList<>();
    long characters = 0;
    try {
      while (true) {
        limitExpansion();
        IToken token = nextTokenRaw();
        if (token.getType() == IToken.tEND_OF_INPUT) {
          refuseUnseenOptionalTokens();
          return words;
        }
        Word word = Word.of(token);
        words.add(word);
        characters += word.image().length;
        if (words.size() > InputLimits.TOKENS) {
          throw positions.refuse(
              word, "the code is over the limit of " + InputLimits.TOKENS + " tokens");
        }
        if (characters > InputLimits.UNIT_CHARACTERS) {
          throw positions.refuse(
              word, "the code is over the limit of " + InputLimits.UNIT_CHARACTERS + " characters");
        }
        if (words.size() % 1024 == 0 && cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
      }
    } catch (RefusedExpansion e) {
      throw positions.refuseHere(currentLine(), e.reason());
    } catch (ParseError | OffsetLimitReachedException | StackOverflowError e) {
      throw positions.refuseHere(
          currentLine(),
          "a macro's expansion is too big; the limit is "
              + InputLimits.EXPANSION_TOKENS
              + " tokens");
    } catch (OutOfMemoryError e) {
      words.clear();
      throw positions.refuseHere(
          currentLine(),
          "a macro's expansion is too big for the JVM's heap, whose limit is "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB; -Xmx raises it");
    } finally {
      Token.resetCounterFor(null);
    }
  }

  private void refuseUnseenOptionalTokens() {
    if (!seesExpansions
        && macros().defined().values().stream()
            .anyMatch(macro -> !macro.isDynamic() && OptionalTokens.isUsedIn(macro))) {
      throw new RefusedExpansion(OptionalTokens.KEYWORD + " is not supported with this CDT");
    }
  }

  /** Works out a condition that {@link Directives} marked, or else leaves it to CDT after all. */
  @Override
  @NonNullByDefault({})
  public void handleProblem(int id, char[] about, int offset, int end) {
    String text = id == IProblem.SCANNER_BAD_CHARACTER ? positions.currentText() : "";
    if (!text.startsWith(Directives.MARK, offset)) {
      super.handleProblem(id, about, offset, end);
      return;
    }
    try {
      decide(macros().expandCondition(Directives.conditionAfter(text, offset), meter));
    } catch (Refusal e) {
      define(Directives.CONDITION, "");
    } finally {
      limitExpansion();
    }
  }

  /** The branch may be skipped, so a refusal is left to CDT too: as a condition with no operand. */
  private void decide(List<Word> condition) {
    Optional<Boolean> truth = Condition.evaluate(condition);
    if (truth.isPresent()) {
      define(Directives.CONDITION + "(...)", truth.get() ? "1" : "0");
    } else if (Condition.isSafeForCdt(condition)) {
      define(Directives.CONDITION, "");
    } else {
      define(Directives.CONDITION + "(...)", "!");
    }
  }

  private void define(String head, String body) {
    addMacroDefinition(head.toCharArray(), body.toCharArray());
  }

  /** CDT counts tokens for a whole unit. Starting again at each token limits one expansion. */
  private void limitExpansion() {
    Token.resetCounterFor(limited);
    meter.nextUse();
  }

  /** CDT tells its place in no other way. */
  private int currentLine() {
    String description = toString();
    return Integer.parseInt(description.substring(description.lastIndexOf(' ') + 1));
  }

  /** Sets the tokens that a parser gets from this. */
  void feed(List<Word> words) {
    feed = new Feed(words, positions, cancelled);
  }

  Feed feed() {
    return feed;
  }

  @Override
  public IToken nextToken() throws EndOfFileException {
    return feed.next();
  }

  private static final class ExpansionLimit extends ParserSettings implements IParserSettings2 {
    @Override
    public boolean shouldLimitTokensPerTranslationUnit() {
      return true;
    }

    @Override
    public int getMaximumTokensPerTranslationUnit() {
      return InputLimits.EXPANSION_TOKENS;
    }
  }

  /** GCC's keywords, without the macros by which CDT erases what it cannot parse. */
  @NonNullByDefault({})
  private static final class Configuration extends GCCScannerExtensionConfiguration {
    Configuration() {
      super(version(12, 2));
    }

    @Override
    public IMacro[] getAdditionalMacros() {
      return new IMacro[0];
    }

    @Override
    public boolean supportUserDefinedLiterals() {
      return false;
    }

    @Override
    public char[] supportAdditionalNumericLiteralSuffixes() {
      return "ijqQwW".toCharArray();
    }
  }
}
