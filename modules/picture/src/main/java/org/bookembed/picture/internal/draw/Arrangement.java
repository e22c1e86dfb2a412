package org.bookembed.picture.internal.draw;

/** The figures in which a layout can put the nodes. */
public enum Arrangement {
  CIRCLE,
  ARCS,
  ROWS,
  COLUMNS
}
