package org.bookembed.data.internal.model;

import java.awt.Color;
import org.jspecify.annotations.Nullable;

/** Colours as files write them. */
public final class Colors {
  private Colors() {}

  /** Returns the colour of "#rrggbb" or "#rrggbbaa", or null. */
  public static @Nullable Color fromHex(@Nullable String text) {
    return text == null || !text.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")
        ? null
        : new Color(
            Integer.parseInt(text.substring(1, 7), 16)
                | Integer.parseInt((text + "ff").substring(7, 9), 16) << 24,
            true);
  }

  /** Returns the colour of three numbers up to 255, or null. */
  public static @Nullable Color rgb(
      @Nullable String red, @Nullable String green, @Nullable String blue) {
    int rgb = channel(red) << 16 | channel(green) << 8 | channel(blue);
    return rgb < 0 ? null : new Color(rgb);
  }

  /** Returns -1 for anything but a number from 0 to 255. */
  private static int channel(@Nullable String text) {
    float part = Typing.coordinate(text);
    return part >= 0 && part <= 255 ? Math.round(part) : -1;
  }

  /** Returns the colour as "#rrggbb". */
  public static String hex(Color color) {
    return "#" + Integer.toHexString(color.getRGB() | 0xff000000).substring(2);
  }
}
