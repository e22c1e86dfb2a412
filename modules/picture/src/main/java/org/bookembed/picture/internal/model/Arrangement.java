package org.bookembed.picture.internal.model;

import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/** The figures in which a layout can put the nodes. */
public enum Arrangement {
  ARCS("Arcs"),
  CIRCLE("Circle"),
  ROWS("Rows"),
  COLUMNS("Columns"),
  /** Layers from left to right. */
  ACROSS("Across"),
  DOWN("Down");

  public final String title;

  Arrangement(String title) {
    this.title = title;
  }

  /** Returns the first of the two that a kind of drawing has, or the other. */
  public static Arrangement of(Kind kind, boolean other) {
    return kind.isOnOneLine()
        ? (other ? CIRCLE : ARCS)
        : kind.hasPages() ? (other ? COLUMNS : ROWS) : other ? DOWN : ACROSS;
  }

  /** Returns whether it is the second of its kind. */
  public boolean isOther() {
    return this == CIRCLE || this == COLUMNS || this == DOWN;
  }

  /** Returns the arrangement that a figure's options make of this one. */
  public Arrangement under(FigureSpec spec) {
    return !spec.has(FigureOption.VERTICAL)
        ? this
        : this == ROWS ? COLUMNS : this == ACROSS ? DOWN : this;
  }
}
