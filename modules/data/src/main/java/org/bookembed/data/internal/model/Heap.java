package org.bookembed.data.internal.model;

import org.bookembed.data.internal.Words;

/** The memory that there is, for refusing a file before it is filled. */
public final class Heap {
  public static final long BYTES = Runtime.getRuntime().maxMemory();

  private Heap() {}

  /** Returns words that continue "the limit of". */
  public static String advice() {
    return "a heap of "
        + Words.number((double) (BYTES >> 20))
        + " MB; raise it, for example with JAVA_OPTS=-Xmx"
        + (2 + (BYTES >> 29))
        + "g";
  }
}
