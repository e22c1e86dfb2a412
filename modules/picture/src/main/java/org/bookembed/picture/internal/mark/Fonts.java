package org.bookembed.picture.internal.mark;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.ArrayList;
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
import org.apache.pdfbox.pdmodel.PDDocument;
import org.bookembed.data.internal.Words;

/**
 * Sets text in a font and, for the letters that it lacks, in any installed font that has them.
 * Results are kept, as setting text is slow.
 */
public final class Fonts {
  /** Text is set at this size and then scaled, so that any size scales alike. */
  public static final float SIZE = 100;

  private static final int FIRST_SHAPED = 0x590;
  private static final int KEPT = 20_000;
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Map<Integer, Optional<Font>> FALLBACKS = new ConcurrentHashMap<>();
  private static final Set<Font> USED = new CopyOnWriteArraySet<>();
  private static final Map<List<Object>, Double> WIDTHS = new ConcurrentHashMap<>();
  private static final Map<List<Object>, Shape> OUTLINES = new ConcurrentHashMap<>();

  /** The name of the font that PDFBox carries. It is as wide as Arial and Helvetica. */
  public static final String BUILT_IN = "Liberation Sans";

  private Fonts() {}

  /** Holds the font, which is loaded when it is first needed. */
  private static final class BuiltIn {
    static final Font FONT = load();

    private static Font load() {
      try (InputStream in = builtInFile()) {
        return Font.createFont(Font.TRUETYPE_FONT, in);
      } catch (IOException | FontFormatException noTemporaryFolder) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
      }
    }
  }

  public static InputStream builtInFile() throws IOException {
    InputStream in =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
    if (in == null) {
      throw new IOException("PDFBox has no " + BUILT_IN);
    }
    return in;
  }

  public static boolean isBuiltIn(Font font) {
    return font.getFamily(Locale.ROOT).equals(BUILT_IN) && font.isPlain();
  }

  /** Returns the families that can be asked for. */
  public static List<String> families() {
    return Stream.concat(
            Stream.of(BUILT_IN),
            Arrays.stream(
                GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getAvailableFontFamilyNames(Locale.ROOT)))
        .distinct()
        .collect(Collectors.toList());
  }

  /**
   * Returns the font of a family, the built-in one for no name, or nothing if it is not installed.
   */
  public static Optional<Font> named(String family) {
    return family.isEmpty() || family.equalsIgnoreCase(BUILT_IN)
        ? Optional.of(BuiltIn.FONT)
        : families().stream()
            .filter(family::equalsIgnoreCase)
            .findFirst()
            .map(name -> new Font(name, Font.PLAIN, 1));
  }

  /** Returns the message for a family that is not installed. */
  public static String unknown(String family) {
    String start = family.toLowerCase(Locale.ROOT).substring(0, Math.min(4, family.length()));
    return "The font "
        + Words.quote(family)
        + " is not installed. Install it, or choose from: "
        + Words.list(
            families().stream()
                .sorted(
                    Comparator.comparing(name -> !name.toLowerCase(Locale.ROOT).contains(start)))
                .collect(Collectors.toList()),
            12)
        + ".";
  }

  /**
   * Breaks a text into lines of at most this width, at spaces and, where a word is too long, within
   * it.
   */
  public static List<String> wrap(String text, Font font, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.strip().split("\\R", -1)) {
      String rest = Words.shorten(paragraph, Integer.MAX_VALUE);
      while (!rest.isEmpty()) {
        int end = fitting(rest, font, width);
        int space = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
        end = space > 0 ? space : Math.max(end, rest.offsetByCodePoints(0, 1));
        lines.add(rest.substring(0, end).strip());
        rest = rest.substring(end).strip();
      }
    }
    return lines;
  }

  /** Returns the length of the longest beginning of a text that fits a width. */
  public static int fitting(String text, Font font, double width) {
    int low = 0;
    int high = text.codePointCount(0, text.length());
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (width(text.substring(0, text.offsetByCodePoints(0, middle)), font) <= width) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return text.offsetByCodePoints(0, low);
  }

  /** Returns whether the letters stand side by side from the left, each with one glyph. */
  public static boolean isSimple(String text) {
    return text.chars()
        .allMatch(
            c ->
                (c < FIRST_SHAPED && Character.getType(c) != Character.NON_SPACING_MARK)
                    || (c >= 0x1e00 && c < 0x2000)
                    || (c >= 0x2010 && c <= 0x2026)
                    || (c >= 0x20a0 && c < 0x20c0)
                    || (c >= 0x2100 && c < 0x2300));
  }

  /** Returns whether most letters of some texts belong to scripts that run from the right. */
  public static boolean runFromTheRight(Stream<String> texts) {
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
  public static double width(String text, Font font) {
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
  public static Shape outline(String text, Font font) {
    return kept(OUTLINES, text, font, () -> layout(text, font).getOutline(null));
  }
}
