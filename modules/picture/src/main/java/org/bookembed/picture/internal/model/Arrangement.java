package org.bookembed.picture.internal.model;

/** The figures in which a layout can put the nodes. */
public enum Arrangement {
  CIRCLE,
  ARCS,
  ROWS,
  COLUMNS,

  /** Layers that follow each other from left to right. */
  ACROSS,

  /** Layers that follow each other downwards. */
  DOWN
}
