package org.bookembed.plugin.internal.picture;

/** The figures in which a layout can put the nodes. */
public enum Arrangement {
  CIRCLE,
  ARCS,
  ROWS,
  COLUMNS
}
