package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Text;

/**
 * A level text on as many lines as its room asks for, and a lesser text after it. Lengths are in
 * ems.
 */
final class Label {
  static final Label NONE = new Label(List.of(), List.of(), false, 0, 0);
  static final double LINE = 1.13;

  /**
   * Where a line may break: at best at a space, else after a mark, else between the words of camel
   * case.
   */
  private static final List<Pattern> BREAKS =
      List.of(
          Pattern.compile("(?<= )"),
          Pattern.compile(
              "(?<=[^\\d\\s][-/_.:,;|]|\\d[-/_:;|])(?=[\\p{L}\\p{N}])|(?<=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}])(?=\\p{L})"),
          Pattern.compile("(?<=\\p{Ll}{3})(?=\\p{Lu}\\p{Ll})"));

  /** A word up to this width is never cut. */
  private static final double LONGEST_WORD = 9;

  private static final double SPACE = 0.35;

  final double width;
  final double height;
  private final List<String> lines;
  private final List<String> second;

  /** Whether the lesser text follows on the last line. */
  private final boolean runsOn;

  private final double lastWidth;

  private Label(
      List<String> lines, List<String> second, boolean runsOn, double width, double lastWidth) {
    this.lines = lines;
    this.second = second;
    this.runsOn = runsOn;
    this.width = width;
    this.lastWidth = lastWidth;
    height = LINE * (lines.size() + (runsOn ? 0 : second.size()));
  }

  /**
   * Takes a font of size 1. With {@code inline} the lesser text stays on the last line if there is
   * room.
   */
  static Label of(String text, String lesser, Font font, double limit, boolean inline) {
    List<String> lines = wrapped(text, font, limit);
    List<String> second = wrapped(lesser, font, Math.max(limit, LONGEST_WORD));
    double last =
        lines.isEmpty() || second.size() != 1
            ? Double.POSITIVE_INFINITY
            : Fonts.width(lines.get(lines.size() - 1), font)
                + SPACE
                + Fonts.width(second.get(0), font);
    double widest = Shortening.width(lines, font);
    boolean runsOn = inline && Double.isFinite(last) && last <= Math.max(limit, widest);
    return new Label(
        lines,
        second,
        runsOn,
        Math.max(widest, runsOn ? last : Shortening.width(second, font)),
        last);
  }

  private static List<String> wrapped(String text, Font font, double limit) {
    List<String> lines = new ArrayList<>();
    for (String given : text.strip().lines().collect(Collectors.toList())) {
      String paragraph = Words.shorten(given, Integer.MAX_VALUE).strip();
      List<String> words = words(paragraph, font, limit, 0);
      List<String> best = filled(words, font, limit);
      // Lines of about equal length take less room than full ones.
      for (double share = 0.5; best.size() > 1 && share < 1; share += 0.1) {
        List<String> even = filled(words, font, share * limit);
        if (even.size() == best.size()) {
          best = even;
          break;
        }
      }
      lines.addAll(best);
    }
    return lines;
  }

  private static List<String> words(String text, Font font, double limit, int tier) {
    if (Fonts.width(text.strip(), font)
        <= (tier == BREAKS.size() ? Math.max(limit, LONGEST_WORD) : limit)) {
      return List.of(text);
    }
    if (tier == BREAKS.size()) {
      double width = Fonts.width(text, font);
      List<String> parts =
          new ArrayList<>(
              Fonts.wrap(
                  text.strip(),
                  font,
                  0.6 + width / Math.ceil(width / Math.max(limit, LONGEST_WORD))));
      parts.set(parts.size() - 1, parts.get(parts.size() - 1) + (text.endsWith(" ") ? " " : ""));
      return parts;
    }
    return BREAKS
        .get(tier)
        .splitAsStream(text)
        .flatMap(part -> words(part, font, limit, tier + 1).stream())
        .collect(Collectors.toList());
  }

  private static List<String> filled(List<String> words, Font font, double limit) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    double taken = 0;
    for (String word : words) {
      if (line.length() > 0 && taken + Fonts.width(word.strip(), font) > limit) {
        lines.add(line.toString().strip());
        line.setLength(0);
        taken = 0;
      }
      line.append(word);
      taken += Fonts.width(word, font);
    }
    lines.add(line.toString().strip());
    return lines;
  }

  boolean isEmpty() {
    return height == 0;
  }

  /** Returns the lines round a centre, flush left for an alignment of 0 and flush right for 1. */
  Text[] set(Font font, Point2D centre, double align, Color color, Color lesser) {
    double em = font.getSize2D();
    double x = centre.getX() + (align - 0.5) * width * em;
    DoubleUnaryOperator y = line -> centre.getY() + ((line + 0.5) * LINE - height / 2) * em;
    List<Text> texts = new ArrayList<>();
    int whole = lines.size() - (runsOn ? 1 : 0);
    for (int i = 0; i < whole + (runsOn ? 0 : second.size()); i++) {
      texts.add(
          new Text(
              i < whole ? lines.get(i) : second.get(i - whole),
              font,
              i < whole ? color : lesser,
              new Point2D.Double(x, y.applyAsDouble(i)),
              0,
              align));
    }
    if (runsOn) {
      double left = x - align * lastWidth * em;
      texts.add(
          new Text(
              lines.get(whole),
              font,
              color,
              new Point2D.Double(left, y.applyAsDouble(whole)),
              0,
              0));
      texts.add(
          new Text(
              second.get(0),
              font,
              lesser,
              new Point2D.Double(left + lastWidth * em, y.applyAsDouble(whole)),
              0,
              1));
    }
    return texts.toArray(new Text[0]);
  }
}
