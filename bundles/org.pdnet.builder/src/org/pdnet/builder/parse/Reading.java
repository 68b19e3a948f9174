package org.pdnet.builder.parse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.source.Warning;

/** The way from one file's text to its tree, and what is learned along it. */
record Reading(
    IASTTranslationUnit ast,
    Preprocessor preprocessor,
    Survey survey,
    Map<IASTNode, List<Attributes.Mark>> marks,
    Packing packing,
    Collection<SourceFile> headers,
    List<Warning> warnings) {

  static Reading of(Source source, Map<String, String> macros, BooleanSupplier cancelled) {
    Headers headers = new Headers(source);
    Preprocessor preprocessor = new Preprocessor(headers, macros, new MacroMeter(), cancelled);
    Positions positions = preprocessor.positions();
    Parser parser = new Parser(preprocessor);
    List<Word> expanded = preprocessor.expand();
    List<Warning> warnings = Problems.review(preprocessor, expanded);
    Attributes attributes = new Attributes(positions);
    List<Word> needed = Prototypes.withoutUnused(expanded, positions, source.isPreprocessed());
    List<Word> words = Rewriter.rewrite(needed, positions, attributes);
    IASTTranslationUnit ast = parser.parse(words);
    return new Reading(
        ast,
        preprocessor,
        new Survey(ast, positions),
        attributes.attach(ast, words),
        new Packing(ast, positions),
        headers.own(),
        warnings);
  }
}
