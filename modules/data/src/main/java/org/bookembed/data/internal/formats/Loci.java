package org.bookembed.data.internal.formats;

import java.util.Locale;
import java.util.regex.Pattern;

/** The node columns of loci on a genome. A graph that has them gets its chromosomes on the axis. */
public final class Loci {
  public static final String CHROMOSOME = "chromosome";
  public static final String START = "start";
  public static final String END = "end";

  private static final Pattern NAME = Pattern.compile("[^\\s:]+:-?[\\d,]+-[\\d,]+");

  private Loci() {}

  /** Returns whether a name is nothing but coordinates, such as chr8:1200-1300. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Returns the name of a chromosome in lower case and without "chr", as names are matched. */
  public static String bare(String chromosome) {
    return chromosome
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^chr(om(osome)?)?_?", "")
        .replaceFirst("^mt$", "m");
  }
}
