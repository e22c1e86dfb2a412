package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;

/**
 * Sets text in a font and, for the letters that it lacks, in any installed font that has them.
 * Results are kept, as setting text is slow.
 */
public final class Fonts {
  /** Text is set at this size and then scaled, so that any size scales alike. */
  static final float SIZE = 100;

  private static final int FIRST_SHAPED = 0x590;
  private static final int KEPT = 20_000;
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Map<Integer, Optional<Font>> FALLBACKS = new ConcurrentHashMap<>();
  private static final Set<Font> USED = new CopyOnWriteArraySet<>();
  private static final Map<List<Object>, Double> WIDTHS = new ConcurrentHashMap<>();
  private static final Map<List<Object>, Shape> OUTLINES = new ConcurrentHashMap<>();

  private Fonts() {}

  /** Returns whether the letters stand side by side from the left, each with one glyph. */
  static boolean isSimple(String text) {
    return text.chars()
        .allMatch(
            c ->
                (c < FIRST_SHAPED && Character.getType(c) != Character.NON_SPACING_MARK)
                    || (c >= 0x2010 && c <= 0x2026)
                    || c == '−');
  }

  /** Returns whether most letters of some texts belong to scripts that run from the right. */
  static boolean runFromTheRight(Stream<String> texts) {
    return texts
            .flatMapToInt(String::codePoints)
            .map(Character::getDirectionality)
            .map(
                way ->
                    way == Character.DIRECTIONALITY_LEFT_TO_RIGHT
                        ? -1
                        : way == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                                || way == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                            ? 1
                            : 0)
            .sum()
        > 0;
  }

  private static boolean needsGlyph(int letter) {
    return !Character.isWhitespace(letter)
        && Character.getType(letter) != Character.FORMAT
        && Character.UnicodeScript.of(letter) != Character.UnicodeScript.INHERITED;
  }

  /**
   * Fonts that served before come first, so that a word stays in one. Those of bitmaps have no
   * outlines to draw.
   */
  private static Optional<Font> fallback(int letter) {
    return FALLBACKS.computeIfAbsent(
        letter,
        wanted -> {
          Optional<Font> found =
              Stream.concat(
                      USED.stream(),
                      Arrays.stream(
                              GraphicsEnvironment.getLocalGraphicsEnvironment()
                                  .getAvailableFontFamilyNames(Locale.ROOT))
                          .sorted(Comparator.comparing(name -> !name.contains("Sans")))
                          .map(name -> new Font(name, Font.PLAIN, (int) SIZE)))
                  .filter(
                      font ->
                          font.canDisplay(wanted)
                              && !font.createGlyphVector(CONTEXT, Character.toChars(wanted))
                                  .getOutline()
                                  .getBounds2D()
                                  .isEmpty())
                  .findFirst();
          found.ifPresent(USED::add);
          return found;
        });
  }

  /**
   * Returns a warning that names the scripts of some texts which no installed font has, if there
   * are any.
   */
  public static Optional<String> lacking(Stream<String> texts, Font font) {
    List<String> scripts =
        texts
            .flatMapToInt(String::codePoints)
            .filter(letter -> letter > '~')
            .distinct()
            .filter(
                letter ->
                    needsGlyph(letter)
                        && !Character.isISOControl(letter)
                        && !font.canDisplay(letter)
                        && fallback(letter).isEmpty())
            .mapToObj(Character.UnicodeScript::of)
            .map(
                script ->
                    script == Character.UnicodeScript.COMMON
                            || script == Character.UnicodeScript.UNKNOWN
                        ? "some symbols"
                        : script.name().charAt(0)
                            + script.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' '))
            .distinct()
            .sorted()
            .collect(Collectors.toList());
    return scripts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No installed font has the letters for "
                + Words.and(scripts)
                + ", so they are drawn as boxes. Install one, such as Noto, or write SVG.");
  }

  private static TextLayout layout(String text, Font font) {
    AttributedString runs = new AttributedString(text);
    runs.addAttribute(TextAttribute.FONT, font.deriveFont(SIZE));
    Optional<Font> other = Optional.empty();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int letter = text.codePointAt(i);
      // Accents and joiners go with the letter before them.
      other =
          !needsGlyph(letter) && !Character.isWhitespace(letter)
              ? other
              : font.canDisplay(letter) ? Optional.empty() : fallback(letter);
      if (other.isPresent()) {
        runs.addAttribute(
            TextAttribute.FONT,
            other.get().deriveFont(font.getStyle()),
            i,
            i + Character.charCount(letter));
      }
    }
    return new TextLayout(runs.getIterator(), CONTEXT);
  }

  private static <T> T kept(Map<List<Object>, T> known, String text, Font font, Supplier<T> make) {
    if (known.size() > KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(List.of(text, font.getName(), font.getStyle()), key -> make.get());
  }

  /** Returns the length of a text. */
  static double width(String text, Font font) {
    return text.isEmpty()
        ? 0
        : font.getSize2D()
            / SIZE
            * kept(
                WIDTHS,
                text,
                font,
                () ->
                    isSimple(text) && font.canDisplayUpTo(text) < 0
                        ? font.deriveFont(SIZE).getStringBounds(text, CONTEXT).getWidth()
                        : (double) layout(text, font).getAdvance());
  }

  /** Returns the letters at {@link #SIZE}, with their baseline starting at the origin. */
  static Shape outline(String text, Font font) {
    return kept(OUTLINES, text, font, () -> layout(text, font).getOutline(null));
  }
}
