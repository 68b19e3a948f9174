package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Markup and control characters in a file's name or text stay text in every output. */
class UsersTextTest {
  private static final String MARKUP = "<b>&amp;]]>{0}";
  private static final String CONTROLS = "\033\007" + (char) 0x9B + (char) 0x202E;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    String noise = MARKUP + CONTROLS;
    file =
        Files.writeString(
            folder.resolve("a\"" + noise + ".c"),
            """
            #warning NOISE
            const char *s;
            int x;
            //@ ltl p: G x == 0
            int main(void) { x = (s = "NOISE\\"") != 0; }
            """
                .replace("NOISE", noise));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "verify",
        "verify --format=json",
        "verify --format=sarif",
        "verify --entry=absent",
        "slice",
        "slice --why=5",
        "slice --why=5 --format=json",
        "slice --why=99",
        "net",
        "net --format=pnml"
      })
  void noOutputCanSteerTheTerminal(String arguments) {
    Session session = run((Object[]) arguments.split(" "));

    assertThat(session.out() + session.err())
        .isNotEmpty()
        .doesNotContain(CONTROLS.chars().mapToObj(Character::toString).toArray(String[]::new));
  }

  @Test
  void jsonKeepsTheTextWhole() {
    Session session = run("verify", "--format=json");

    assertThat(Session.objects(session.results().get(0), "trace"))
        .isNotEmpty()
        .allSatisfy(
            step -> {
              assertThat(step.get("file").getAsString()).isEqualTo(file.toString());
              assertThat(step.get("text").getAsString()).contains(MARKUP + CONTROLS);
            });
  }

  @Test
  void markupMakesNoElementInPnml() throws Exception {
    InputSource pnml = new InputSource(new StringReader(run("net", "--format=pnml").out()));

    Document net = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pnml);

    assertThat(net.getElementsByTagName("b").getLength()).isZero();
    assertThat(net.getDocumentElement().getTextContent()).contains(MARKUP);
  }

  @Test
  void markupMakesNoElementInDot() {
    assertThat(run("net").out()).contains("&lt;b&gt;&amp;amp;").doesNotContain(MARKUP);
  }

  private Session run(Object... arguments) {
    return Session.of(Stream.concat(Stream.of(arguments), Stream.of(file)).toArray());
  }
}
