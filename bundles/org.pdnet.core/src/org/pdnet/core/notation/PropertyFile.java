package org.pdnet.core.notation;

import java.util.List;
import java.util.Optional;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/**
 * A file of properties in another tool's format: SV-COMP's {@code .prp} or DAMER's XML.
 *
 * @param properties at least one
 * @param entry the function in which the file says that runs start
 */
public record PropertyFile(List<Property> properties, Optional<String> entry) {

  /** Reads a file in the format that its text shows, or throws a {@link Refusal}. */
  public static PropertyFile read(SourceFile file) {
    PropertyFile read =
        file.text().stripLeading().startsWith("<") ? DamerXml.read(file) : SvCompFile.read(file);
    if (read.properties().isEmpty()) {
      throw new Refusal(Location.of(file.name(), 1, 1), "the file states no property");
    }
    return read;
  }
}
