package org.pdnet.core.source;

/** Something that the user should know, but that stops nothing. */
public record Warning(Location location, String message) {

  @Override
  public String toString() {
    return location + ": warning: " + message;
  }
}
