package org.bookembed.picture.internal.mark;

import java.util.Locale;

/** The groups of marks, from back to front. SVG keeps their names. */
public enum MarkGroup {
  BANDS,
  AXIS,
  EDGES,
  NODES,
  EDGE_LABELS,
  NAMES,
  LEGEND,
  TITLES;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
