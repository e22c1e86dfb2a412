package org.bookembed.plugin.internal;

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

  private Branding() {}

  /** Returns the colour of a page or track from 1, or the faint one of deleted edges for 0. */
  public static Color color(int page) {
    if (page <= 0) {
      return DELETED;
    }
    Color base = PALETTE.get((page - 1) % PALETTE.size());
    int round = (page - 1) / PALETTE.size() % 3;
    IntUnaryOperator shade = c -> round == 0 ? c : round == 1 ? c * 3 / 5 : c + (255 - c) * 2 / 5;
    return new Color(
        shade.applyAsInt(base.getRed()),
        shade.applyAsInt(base.getGreen()),
        shade.applyAsInt(base.getBlue()));
  }

  /** Returns the colour as "#rrggbb". */
  public static String hex(Color color) {
    return "#" + Integer.toHexString(color.getRGB() | 0xff000000).substring(2);
  }

  public static Icon icon() {
    return new ImageIcon(bytes("book.png"));
  }

  public static String reportStyle() {
    return text("report.css");
  }

  private static String text(String name) {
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
