package org.bookembed.picture.internal.model;

import java.awt.Color;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one value looks: its colour and, where colours are few, the kind of its dashes or its shape.
 */
public final class Swatch {
  public static final Swatch NO_VALUE = new Swatch(new Color(0xb4b9bf), 0);

  /** Stands for the colour of the text, whatever the paper. */
  public static final Swatch PLAIN = new Swatch(new Color(0x4e4e4e), 0);

  public final Color color;

  /** 0 for a solid line or a disc. */
  public final int variant;

  public Swatch(Color color, int variant) {
    this.color = color;
    this.variant = variant;
  }

  /** Returns a number from 0 for black to 1 for white. */
  public static double brightness(Color color) {
    return (0.3 * color.getRed() + 0.59 * color.getGreen() + 0.11 * color.getBlue()) / 255;
  }

  /** Returns whether a colour is far enough from grey to be seen as a hue. */
  public static boolean hasHue(Color color) {
    return Math.max(color.getRed(), Math.max(color.getGreen(), color.getBlue()))
            - Math.min(color.getRed(), Math.min(color.getGreen(), color.getBlue()))
        > 30;
  }

  /** Returns the opaque colour at a share of the way from one to another. */
  public static Color mix(Color from, Color to, double share) {
    IntBinaryOperator between = (a, b) -> (int) Math.round(a + share * (b - a));
    return new Color(
        between.applyAsInt(from.getRed(), to.getRed()),
        between.applyAsInt(from.getGreen(), to.getGreen()),
        between.applyAsInt(from.getBlue(), to.getBlue()));
  }

  public static Color translucent(Color color, double alpha) {
    return new Color(
        color.getRed(),
        color.getGreen(),
        color.getBlue(),
        (int) Math.round(255 * Math.max(0, Math.min(1, alpha))));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Swatch
        && ((Swatch) other).color.equals(color)
        && ((Swatch) other).variant == variant;
  }

  @Override
  public int hashCode() {
    return color.hashCode() + variant;
  }
}
