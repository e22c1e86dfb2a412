package org.bookembed.data.internal.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.order.NaturalText;

/** Reads text whose cells are set apart by commas, semicolons, tabs, bars or spaces. */
final class DelimitedText {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
  private static final Pattern START_LINE = Pattern.compile("line (\\d+)");

  /** A line such as "#tag,other" is more likely a row. */
  private static final Pattern COMMENT =
      Pattern.compile("(?:[#%]|//)(?![\\p{L}\\p{N}]\\S*[,;\\t|])(.*)|sep=.|\\h*", Pattern.DOTALL);

  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]|\"\")*+\"");

  private final InputFile file;
  private final List<String> comments = new ArrayList<>();

  /** Takes off the comments at the top. */
  DelimitedText(InputFile file) throws IOException {
    this.file = file;
    try (BufferedReader text = file.text()) {
      for (String line = text.readLine();
          line != null && COMMENT.matcher(line).matches();
          line = text.readLine()) {
        comments.add(line);
      }
    }
  }

  /** The delimiter is the one that makes a row near the top a header, or most rows equally long. */
  CellGrid read(Predicate<List<String>> isHeader) throws IOException {
    char best = ',';
    long bestScore = -1;
    for (char delimiter : DELIMITERS) {
      CellGrid top = new CellGrid("");
      try {
        parse(delimiter, delimiter != '\t', top, CellGrid.HEADER_ROWS, isHeader);
      } catch (InputException notWithThisDelimiter) {
        // The rows before the fault still show whether it is the right one.
      }
      int header = top.find(isHeader);
      int width = top.rows.isEmpty() ? 0 : top.rows.get(Math.max(0, header)).size();
      long fitting =
          top.rows.stream().filter(row -> row.size() > 1 && row.size() <= width + 1).count();
      boolean numbered =
          top.rows.stream()
              .skip(1)
              .allMatch(
                  row -> row.size() > 1 && Lines.isWhole(row.get(0)) && Lines.isWhole(row.get(1)));
      boolean dictionaries =
          top.rows.stream().anyMatch(row -> row.size() > 2 && row.get(2).startsWith("{"));
      long score =
          (header < 0 ? 0 : 1000)
              + (width < 2
                  ? 0
                  : delimiter != ' '
                      ? 2 + fitting
                      : dictionaries ? 500 : numbered ? 1 + fitting : 1);
      // Of two that do equally well, the one that makes more cells wins, and in a TSV file the tab.
      score =
          100 * score
              + (delimiter == '\t' && width > 1 && file.format.matches("tsv|tab")
                  ? 99
                  : Math.min(width, 98));
      if (score > bestScore) {
        bestScore = score;
        best = delimiter;
      }
    }
    return best == '\t' ? withTabs(isHeader) : all(best, true, isHeader);
  }

  /**
   * Many programs never quote between tabs, so quotes that would break the table are plain text.
   */
  private CellGrid withTabs(Predicate<List<String>> isHeader) throws IOException {
    CellGrid plain;
    try {
      CellGrid quoted = all('\t', true, isHeader);
      plain = quoted.warnings.isEmpty() ? quoted : all('\t', false, isHeader);
      if (quoted.warnings.isEmpty() || plain.rows.stream().anyMatch(row -> row.size() < 2)) {
        return quoted;
      }
    } catch (QuoteFault fault) {
      plain = all('\t', false, isHeader);
      if (plain.rows.stream()
          .skip(Math.max(0, plain.find(isHeader)))
          .anyMatch(row -> row.size() < 2)) {
        throw new InputException(String.valueOf(fault.getMessage()), fault);
      }
    }
    plain.warnings.add("Its quotes do not enclose cells, so they are read as part of the text.");
    return plain;
  }

  private CellGrid all(char delimiter, boolean quoting, Predicate<List<String>> isHeader)
      throws IOException {
    CellGrid grid = new CellGrid("");
    grid.comments.addAll(comments);
    grid.semicolons = delimiter == ';';
    grid.endsShort =
        parse(delimiter, quoting, grid, Integer.MAX_VALUE, isHeader) && !endsInLineBreak();
    return grid;
  }

  /** Returns whether the last row read is shorter than the one before. */
  private boolean parse(
      char delimiter, boolean quoting, CellGrid grid, int most, Predicate<List<String>> isHeader)
      throws IOException {
    boolean blank = delimiter == '\t' || delimiter == ' ';
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(!blank)
            .setQuote(quoting ? (Character) '"' : null)
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .build();
    try (BufferedReader text = file.text()) {
      for (int i = 0; i < comments.size(); i++) {
        text.readLine();
      }
      Noncharacters masked = new Noncharacters(text);
      CSVParser parser = format.parse(masked);
      int before = 0;
      int width = 0;
      for (Iterator<CSVRecord> records = parser.iterator();
          grid.rows.size() < most && records.hasNext(); ) {
        CSVRecord record = records.next();
        List<String> cells = masked.restored(cells(record, delimiter, quoting));
        grid.endsInQuotes |= quoting && "".equals(record.get(record.size() - 1));
        if (quoting && delimiter != ' ') {
          checkQuotes(cells, delimiter, grid, comments.size() + parser.getCurrentLineNumber());
        }
        if (grid.rows.isEmpty() && !isHeader.test(cells)) {
          headerInComment(delimiter, cells.size(), isHeader)
              .ifPresent(header -> grid.add(header, comments.size()));
        }
        if (!isComment(cells)) {
          before = width;
          width = cells.size();
          grid.add(cells, comments.size() + parser.getCurrentLineNumber());
        }
      }
      return width > 0 && width < before;
    } catch (IllegalStateException | UncheckedIOException e) {
      Matcher line = START_LINE.matcher(Words.cause(e));
      if (!line.find()) {
        throw new IOException(e);
      }
      throw new QuoteFault(
          "line "
              + (comments.size() + Long.parseLong(line.group(1)))
              + ": "
              + (Words.cause(e).contains("EOF")
                  ? "a quote is never closed; the file may be cut short"
                  : "text follows a closing quote; write a quote inside a cell as \"\""),
          e);
    }
  }

  /** Two stray quotes make one cell of all that lies between them, which then fills whole rows. */
  private static void checkQuotes(List<String> cells, char delimiter, CellGrid grid, long line) {
    int width = grid.rows.isEmpty() ? cells.size() : grid.width(grid.rows.size() - 1);
    for (String cell : cells) {
      if (cell.indexOf(delimiter) >= 0 && grid.warnings.isEmpty()) {
        long lines = cell.lines().count();
        if (cells.size() + cell.chars().filter(c -> c == delimiter).count() + lines - 1
                == lines * width
            || (delimiter == '\t' && lines > 1)) {
          grid.warnings.add(
              "The cell "
                  + Words.quote(cell)
                  + " that ends in line "
                  + line
                  + " holds what looks like other cells or rows. Check it for stray quotes.");
        }
      }
    }
  }

  private static boolean isComment(List<String> cells) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    return cells.size() == 1 && (first.startsWith("# ") || first.startsWith("% "));
  }

  /** Plain spaces that the parser has left stood inside quotes, and so belong to the value. */
  private static List<String> cells(CSVRecord record, char delimiter, boolean quoting) {
    List<String> cells = new ArrayList<>(record.size());
    for (String given : record) {
      // The parser gives null for an empty cell without quotes.
      String cell =
          given == null
              ? ""
              : !quoting && QUOTED.matcher(given).matches()
                  ? given.substring(1, given.length() - 1).replace("\"\"", "\"")
                  : given;
      String trimmed = NaturalText.trim(cell);
      if (delimiter == ' ' && cell.contains("\t")) {
        cells.addAll(List.of(Lines.split(cell)));
      } else if (!cell.equals("\u001a") && !(delimiter == ' ' && given == null)) {
        cells.add(delimiter == '\t' || !trimmed.equals(cell.strip()) ? trimmed : cell);
      }
    }
    // Between spaces, a sign of comment makes the rest of its line one.
    int comment = delimiter != ' ' ? -1 : Math.max(cells.indexOf("#"), cells.indexOf("%"));
    return comment < 0 ? cells : cells.subList(0, comment);
  }

  /** SNAP and others name their columns in the last comment. */
  private Optional<List<String>> headerInComment(
      char delimiter, int width, Predicate<List<String>> isHeader) {
    return comments.stream()
        .map(line -> line.replaceFirst("^[#%/\\h]+", ""))
        .map(
            line ->
                delimiter == ' ' || (delimiter == '\t' && !line.contains("\t"))
                    ? Lines.split(line)
                    : line.split(Pattern.quote("" + delimiter), -1))
        .map(titles -> Arrays.stream(titles).map(NaturalText::trim).collect(Collectors.toList()))
        .filter(
            titles ->
                titles.size() >= width
                    && titles.size() <= width + 2
                    && isHeader.test(titles)
                    && !isHeader.test(Collections.nCopies(titles.size(), "x")))
        .reduce((first, last) -> last);
  }

  private boolean endsInLineBreak() throws IOException {
    try (Reader text = file.text()) {
      int last = '\n';
      for (int c = text.read(); c >= 0; c = text.read()) {
        last = c;
      }
      return last == '\n' || last == '\r';
    }
  }

  /**
   * Commons CSV takes U+FFFE for an escape. It gets half a surrogate pair instead, which no decoded
   * text has.
   */
  private static final class Noncharacters extends FilterReader {
    private static final Pattern STAND_IN = Pattern.compile("[\\ud800]");
    private boolean seen;

    Noncharacters(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int from, int most) throws IOException {
      int length = super.read(buffer, from, most);
      for (int i = from; i < from + length; i++) {
        if (buffer[i] == 0xfffe) {
          buffer[i] = 0xd800;
          seen = true;
        }
      }
      return length;
    }

    List<String> restored(List<String> cells) {
      if (seen) {
        cells.replaceAll(cell -> STAND_IN.matcher(cell).replaceAll(Character.toString(0xfffe)));
      }
      return cells;
    }
  }

  /** Quotes that do not enclose a cell. */
  private static final class QuoteFault extends InputException {
    private static final long serialVersionUID = 1;

    QuoteFault(String message, Throwable cause) {
      super(message, cause);
    }
  }
}
