package org.bookembed.solver;

import java.util.Locale;

/** Argument checks whose messages can be shown to a user as they are. */
final class Ranges {
  private Ranges() {}

  static int check(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "%s must be from %,d to %,d, not %,d.", what, min, max, value));
    }
    return value;
  }
}
