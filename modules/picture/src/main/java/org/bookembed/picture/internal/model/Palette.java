package org.bookembed.picture.internal.model;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.Branding;
import org.jspecify.annotations.Nullable;

/**
 * Swatches for categories and a ramp for numbers. The default can be told apart with any common
 * colour blindness.
 */
public final class Palette {
  public static final List<String> NAMES =
      List.of("okabe-ito", "tol", "bright", "dark", "viridis", "grey");

  /** Viridis without its palest end, which paper swallows; and blue to orange through grey. */
  private static final List<Color> RISING =
      colors(0x9bd93c, 0x35b779, 0x26828e, 0x3e4a89, 0x440154);

  private static final List<Color> SIGNED =
      colors(0x05457f, 0x4393c3, 0xc4c4c4, 0xe8873a, 0x9c3a00);
  private static final List<Color> GREY_RAMP = colors(0xcfcfcf, 0x111111);

  public static final Palette DEFAULT =
      new Palette(
          IntStream.rangeClosed(1, Branding.paletteSize())
              .mapToObj(Branding::color)
              .collect(Collectors.toList()),
          RISING);
  public static final Palette GREY = new Palette(List.of(), GREY_RAMP);

  /** Two colours are of one hue if they lie within this share of the colour wheel. */
  private static final double SAME_HUE = 0.045;

  private static final int[] GREY_LINES = {
    0x1a1a1a, 0x8c8c8c, 0x1a1a1a, 0x1a1a1a, 0x666666, 0x8c8c8c
  };
  private static final int[] GREY_DASHES = {0, 0, 1, 2, 3, 1};
  private static final int[] GREY_DOTS = {0x1a1a1a, 0xffffff, 0x999999};

  /** None for the grey palette. */
  private final List<Color> colors;

  private final List<Color> ramp;

  private Palette(List<Color> colors, List<Color> ramp) {
    this.colors = colors;
    this.ramp = ramp;
  }

  private static List<Color> colors(int... rgb) {
    return Arrays.stream(rgb).mapToObj(Color::new).collect(Collectors.toList());
  }

  /** Returns a palette of the user's colours, which are also the stops of its ramp. */
  public static Palette of(List<Color> colors) {
    return new Palette(
        colors,
        colors.size() > 1
            ? colors
            : List.of(Swatch.mix(colors.get(0), Color.WHITE, 0.8), colors.get(0)));
  }

  /** Tol's muted and bright sets, and Brewer's Dark2, beside our own. */
  public static Optional<Palette> named(String name) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case "":
      case "okabe-ito":
        return Optional.of(DEFAULT);
      case "tol":
        return Optional.of(
            new Palette(
                colors(
                    0x332288, 0xcc6677, 0x117733, 0x88ccee, 0x882255, 0x44aa99, 0x999933, 0xaa4499,
                    0xddcc77),
                RISING));
      case "bright":
        return Optional.of(
            new Palette(
                colors(0x4477aa, 0xee6677, 0x228833, 0xccbb44, 0x66ccee, 0xaa3377), RISING));
      case "dark":
        return Optional.of(
            new Palette(
                colors(0x1b9e77, 0xd95f02, 0x7570b3, 0xe7298a, 0x66a61e, 0xe6ab02, 0xa6761d),
                RISING));
      case "viridis":
        return Optional.of(
            new Palette(
                colors(0x440154, 0x35b779, 0x31688e, 0xb5de2b, 0x21918c, 0x443983), RISING));
      case "grey":
      case "gray":
        return Optional.of(GREY);
      default:
        return Optional.empty();
    }
  }

  public boolean isGrey() {
    return colors.isEmpty();
  }

  /** Returns how many categories it tells apart. */
  public int size() {
    return isGrey() ? GREY_LINES.length : colors.size();
  }

  /**
   * Returns the swatch of a category from 0. Past the end the colours come again, darker and then
   * lighter.
   */
  public Swatch get(int index, boolean ofEdges) {
    if (isGrey()) {
      return ofEdges
          ? new Swatch(new Color(GREY_LINES[index % size()]), GREY_DASHES[index % size()])
          : new Swatch(new Color(GREY_DOTS[index % GREY_DOTS.length]), index);
    }
    return new Swatch(Branding.shade(colors.get(index % size()), index / size()), 0);
  }

  /** Returns the colour at a share of the ramp. That of signed numbers is palest in the middle. */
  public Color ramp(double share, boolean signed) {
    List<Color> stops = signed && ramp.equals(RISING) ? SIGNED : ramp;
    double at = share * (stops.size() - 1);
    int below = Math.min(stops.size() - 2, (int) at);
    return Swatch.mix(stops.get(below), stops.get(below + 1), at - below);
  }

  /** Returns a colour that was given, which the grey palette turns grey. */
  public Swatch given(Color color) {
    int grey = (int) Math.round(255 * Swatch.brightness(color));
    return new Swatch(isGrey() ? new Color(grey, grey, grey, color.getAlpha()) : color, 0);
  }

  /**
   * Returns what is left for another meaning once some colours have one: the other hues, or else
   * greys.
   */
  public Palette without(Collection<Color> used) {
    double[] hues =
        used.stream().filter(Swatch::hasHue).mapToDouble(Palette::hue).distinct().toArray();
    if (hues.length == 0) {
      return this;
    }
    List<Color> left =
        colors.stream()
            .filter(
                color ->
                    !Swatch.hasHue(color)
                        || Arrays.stream(hues)
                            .allMatch(
                                hue ->
                                    Math.abs(Math.IEEEremainder(hue - hue(color), 1)) > SAME_HUE))
            .collect(Collectors.toList());
    return left.size() < 2 ? GREY : new Palette(left, GREY_RAMP);
  }

  private static double hue(Color color) {
    return Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null)[0];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Palette
        && ((Palette) other).colors.equals(colors)
        && ((Palette) other).ramp.equals(ramp);
  }

  @Override
  public int hashCode() {
    return colors.hashCode();
  }
}
