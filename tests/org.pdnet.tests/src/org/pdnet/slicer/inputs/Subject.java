package org.pdnet.slicer.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.builder.BuildOptions;
import org.pdnet.builder.Builder;
import org.pdnet.builder.Program;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;
import org.pdnet.core.source.SourceFile;

/** A C program with a formula about it. */
record Subject(Program program, Goal ltl) {
  private static final String PRELUDE =
      """
      extern int __VERIFIER_nondet_int(void);
      extern void __VERIFIER_assume(int);
      extern void abort(void);
      #define input() __VERIFIER_nondet_int()
      #define assume(c) __VERIFIER_assume(c)
      void require(int c) { if (!c) abort(); }
      void hit(void) {}
      """;

  static Subject of(String source, String text) {
    Formula formula = FormulaParser.parse("formula", text);
    String include = source.contains("pthread_") ? "#include <pthread.h>\n" : "";
    Program program =
        Builder.read(
                List.of(new SourceFile("a.c", include + PRELUDE + source)), BuildOptions.DEFAULT)
            .build(formula.propositions());
    Map<Proposition, Atom> atoms = new HashMap<>();
    formula.propositions().forEach(each -> atoms.put(each, program.resolve(each)));
    return new Subject(program, new Goal.Ltl(formula, atoms));
  }
}
