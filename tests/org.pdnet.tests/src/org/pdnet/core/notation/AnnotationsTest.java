package org.pdnet.core.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.ltl.Mutations;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.SourceFile;

class AnnotationsTest {

  private static List<Property> properties(String text) {
    return Annotations.properties(new SourceFile("a.c", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//@ ltl live: G (p -> F q)",
        "int x; //@ltl live:G(p->F q); // why\n",
        "// @ltl live : G (p -> F q)\r\n// R is the number of readers\r\n",
        "\f\t///\t@LTL\tlive: □(p → ◇q)\r",
        "//@ ltl invariant live: [](AP(p) ==> <>AP(q));",
        "/*@ ltl live: G (p -> F q); */",
        "/*@ ltl live: G (p -> F q) @*/",
        "/*@ ltl live:\n  @   G (p // asked\n  @      -> F q);\n  @*/",
        "/*@\n  requires x > 0;\n  ltl live: G\n\n (p -> F q)\n  ensures x > 1;\n*/",
        "/**\n * Prose.\n * @ltl live: G (p\n *   -> F q)\n * More prose.\n * @param x y\n */",
        "//@ ltl live: G (p ->\n//@   F q)\n//@ assert x > 0;",
        "//@ ltl live: G (p ->\n//    F q)\n// -> as the manual says",
        "//@ ltl live: G (p -> \\\n   F q)",
        "//@ ltl live: G (p /* a; b */ -> F q) // it's fair",
        "char c = '\"'; //@ ltl live: G (p -> F q)",
        "#if 0\n#else\n//@ ltl live: G (p -> F q)\n#endif",
        "#error don't\n//@ ltl live: G (p -> F q)"
      })
  void readsEveryForm(String text) {
    List<Property> properties = properties(text);
    assertThat(properties).extracting(Property::name).containsExactly("live");
    assertThat(((Property.Ltl) properties.get(0)).formula())
        .isEqualTo(FormulaParser.parse("f", "G (p -> F q)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//@ ltl G p\n//@ && F q",
        "//@ ltl: G p\n//  && F q",
        "/* @ltl G p\n   && F q */"
      })
  void keepsTheRestOfFormulaThatLooksComplete(String text) {
    assertThat(properties(text)).extracting(Property::name).containsExactly("G p && F q");
  }

  @Test
  void readsSeveralInOneComment() {
    assertThat(properties("/*@ ltl a: G p; ltl b: F q\n ltl main::x == 0 */\n//@ ltl d: p"))
        .extracting(Property::name)
        .containsExactly("a", "b", "main::x == 0", "d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "char *s = \"\\\" //@ ltl a: G p\";",
        "// //@ ltl a: G p\n////@ ltl b: G p\n/* //@ ltl c: G p */",
        "#if 0\n#ifdef X\n#else\n//@ ltl a: G p\n#endif\n//@ ltl b: ((\n#endif",
        "/**\n * @ttl: time to live\n * @green: G channel\n */\n///@param g: G channel",
        "#if 1 // on\n#else\n//@ ltl a: G p\n#endif",
        "// LTL: G (x > 0) is what we would like\n// ltl is a logic\n// see @ltl",
        "/** @file ltl.c\n @param F the force\n @return R */ //@ assert x > 0;\n//@{\n//@}"
      })
  void ignoresWhatIsNoAnnotation(String text) {
    assertThat(properties(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          //@ ltl                        # 1:5  # has no formula
          //@ ltl safe:                  # 1:5  # has no formula
          //@ ltl safe G p               # 1:14 # expected an operator
          //@ ltl safe: G p; && F q      # 1:20 # follows the ';'
          //@ lt1 safe: G p              # 1:5  # did you mean 'ltl'?
          //@ property safe: G p         # 1:5  # did you mean 'ltl'?
          //@ safe: G p                  # 1:5  # starts with the word 'ltl'
          // ltl safe: G p               # 1:4  # needs an '@'
          // ltl G p                     # 1:4  # needs an '@'
          //$ LTL safe: G p              # 1:3  # needs an '@'
          //＠ ltl safe: G p             # 1:3  # needs an '@'
          /*@ ltl a:~  @ G (x = 1); */   # 2:10 # did you mean '=='?
          //@ ltl a: G (p ->~int x;      # 1:14 # never closed
          """)
  void refusesWhatWasMeantAsProperty(String text, String place, String reason) {
    assertThatThrownBy(() -> properties(text.replace('~', '\n')))
        .hasMessageStartingWith("a.c:" + place + ": ")
        .hasMessageContaining(reason);
  }

  @Test
  void givesOneResultForEachAnnotation() {
    List<Annotation> found =
        Annotations.read(new SourceFile("a.c", "//@ ltl a: G (\n  //@ ltl b: F done\n"));
    assertThat(found.get(0)).isInstanceOf(Annotation.Invalid.class);
    assertThat(found)
        .extracting(Annotation::location)
        .containsExactly(new Location("a.c", 1, 5, 1, 15), new Location("a.c", 2, 7, 2, 20));
    assertThat(((Annotation.Valid) found.get(1)).property().formula().propositions().get(0))
        .extracting("location")
        .isEqualTo(new Location("a.c", 2, 16, 2, 20));
  }

  @Test
  void readsWhatItWrites() {
    assertThat(Annotations.write("no race", "G\n  p // why")).isEqualTo("//@ ltl no_race: G p");
    assertThat(properties(Annotations.write("", "G  p")).get(0).text()).isEqualTo("G p");
  }

  @Test
  @Timeout(60)
  void copesWithHugeComments() {
    assertThatThrownBy(() -> properties("//@ ltl a: p\n" + "//@ && p\n".repeat(200_000)))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> properties("//@ ltl a: p\n" + "// && p\n".repeat(200_000)))
        .hasMessageContaining("limit");
    assertThat(properties("/*@ " + "ltl G p; ".repeat(20_000) + "*/")).hasSize(20_000);
    assertThat(properties("/**/".repeat(200_000))).isEmpty();
  }

  @Test
  void readsOrRefusesDamagedComments() {
    String seed =
        "#if 1\n//@ ltl a: G (p ->\n// F q)\n#endif\nchar *s = \"/*\";\n"
            + "/*@ ltl invariant b: [] AP(x);\n  @ ltl c: p U q; @*/\n";
    Random random = new Random(5);
    int invalid = 0;
    for (int i = 0; i < 10_000; i++) {
      String text = Mutations.mutate(random, seed);
      for (Annotation annotation : Annotations.read(new SourceFile("a.c", text))) {
        Mutations.assertWithin(annotation.location(), text);
        if (annotation instanceof Annotation.Invalid bad) {
          Mutations.assertWithin(bad.refusal().location(), text);
          invalid++;
        }
      }
    }
    assertThat(invalid).isGreaterThan(1000);
  }
}
