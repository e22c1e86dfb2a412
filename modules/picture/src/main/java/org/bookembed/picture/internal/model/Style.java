package org.bookembed.picture.internal.model;

import java.awt.Color;
import java.util.Optional;

/** How a DOT file wants one node, edge or cluster to look. Its reader fills it in, once. */
public final class Style {
  /** The look of all that has none of its own. */
  public static final Style PLAIN = new Style();

  /** The outlines of a box. */
  public enum Outline {
    BOX,
    ELLIPSE,
    DIAMOND,
    POINT,
    NONE
  }

  /** The kinds of line. */
  public enum Line {
    SOLID,
    DASHED,
    DOTTED,
    INVISIBLE
  }

  /** What an edge ends in. */
  public enum Head {
    ARROW,
    BAR,
    NONE
  }

  public Outline outline = Outline.BOX;
  public boolean doubled;
  public Line line = Line.SOLID;
  public Head head = Head.ARROW;

  /** A factor on the usual width of its line. */
  public double thickness = 1;

  public Optional<Color> color = Optional.empty();
  public Optional<Color> fill = Optional.empty();
  public Optional<Color> textColor = Optional.empty();
}
