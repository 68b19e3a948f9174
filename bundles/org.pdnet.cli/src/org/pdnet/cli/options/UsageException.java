package org.pdnet.cli.options;

/** A mistake in the arguments. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says what is wrong and what to type instead. */
  public UsageException(String message) {
    super(message);
  }

  /** An option got a value that it cannot take. */
  public static UsageException badValue(Option option, String value, String expected) {
    return new UsageException(option.flag() + " takes " + expected + "; got '" + value + "'");
  }
}
