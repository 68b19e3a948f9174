package org.pdnet.builder.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.builder.parse.Attribute.Kind;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.type.DataModel;

class ProgramTest {
  static Program parse(Source source) {
    return Program.parse(List.of(source), DataModel.LP64, () -> false);
  }

  static Unit unit(String text) {
    return parse(Source.of(new SourceFile("a.c", text))).units().get(0);
  }

  private static IASTDeclaration last(Unit unit) {
    IASTDeclaration[] all = unit.ast().getDeclarations();
    return all[all.length - 1];
  }

  private static IASTStatement[] body(Unit unit) {
    return ((IASTCompoundStatement) ((IASTFunctionDefinition) last(unit)).getBody())
        .getStatements();
  }

  @Test
  void locatesWhatComesFromMacrosAtTheUse() {
    Unit unit = unit("#include <assert.h>\nvoid f(int x) {\n  assert(x >\n\t0);\n}");
    assertThat(unit.location(body(unit)[0])).isEqualTo(new Location("a.c", 3, 3, 4, 5));
    assertThat(unit.text(body(unit)[0])).isEqualTo("assert(x > 0);");
  }

  @Test
  void leavesLineMarkersOutOfText() {
    Unit unit = unit("void f(int x) {\n  x =\n# 7 \"b.c\" 3 4\n  1\n# 7 \"b.c\"\n  ;\n}");
    assertThat(unit.text(body(unit)[0])).isEqualTo("x = 1 ;");
  }

  @Test
  void locatesStatementsInArgumentsWhereTheyAreWritten() {
    Unit unit = unit("#define LOCKED(s) { x = 0; s }\nvoid f(int x) {\nLOCKED(\nx++;\nx--;)\n}");
    IASTStatement[] inner = ((IASTCompoundStatement) body(unit)[0]).getStatements();
    assertThat(inner).extracting(s -> unit.location(s).line()).containsExactly(3, 4, 5);
    assertThat(unit.text(inner[2])).isEqualTo("x--;");
  }

  @Test
  void givesEachAttributeToItsOwner() {
    Unit unit =
        unit(
            "static __thread struct s { int a; } __attribute__((packed, unused))"
                + " one __attribute__((__aligned__(2 * 4))), other;");
    IASTSimpleDeclaration declaration = (IASTSimpleDeclaration) last(unit);
    assertThat(unit.attributes(declaration.getDeclSpecifier()))
        .extracting(Attribute::kind)
        .containsExactly(Kind.PACKED);
    List<Attribute> first = unit.attributes(declaration.getDeclarators()[0]);
    assertThat(first).extracting(Attribute::kind).containsExactly(Kind.THREAD_LOCAL, Kind.ALIGNED);
    assertThat(first.get(1).arguments()).singleElement().isInstanceOf(IASTBinaryExpression.class);
    assertThat(unit.attributes(declaration.getDeclarators()[1]))
        .extracting(Attribute::kind)
        .containsExactly(Kind.THREAD_LOCAL);
  }

  @Test
  void parsesAtomsWithTheUnitsMacrosAndTypes() {
    Unit unit = unit("typedef int T; int v;\n#define AS(t, ...) (t) - __VA_ARGS__\n");
    Location where = Location.of("formula", 1, 4);
    assertThat(unit.expression("AS(T, 1)", where)).isInstanceOf(IASTCastExpression.class);
    assertThat(unit.expression("AS(v, 1)", where)).isInstanceOf(IASTBinaryExpression.class);
    assertThat(unit.location(unit.expression("v", where))).isEqualTo(where);
    for (String bad : List.of("v +", "", "v) + (v", "#define v", "v; int w = (1")) {
      assertThatThrownBy(() -> unit.expression(bad, where)).hasMessageStartingWith("formula:1:4: ");
    }
  }

