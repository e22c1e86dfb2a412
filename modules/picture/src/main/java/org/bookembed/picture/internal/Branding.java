package org.bookembed.picture.internal;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import javax.swing.Icon;
import javax.swing.ImageIcon;

/** The palette, icon and report style of the branding module. */
public final class Branding {
  private static final Color DELETED = new Color(190, 190, 190, 110);
  private static final List<Color> PALETTE =
      text("palette.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(hex -> new Color(Integer.parseInt(hex.trim(), 16)))
          .collect(Collectors.toList());

  /** The colour of an edge that belongs to no page. It is opaque, as Gephi 0.11 hides alpha 0. */
  public static final Color NO_PAGE = new Color(0x9b9b9b);

  /** The colour of the pages that recede. */
  public static final Color RECEDED = new Color(0xb9, 0xc0, 0xc8, 150);

  /** With more pages than colours, so many keep theirs. */
  public static final int LEADING_PAGES = 4;

  private Branding() {}

  /** Returns the colour of a page when all pages are drawn together. */
  public static Color color(int page, int pageCount) {
    return pageCount > PALETTE.size() && page > LEADING_PAGES ? RECEDED : color(page);
  }

  /** Returns whether a layout of any release may have given this colour to the page. */
  public static boolean isColorOf(int page, int rgba) {
    return page >= 0
        && (((color(page).getRGB() ^ rgba) & 0xffffff) == 0
            || ((RECEDED.getRGB() ^ rgba) & 0xffffff) == 0);
  }

  /** Returns the colour of a page or track from 1, or the faint one of deleted edges for 0. */
  public static Color color(int page) {
    if (page <= 0) {
      return DELETED;
    }
    return shade(PALETTE.get((page - 1) % PALETTE.size()), (page - 1) / PALETTE.size());
  }

  /** Returns a colour for its n-th use, from 0: as it is, darker, lighter, and so on again. */
  public static Color shade(Color base, int use) {
    int round = use % 3;
    IntUnaryOperator shade = c -> round == 0 ? c : round == 1 ? c * 3 / 5 : c + (255 - c) * 2 / 5;
    return new Color(
        shade.applyAsInt(base.getRed()),
        shade.applyAsInt(base.getGreen()),
        shade.applyAsInt(base.getBlue()),
        base.getAlpha());
  }

  public static Icon icon() {
    return new ImageIcon(bytes("book.png"));
  }

  public static int paletteSize() {
    return PALETTE.size();
  }

  /** Returns a text file of the branding module. */
  public static String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(String name) {
    try (InputStream in = Branding.class.getResourceAsStream("/org/bookembed/branding/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
