package org.pdnet.cli.options;

import java.util.List;

/** The first word of a command line. */
public enum Command {
  VERIFY(
      "prove properties, or show the runs that break them", Format.TEXT, Format.JSON, Format.SARIF),
  SLICE("show the lines that can affect a property, and why", Format.TEXT, Format.JSON),
  NET("write the program's net, or its slice for one property", Format.DOT, Format.PNML);

  private final String purpose;
  private final List<Format> formats;

  Command(String purpose, Format... formats) {
    this.purpose = purpose;
    this.formats = List.of(formats);
  }

  String word() {
    return Values.word(this);
  }

  String purpose() {
    return purpose;
  }

  /** The formats that it writes; the first is the default. */
  List<Format> formats() {
    return formats;
  }
}