  @Test
  void readsTheUsersHeadersBeforeTheBuiltInOnes(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("string.h"), "#pragma once\n#include_next <string.h>\nint N;");
    SourceFile file = new SourceFile("a.c", "#include <string.h>\n#include <string.h>\n");
    Program program = parse(new Source(file, List.of(folder), Map.of("N", "mine")));
    Unit unit = program.units().get(0);
    assertThat(program.headers())
        .extracting(SourceFile::name)
        .containsExactly(folder.resolve("string.h").toString());
    assertThat(unit.location(last(unit)).line()).isEqualTo(3);
    assertThat(unit.isBuiltIn(last(unit))).isFalse();
    assertThat(unit.isBuiltIn(unit.ast().getDeclarations()[0])).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SIZE_MAX > UINT32_MAX",
        "-1 > 0u",
        "!(0 && 1 / 0)",
        "1 || 1 % 0",
        "(1 ? -1 : 0u) > 0",
        "~0u >> 63 == 1",
        "-8 >> 1 == -4",
        "defined SIZE_MAX && !defined(NONE) && NONE < 1",
        "'a' < 'b' // a comment",
        "'\\n' < 11 /* a comment */",
        "UINT64_C(1) << 63 > 0",
        "2 > \\\n 1",
        "__has_include(<stdio.h>) && !__has_include(\"none.h\")",
        "__has_include(<stdio.h>) && defined WIDE && 2u > 1",
        "__LINE__ > 1",
        "WIDE",
        "WI\\\nDE",
        "-1 /* a comment\n of two lines */ > 0u",
        "'\\377' < 0 && '\\x41' == 65 && 'ab' == 24930 && L'\\377' > 0",
        "'\"' + '\\'' == 73 // \"",
        "HERE == 5",
        "defined(NONE) && NONE(2, (3)) || __GNUC_PREREQ(4, 1)",
        "HAS(<stdio.h>) && !HAS(<none.h>)",
        "!inline && !defined(restrict)",
        "!defined __CDT_PARSER__"
      })
  void evaluatesConditionsAsC(String condition) {
    assertTaken("#if " + condition);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* a */ #if WIDE",
        "# /* a */ if WIDE",
        "%:if WIDE",
        "#if(WIDE)",
        "#if 0\n#if __LINE__ > -1u\n#endif\n#elif WIDE",
        "char *s = \"/*\";\n#if WIDE"
      })
  void findsConditionsHoweverTheyAreSpelled(String directive) {
    assertTaken(directive);
  }

  private static void assertTaken(String directive) {
    String macros =
        """
        #include <stdint.h>
        #define WIDE (SIZE_MAX > UINT32_MAX)
        #define HERE __LINE__
        #define HAS(header) __has_include(header)
        """;
    Unit unit = unit(macros + directive + "\nint yes;\n#else\nit's no\n#endif");
    assertThat(unit.text(last(unit))).isEqualTo("int yes;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          int x = ;                        | a.c:1:9: syntax error at ';'
          void f() { g(1; }                | a.c:1:13: syntax error: this '(' is never closed
          int x; }                         | a.c:1:8: syntax error: this '}' closes nothing
          char *s = "open;                 | a.c:1:11: syntax error: this quote is never closed
          int x = 1 @ 2;                   | a.c:1:11: this character has no place in C
          int x = 09;                      | a.c:1:9: this number is malformed
          int x = _Generic(1, int);        | a.c:1:9: each choice of _Generic
          `#include "none.h"`              | a.c:1:1: cannot find the header "none.h"; pass its
          `#include <vector>`              | a.c:1:1: <vector> is a C++ header
          `#error stop`                    | a.c:1:8: #error stop
          `#ifdef A`                       | a.c:1:1: this directive has no #endif
          `#if 1 / 0`                      | division by zero
          `#if __LINE__ > -1u`             | this preprocessor directive is malformed, or not
          `#if NONE(1)`                    | this preprocessor directive is malformed, or not
          `#pragma omp parallel`           | a.c:1:1: '#pragma omp parallel' is not supported
          `#pragma GCC optimize "short-enums"` | is not supported
          void *p __attribute__((section(".init_array.1"))); | a section that runs before or after
          namespace n { int x; }           | 'namespace' is C++
          int f() __attribute__((ifunc));  | the attribute 'ifunc' is not supported
          """)
  void refusesWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> unit(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }
}
