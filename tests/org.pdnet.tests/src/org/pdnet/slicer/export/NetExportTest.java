package org.pdnet.slicer.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pdnet.builder.BuildOptions;
import org.pdnet.builder.Builder;
import org.pdnet.core.net.Net;
import org.pdnet.core.source.SourceFile;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class NetExportTest {
  private static final String AWKWARD = "s = \"</font>]]> & \\\\N \\\\G \\n é\";";

  private final Net net =
      build(
          """
          #include <pthread.h>
          int x, y, noise; pthread_mutex_t m;
          void *worker(void *arg) {
            pthread_mutex_lock(&m);
            x = 1;
            noise = 2;
            pthread_mutex_unlock(&m);
            return 0;
          }
          int main(void) {
            pthread_t t;
            pthread_create(&t, 0, worker, 0);
            if (x) y = 3; else y = 4;
            return 0;
          }
          """);

  @Test
  void everyArcJoinsPlaceAndTransition() throws Exception {
    Document pnml = parse(whole(net).pnml());
    Map<String, Element> places = byId(pnml, "place");
    Map<String, Element> transitions = byId(pnml, "transition");
    assertThat(byId(pnml, "arc").values())
        .isNotEmpty()
        .allSatisfy(
            arc -> {
              List<String> ends = List.of(arc.getAttribute("source"), arc.getAttribute("target"));
              assertThat(ends).filteredOn(places::containsKey).hasSize(1);
              assertThat(ends).filteredOn(transitions::containsKey).hasSize(1);
            });
    assertThat(places.values())
        .filteredOn(place -> text(place, "sort").equals("execution"))
        .filteredOn(place -> !text(place, "initialMarking").isEmpty())
        .extracting(place -> text(place, "routine"))
        .containsExactly("main");
  }

  @Test
  void drawsReadsWritesAndDependencies() throws Exception {
    Document pnml = parse(whole(net).pnml());
    String x = id(pnml, "x");
    String store = id(pnml, "x := 1");
    assertThat(arcs(pnml))
        .contains(store + " write " + x, x + " write " + store)
        .anyMatch(arc -> arc.startsWith(x + " read t"))
        .anyMatch(arc -> arc.endsWith(" control c" + store.substring(1) + " lock"));
    String then = " control c" + id(pnml, "y := 3").substring(1);
    String otherwise = " control c" + id(pnml, "y := 4").substring(1);
    assertThat(arcs(pnml))
        .filteredOn(a -> a.endsWith(then))
        .singleElement()
        .asString()
        .contains("_1 ");
    assertThat(arcs(pnml))
        .filteredOn(a -> a.endsWith(otherwise))
        .singleElement()
        .asString()
        .contains("_2 ");
  }

  @Test
  void slicesLoseTheirPlacesAndBridgeTheGaps() throws Exception {
    NetExport slice = NetExport.of(net, id -> net.transition(id).location().line() != 6);
    assertThat(whole(net).dot()).contains("noise");
    assertThat(slice.dot()).doesNotContain("noise");
    Document pnml = parse(slice.pnml());
    String from = id(pnml, "x := 1") + " execution f";
    String place =
        arcs(pnml).stream().filter(arc -> arc.startsWith(from)).findFirst().orElseThrow();
    Element next = byId(pnml, "transition").get("t" + place.substring(from.length()));
    assertThat(text(next, "source")).startsWith("7: pthread_mutex_unlock");
  }

  @Test
  void textStaysTextInPnml() throws Exception {
    Document pnml = parse(awkward().pnml());
    assertThat(byId(pnml, "transition").values())
        .anyMatch(t -> text(t, "source").endsWith(AWKWARD));
    assertThat(Diagram.escape("a\u001b[2J\0")).doesNotContain("\u001b", "\0");
  }

  @Test
  void textStaysTextInGraphviz(@TempDir Path folder) throws Exception {
    Path dot = Files.writeString(folder.resolve("net.dot"), awkward().dot());
    Process graphviz;
    try {
      graphviz = new ProcessBuilder("dot", "-Tsvg", "-O", dot.toString()).start();
    } catch (IOException missing) {
      graphviz = abort("Graphviz is not installed");
    }
    assertThat(graphviz.waitFor()).isZero();
    String svg =
        Files.readString(folder.resolve("net.dot.svg")).replaceFirst("(?s)<!DOCTYPE.*?>", "");
    assertThat(parse(svg).getDocumentElement().getTextContent()).contains(AWKWARD);
  }

  private static NetExport awkward() {
    return whole(build("const char *s;\nint main(void) {\n" + AWKWARD + "\n}\n"));
  }

  private static Net build(String text) {
    return Builder.read(List.of(new SourceFile("a.c", text)), BuildOptions.DEFAULT)
        .build(List.of())
        .net();
  }

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static List<String> arcs(Document pnml) {
    return byId(pnml, "arc").values().stream()
        .map(
            a ->
                String.join(
                    " ",
                    a.getAttribute("source"),
                    text(a, "sort"),
                    a.getAttribute("target"),
                    text(a, "label")))
        .map(String::strip)
        .toList();
  }

  private static String id(Document pnml, String name) {
    Map<String, Element> nodes = byId(pnml, name.contains(":=") ? "transition" : "place");
    return nodes.keySet().stream()
        .filter(id -> text(nodes.get(id), "name").equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Fails if two elements have the same id. */
  private static Map<String, Element> byId(Document pnml, String tag) {
    NodeList nodes = pnml.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> (Element) nodes.item(i))
        .collect(Collectors.toMap(element -> element.getAttribute("id"), element -> element));
  }

  private static String text(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return nodes.getLength() == 0 ? "" : nodes.item(0).getTextContent();
  }

  private static NetExport whole(Net net) {
    return NetExport.of(net, id -> true);
  }
}
