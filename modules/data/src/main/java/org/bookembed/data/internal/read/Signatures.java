package org.bookembed.data.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Graph6;
import org.bookembed.data.internal.table.Tables;

/** Tells a format by how its text begins. Only what no other format would hold counts. */
final class Signatures {
  private static final int HEAD = 1 << 16;

  /** Lines of comment, and blank ones, before the content. */
  private static final Pattern COMMENTS =
      Pattern.compile("(?:\\s++|(?:[#%;]|//)[^\\n]*+|/\\*(?s:.*?)\\*/)*+");

  private static final String BASE = "\\h++[ACGUTNacgutn]\\h++";

  /** Formats, each with the start of its content. */
  private static final List<Map.Entry<String, Pattern>> STARTS =
      List.of(
          start("xml", "<(\\?xml|gexf|graphml|!--)"),
          start("json", "(\\[\\s*+)?\\{\\s*+\"[^\"\\n]*+\"\\s*+:"),
          start("dot", "(?i)(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[\\w.]*+)\\s*+\\{"),
          start("gml", "((Creator|Version)\\h[^\\n]*+\\s++){0,2}graph\\s*+\\["),
          start("net", "(?i)\\*(vertices\\s++\\d|network\\b)"),
          start("gdf", "(?i)nodedef>"),
          start("tlp", "\\(tlp\\b"),
          start("vna", "(?i)\\*(node|tie) (data|properties)"),
          start("dl", "(?i)dl[\\s,]++n[rc]?\\h*+="),
          start("gr", "(c\\b[^\\n]*+\\n)*+p ocr \\d"),
          start(
              "ct",
              "\\d++[^\\n]*+\\n\\h*+1"
                  + BASE
                  + "0\\h++2\\h++\\d++\\h++\\d++\\s++2"
                  + BASE
                  + "1\\h"),
          start(
              "bpseq",
              "([A-Za-z>][^\\n]*+\\n){0,9}1"
                  + BASE
                  + "\\d++\\s++2"
                  + BASE
                  + "\\d++\\s++3"
                  + BASE
                  + "\\d++\\s"),
          start(
              "conllu",
              "(1-\\d[^\\n"
                  + "]*+\\n"
                  + ")?1\\t([^\\t\\n"
                  + "]++\\t){5}\\d++\\t[A-Za-z][^\\t\\n"
                  + "]*+\\t[^\\t\\n"
                  + "]++\\t[^\\t\\n"
                  + "]++\\n"
                  + "(\\n"
                  + "|2[-\\t]|1\\.1\\t|$)"),
          start(
              "dbn",
              "(>[^\\n"
                  + "]*+\\s++)?([A-Za-z&+]++(\\h++-?\\d[^\\n"
                  + "]*+)?\\s++)*+(?=\\S*[.(])[.()\\[\\]{}<>&+~-]{4}[.()\\[\\]{}<>&+~A-Za-z-]*+(\\s|$)"),
          start(
              "bedpe",
              "(?i)((track|browser)\\b.*+\\s)*+"
                  + "(\"?chr(om)?1\"?\\t\"?(start|x)1\\b|"
                  + "(\"?chr\\w++\"?(\\h++-?\\d[\\d.e+]*+){2}\\s++){2})"),
          start("sif", "\\S++\\h++p[pd]\\h++\\S"));

  private Signatures() {}

  private static Map.Entry<String, Pattern> start(String format, String pattern) {
    return Map.entry(format, Pattern.compile(pattern));
  }

  /** Returns the format that the content plainly has, if any; "csv" stands for every table. */
  static Optional<String> of(InputFile file) throws IOException {
    if (file.isWorkbook()) {
      return Optional.of("csv");
    }
    CharBuffer buffer = CharBuffer.allocate(HEAD);
    try (Reader text = file.text()) {
      int read = 0;
      while (read >= 0 && buffer.hasRemaining()) {
        read = text.read(buffer);
      }
    }
    String head = buffer.flip().toString().replaceAll("\r\n?", "\n").stripLeading();
    if (head.matches("(?is)(#\\h*STOCKHOLM|%%?MatrixMarket).*")) {
      return Optional.of(head.startsWith("#") ? "sto" : "mtx");
    }
    // The last line of a long text may be cut.
    if (Graph6.begins(
        head.lines()
            .limit(head.length() < HEAD ? 3 : Math.min(3, head.lines().count() - 1))
            .collect(Collectors.toList()))) {
      return Optional.of(Graph6.FORMAT);
    }
    String content = COMMENTS.matcher(head).replaceFirst("");
    return Tables.isHeader(content.lines().findFirst().orElse(""))
        ? Optional.of("csv")
        : STARTS.stream()
            .filter(start -> start.getValue().matcher(content).lookingAt())
            .map(Map.Entry::getKey)
            .findFirst();
  }
}
