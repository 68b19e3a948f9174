package org.pdnet.core.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.core.ltl.Local;
import org.pdnet.core.ltl.Mutations;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

class PropertyFileTest {
  private static final String PRP =
      """
      CHECK( init(start()), LTL(G ! call(fail())) )
      CHECK(init(start()),LTL(G !data-race))
      // Memory:
      CHECK( init(start()), LTL(G valid-deref) )
      CHECK( init(start()), LTL(G valid-free) )
      CHECK( init(start()), LTL(F "x > 1") )
      """;
  private static final String ERROR = "<is-fireable><transition>T0</transition></is-fireable>";
  private static final String UNTIL =
      """
      <until>
        <before><lesseq>
          <variable><name> k </name><row>16</row><thread>'id1_id'</thread></variable>
          <int-constant>010</int-constant>
        </lesseq></before>
        <reach><conjunction>
          <equality><variable><name>G</name></variable><int-constant>-1</int-constant></equality>
          <finally><negation>%s</negation></finally>
        </conjunction></reach>
      </until>
      """
          .formatted(ERROR);

  private static PropertyFile read(String text) {
    return PropertyFile.read(new SourceFile("p", text));
  }

  private static String xml(String formula) {
    return "<?xml version=\"1.0\"?>\n<property-set xmlns=\"http://mcc.lip6.fr/\"><property>"
        + "<id>t</id><formula><all-paths>\n"
        + formula
        + "</all-paths></formula></property></property-set>\n";
  }

  @Test
  void readsSvCompChecks() {
    PropertyFile file = read(PRP);
    assertThat(file.entry()).contains("start");
    assertThat(file.properties())
        .extracting(Property::text)
        .containsExactly("G !call(fail())", "races", "valid-deref", "valid-free", "F {x > 1}");
    assertThat(file.properties().get(0)).isInstanceOf(Property.UnreachCall.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ''                                           # 1:1  # states no property
          G p                                          # 1:1  # expected 'CHECK'
          CHECK( init(main()), LTL(G valid-memtrack) ) # 1:26 # valid-memtrack is not supported
          CHECK( init(main()), LTL(F end) )            # 1:26 # termination is not supported
          CHECK( init(main()), LTL(G ! overflow) )     # 1:26 # overflow is not supported
          CHECK( init(main()), LTL(G valid-derf) )     # 1:26 # did you mean 'G valid-deref'?
          CHECK( init(main()), LTL(G (p )              # 1:25 # never closed
          """)
  void refusesOtherChecks(String text, String place, String reason) {
    assertThatThrownBy(() -> read(text))
        .hasMessageStartingWith("p:" + place + ": ")
        .hasMessageContaining(reason);
  }

  @Test
  void readsDamerXml() {
    Property.Ltl property = (Property.Ltl) read("\n" + xml(UNTIL)).properties().get(0);
    assertThat(property.text())
        .isEqualTo("k (line 16 in thread id1) <= 10 U ({G == -1} && F !reach_error())");
    var value = (Proposition.Value) property.formula().propositions().get(0);
    Local local = value.locals().get(0);
    assertThat(value.expression()).isEqualTo(local.alias() + " <= 10");
    assertThat(local.line()).isEqualTo(16);
    assertThat(local.thread()).contains("id1");
    assertThat(local.location().line()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          <next>%s</next>                                         # slicing does not preserve it
          <globaly>%s</globaly>                                   # did you mean '<globally>'?
          <globally>%s%<s</globally>                              # takes 1 element, but has 2
          <until><reach>%s</reach></until>                        # lacks its <before>
          <is-fireable><transition>T1</transition></is-fireable>  # must hold T0
          <globally>%s</finally>                                  # not well-formed XML
          <globally>&secret;</globally>                           # not well-formed XML
          """)
  void refusesBadXmlOnItsLine(String formula, String reason) {
    assertThatThrownBy(() -> read(xml(formula.formatted(ERROR))))
        .hasMessageStartingWith("p:3:")
        .hasMessageContaining(reason);
  }

  @Test
  void fetchesNoEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "T0");
    String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    String text = xml(ERROR.replace("T0", "&e;")).replace("?>", "?>" + doctype);
    assertThatThrownBy(() -> read(text)).hasMessageStartingWith("p:1:22: a DOCTYPE is not read");
  }

  @Test
  void namesTheLimitsOfXml() {
    assertThatThrownBy(() -> read(xml("<negation>".repeat(100_000))))
        .hasMessageContaining("200 levels");
    assertThatThrownBy(() -> read(xml("<conjunction>" + ERROR.repeat(5000) + "</conjunction>")))
        .hasMessageContaining("1000 operators");
  }

  @Test
  void readsOrRefusesDamagedFiles() {
    Random random = new Random(6);
    for (int i = 0; i < 4000; i++) {
      String text = Mutations.mutate(random, i % 2 == 0 ? PRP : xml(UNTIL));
      try {
        assertThat(read(text).properties()).isNotEmpty();
      } catch (Refusal refusal) {
        assertThat(refusal.location().line()).as(text).isPositive();
        assertThat(refusal.reason()).as(text).doesNotContain("\n", "Exception");
      }
    }
  }
}
