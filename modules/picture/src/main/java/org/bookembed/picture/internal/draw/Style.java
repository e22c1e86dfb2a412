package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The choices that shape a picture. The initial values are those of the command line. */
public final class Style {
  /** The height of an arc over half its width; 1 gives half-circles. */
  public double arcHeight = 0.6;

  /** The pages to show, where {@link Book#DELETED} is one of them; none stands for all. */
  public Set<Integer> pages = Set.of();

  public boolean panels;
  public boolean showEdges = true;

  /** Whether all pages include the deleted edges. */
  public boolean showDeleted = true;

  public boolean legend = true;

  /** Whether the legend lists the pages too; beside the window and the web page, a list does. */
  public boolean pageLegend = true;

  public boolean axis = true;
  public boolean nodeLabels = true;
  public boolean edgeLabels;

  /** Labels every node even where the labels then become tiny. */
  public boolean everyLabel;

  /** Whether the scene draws the nodes itself; Preview draws them with its own renderer. */
  public boolean drawNodes = true;

  /** The pixels that the figure's width will take. Text and lines are sized to be read at that. */
  public double pixels = 1200;

  /** The width of the whole picture over its height, which a grid of panels aims at. */
  public double aspect = 1.6;

  /** In pixels. Labels are thinned out rather than made smaller than this. */
  public double smallestText = 6;

  /** In pixels. */
  public double largestText = 22;

  /** Whether heavy edges are drawn thicker. */
  public boolean weighted = true;

  public double thickness = 1;
  public double nodeScale = 1;
  public double opacity = 1;
  public double arrowSize = 1;

  /** Its size is relative: 12 is as large as the spacing of the nodes allows. */
  public Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  public Color paper = Color.WHITE;
  public Color textColor = new Color(0x222222);

  /** Gives the colour of an edge by its index, if edges are not to have that of their page. */
  public @Nullable IntFunction<Color> edgeColor;

  /** Sets the paper, and a text colour that can be read on it. */
  public void setPaper(Color color) {
    paper = color;
    textColor = new Color(isDark() ? 0xe4e6e8 : 0x222222);
  }

  boolean isDark() {
    return brightness(paper) < 0.45;
  }

  /** Returns the colour, lightened if it would be lost on dark paper. */
  public Color visible(Color color) {
    return isDark() && brightness(color) < 0.45
        ? mix(color, Color.WHITE, (0.45 - brightness(color)) / (1 - brightness(color)))
        : color;
  }

  /** Returns a shade between the paper at 0 and the text at 1. */
  public Color shade(double strength) {
    return mix(paper, textColor, strength);
  }

  static Color translucent(Color color, double alpha) {
    return new Color(
        color.getRed(),
        color.getGreen(),
        color.getBlue(),
        (int) (255 * Math.max(0, Math.min(1, alpha))));
  }

  private static double brightness(Color color) {
    return (0.3 * color.getRed() + 0.59 * color.getGreen() + 0.11 * color.getBlue()) / 255;
  }

  /** Returns the colour at a share of the way from one to another. */
  public static Color mix(Color from, Color to, double share) {
    IntBinaryOperator between = (a, b) -> (int) Math.round(a + share * (b - a));
    return new Color(
        between.applyAsInt(from.getRed(), to.getRed()),
        between.applyAsInt(from.getGreen(), to.getGreen()),
        between.applyAsInt(from.getBlue(), to.getBlue()));
  }
}
