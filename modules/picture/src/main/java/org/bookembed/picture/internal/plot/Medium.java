package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Swatch;
import org.jspecify.annotations.Nullable;

/**
 * What an output adds to the figure's specification: a window its size and theme, Preview the
 * settings of Gephi. The initial values are those of a file.
 */
public final class Medium {
  /** Where the picture is shown. Only a file has a printed size. */
  public enum Kind {
    FILE,
    /** The window or the web page, beside which a list of pages is the legend. */
    SCREEN,
    /** Bare edges. */
    THUMBNAIL
  }

  public final Kind kind;

  /**
   * The pages to show, where {@link Book#DELETED} is one of them; none leaves it to the
   * specification.
   */
  public Set<Integer> pages = Set.of();

  public boolean panels;
  public boolean showEdges = true;
  public boolean nodeLabels = true;
  public boolean edgeLabels;

  /** Whether Gephi draws the nodes wherever it can draw them as the figure needs. */
  public boolean leavesNodes;

  /** The pixels that the spine's length will take. Text and lines are sized to be read at that. */
  public double pixels = 1200;

  /** The width of the whole picture over its height, which a grid of panels aims at. */
  public double aspect = 1.6;

  /** In pixels. Names are thinned out rather than made smaller than this. */
  public double smallestText = 6;

  /** In pixels. */
  public double largestText = 22;

  public double thickness = 1;
  public double nodeScale = 1;
  public double opacity = 1;
  public double arrowSize = 1;

  /**
   * Preview's font, for a figure that names none and has no printed size. Its size is relative to
   * 12.
   */
  public Optional<Font> font = Optional.empty();

  public Color paper = Color.WHITE;
  public Color textColor = new Color(0x222222);

  /** Gives the colour of an edge by its row, if edges are not to have that of their page. */
  public @Nullable IntFunction<Color> edgeColor;

  public Medium(Kind kind) {
    this.kind = kind;
  }

  public static Medium file() {
    return new Medium(Kind.FILE);
  }

  /** Sets the paper, and a text colour that can be read on it. */
  public void setPaper(Color color) {
    paper = color;
    textColor = new Color(isDark() ? 0xe4e6e8 : 0x222222);
  }

  boolean isDark() {
    return Swatch.brightness(paper) < 0.45;
  }

  /** Returns the colour, lightened if it would be lost on dark paper. */
  public Color visible(Color color) {
    double brightness = Swatch.brightness(color);
    return isDark() && brightness < 0.45
        ? Swatch.translucent(
            Swatch.mix(color, Color.WHITE, (0.45 - brightness) / (1 - brightness)),
            color.getAlpha() / 255.0)
        : color;
  }
}
