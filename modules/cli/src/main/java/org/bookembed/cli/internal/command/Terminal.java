package org.bookembed.cli.internal.command;

/** Whether a person watches the output. */
public final class Terminal {
  private Terminal() {}

  /** Java cannot ask this of stderr alone, so the Unix launcher says it. */
  static boolean showsErrors() {
    String told = System.getProperty("bookembed.terminal");
    return told != null ? Boolean.parseBoolean(told) : hasConsole();
  }

  @SuppressWarnings("SystemConsoleNull") // From Java 22 to 24 it is never null, hence the version.
  public static boolean hasConsole() {
    int version = Runtime.version().feature();
    return (version < 22 || version > 24) && System.console() != null;
  }
}
