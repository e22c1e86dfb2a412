package org.bookembed.picture.internal.output;

import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.bookembed.picture.internal.mark.Fonts;

/** Puts the letters of the built-in font into an SVG, for a browser that lacks that font. */
final class EmbeddedFont {
  private static final List<String> TABLES =
      List.of("head", "hhea", "loca", "maxp", "glyf", "hmtx", "cmap", "name", "OS/2", "post");

  private EmbeddedFont() {}

  /** Adds a style sheet with the letters that some texts use, if the font is the built-in one. */
  static void add(SvgPen.Sink svg, Font font, Stream<String> texts) throws IOException {
    Set<Integer> letters =
        texts
            .flatMapToInt(String::codePoints)
            .distinct()
            .filter(c -> c <= 0xffff && font.canDisplay(c))
            .boxed()
            .collect(Collectors.toSet());
    if (!letters.isEmpty() && Fonts.isBuiltIn(font)) {
      ByteArrayOutputStream subset = new ByteArrayOutputStream();
      try (InputStream file = Fonts.builtInFile();
          TrueTypeFont whole = new TTFParser(true).parseEmbedded(file)) {
        TTFSubsetter subsetter = new TTFSubsetter(whole, TABLES);
        subsetter.addAll(letters);
        subsetter.writeToStream(subset);
      }
      svg.element(
          "style",
          new HashMap<>(),
          "@font-face{font-family:'"
              + Fonts.BUILT_IN
              + "';src:url(data:font/ttf;base64,"
              + Base64.getEncoder().encodeToString(subset.toByteArray())
              + ")}text{text-rendering:geometricPrecision}");
    }
  }
}
