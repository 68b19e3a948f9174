package org.pdnet.core.notation;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.Excerpt;
import org.pdnet.core.text.NearMiss;

/** An element of an XML file. Unlike a DOM's, it knows where its start tag stands. */
record XmlElement(String name, String text, List<XmlElement> children, Location location) {

  /** The root of a file. No entity is ever fetched or expanded. */
  static XmlElement read(SourceFile file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    int doctype = file.text().indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw new Refusal(
          Excerpt.of(file).locate(doctype, doctype + "<!DOCTYPE".length()),
          "a DOCTYPE is not read, because its entities could name other files; remove it");
    }
    try {
      // XML allows nothing before its declaration, but people leave a blank line there.
      String text = file.text().replaceFirst("\\A(\\s++)(<\\?xml[^>\\n]*+>)", "$2$1");
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
      reader.nextTag();
      XmlElement root = element(reader, file.name(), 0);
      while (reader.hasNext()) {
        reader.next();
      }
      return root;
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw new Refusal(
          locate(file.name(), e.getLocation(), 0),
          "this is not well-formed XML: " + message.replace('\n', ' '));
    }
  }

  private static XmlElement element(XMLStreamReader reader, String file, int depth)
      throws XMLStreamException {
    String name = reader.getLocalName();
    Location location = locate(file, reader.getLocation(), name.length() + 2);
    if (depth > FormulaParser.MAX_DEPTH) {
      throw FormulaParser.tooDeep(location);
    }
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        children.add(element(reader, file, depth + 1));
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    return new XmlElement(name, text.toString().strip(), children, location);
  }

  /** The given number of characters before the reader's position. */
  private static Location locate(String file, javax.xml.stream.@Nullable Location at, int length) {
    int line = at == null ? 1 : Math.max(1, at.getLineNumber());
    int end = at == null ? 1 : Math.max(1, at.getColumnNumber());
    int column = Math.max(1, end - length);
    return new Location(file, line, column, line, Math.max(end, column + 1));
  }

  /** The children, which must be between {@code least} and {@code most} in number. */
  List<XmlElement> children(int least, int most) {
    if (children.size() < least || children.size() > most) {
      throw refuse(
          "takes "
              + (least == most ? "" : "at least ")
              + least
              + (least == 1 ? " element" : " elements")
              + ", but has "
              + children.size());
    }
    return children;
  }

  XmlElement only() {
    return children(1, 1).get(0);
  }

  Optional<XmlElement> optional(String child) {
    List<XmlElement> found = children.stream().filter(each -> each.name.equals(child)).toList();
    if (found.size() > 1) {
      throw found.get(1).refuse("may stand here only once");
    }
    return found.stream().findFirst();
  }

  XmlElement required(String child) {
    return optional(child).orElseThrow(() -> refuse("lacks its <" + child + ">"));
  }

  /** Refuses every child with another name, so that nothing is silently left out. */
  XmlElement allowing(String... names) {
    List<String> known = List.of(names);
    for (XmlElement child : children) {
      if (!known.contains(child.name)) {
        throw child.unexpected(known);
      }
    }
    return this;
  }

  /** The text, which must have the given shape. */
  String matching(String shape, String what) {
    if (!children.isEmpty() || !text.matches(shape)) {
      throw refuse("must hold " + what);
    }
    return text;
  }

  Refusal unexpected(List<String> known) {
    return new Refusal(
        location,
        "expected one of " + String.join(", ", known) + ", but found <" + name + ">",
        NearMiss.of(name, known).map(meant -> "<" + meant + ">"));
  }

  Refusal refuse(String complaint) {
    return new Refusal(location, "<" + name + "> " + complaint);
  }
}
