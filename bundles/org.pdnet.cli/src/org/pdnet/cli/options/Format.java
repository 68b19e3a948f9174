package org.pdnet.cli.options;

/** What {@code --format} can name. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  DOT,
  PNML
}
