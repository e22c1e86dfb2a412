package org.bookembed.picture.internal.source;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.spec.FigureOption;
import org.jspecify.annotations.Nullable;

/** Reads colours as people write them: in CSS's notations and names, and as R's greys. */
final class ColorText {
  private static final Map<String, String> NAMED =
      Branding.text("css-colors.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .collect(
              Collectors.toMap(
                  line -> line.substring(0, line.indexOf(' ')),
                  line -> line.substring(line.indexOf(' ') + 1)));

  private static final String NUMBER = "(\\d{1,3}(?:\\.\\d*)?%?|\\.\\d+%?)";
  private static final Pattern RGB =
      Pattern.compile(
          "rgba?\\(\\s*"
              + NUMBER
              + "[\\s,]+"
              + NUMBER
              + "[\\s,]+"
              + NUMBER
              + "(?:[\\s,/]+"
              + NUMBER
              + ")?\\s*\\)");
  private static final Pattern GREY = Pattern.compile("gr[ae]y(100|\\d\\d?)");

  private ColorText() {}

  static Optional<Color> parse(String written) {
    String text = written.strip().toLowerCase(Locale.ROOT);
    Matcher grey = GREY.matcher(text);
    if (grey.matches()) {
      int level = (int) (Integer.parseInt(grey.group(1)) * 2.55 + 0.5);
      return Optional.of(new Color(level, level, level));
    }
    // BED files write a colour as its three numbers.
    Matcher rgb = RGB.matcher(text.matches("\\d+(, ?\\d+){2}") ? "rgb(" + text + ")" : text);
    if (rgb.matches()) {
      int[] parts =
          IntStream.rangeClosed(1, 4).map(i -> channel(rgb.group(i), i < 4 ? 1 : 255)).toArray();
      return Arrays.stream(parts).allMatch(part -> part <= 255)
          ? Optional.of(new Color(parts[0], parts[1], parts[2], parts[3]))
          : Optional.empty();
    }
    String hex = NAMED.getOrDefault(text.replace(" ", ""), text);
    return Optional.ofNullable(
        Colors.fromHex(hex.matches("#\\p{XDigit}{3,4}") ? hex.replaceAll("(\\w)", "$1$1") : hex));
  }

  private static int channel(@Nullable String text, double scale) {
    return text == null
        ? 255
        : (int)
            Math.round(
                Double.parseDouble(text.replace("%", "")) * (text.endsWith("%") ? 2.55 : scale));
  }

  /** Returns the palette of a name or of a list of colours, or throws {@link InputException}. */
  static Palette palette(String text) {
    return Palette.named(text)
        .orElseGet(
            () ->
                Palette.of(
                    Arrays.stream(text.split(",(?![^(]*\\))", -1))
                        .map(
                            item ->
                                parse(item)
                                    .orElseThrow(
                                        () ->
                                            new InputException(
                                                FigureOption.PALETTE.named()
                                                    + " takes "
                                                    + String.join(", ", Palette.NAMES)
                                                    + ", or colours separated by commas; "
                                                    + Words.quote(item.strip())
                                                    + " is neither.")))
                        .collect(Collectors.toList())));
  }

  /**
   * Returns a warning if some colours are R's greys, and others have names that R gives to other
   * colours than CSS does.
   */
  static Optional<String> doubt(Collection<String> written) {
    Function<String, List<String>> matching =
        pattern ->
            written.stream()
                .filter(text -> text.strip().matches("(?i)" + pattern))
                .collect(Collectors.toList());
    List<String> ofR = matching.apply(GREY.pattern());
    List<String> different = matching.apply("green|gr[ae]y|maroon|purple");
    return ofR.isEmpty() || different.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Read as in R: "
                + Words.examples(ofR)
                + ". Read as in CSS, where it is darker than in R: "
                + Words.examples(different)
                + ".");
  }
}
