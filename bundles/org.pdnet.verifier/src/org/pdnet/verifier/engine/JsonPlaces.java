package org.pdnet.verifier.engine;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pdnet.core.source.Location;

/** Gson tells where it is in a file only as text. */
public final class JsonPlaces {
  private static final Pattern POSITION = Pattern.compile("at line (\\d+) column (\\d+)");

  private JsonPlaces() {}

  /** The place that a message of Gson's names, or else the whole file. */
  public static Location of(String file, String message) {
    Matcher at = POSITION.matcher(message);
    return at.find()
        ? Location.of(file, Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2)))
        : Location.of(file);
  }
}
