package org.bookembed.data.internal.formats;

/** The node columns of loci on a genome. A graph that has them gets its chromosomes on the axis. */
public final class Loci {
  public static final String CHROMOSOME = "chromosome";
  public static final String START = "start";
  public static final String END = "end";

  private Loci() {}
}
