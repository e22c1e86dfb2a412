package org.bookembed.cli.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads CSV, TSV and Excel files into {@link CellGrid}s. */
final class SpreadsheetReader {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
  private static final Pattern START_LINE = Pattern.compile("line (\\d+)");

  private SpreadsheetReader() {}

  /** In a text file, the delimiter is the one that makes a row near the top a header. */
  static List<CellGrid> read(InputFile source, Predicate<List<String>> isHeader)
      throws IOException {
    if (source.format.startsWith("xls")) {
      return workbook(source);
    }
    char best = ',';
    long bestScore = -1;
    for (char delimiter : DELIMITERS) {
      CellGrid top = new CellGrid("");
      try {
        parse(source, delimiter, top, CellGrid.HEADER_ROWS);
      } catch (InputException notWithThisDelimiter) {
        // The rows before the fault still show whether it is the right one.
      }
      int header = top.find(isHeader);
      int width = top.rows.isEmpty() ? 0 : top.rows.get(Math.max(0, header)).size();
      long score =
          (header < 0 ? 0 : 1000)
              + (delimiter == ' ' || width < 2
                  ? 0
                  : 1
                      + top.rows.stream()
                          .filter(row -> row.size() > 1 && row.size() <= width)
                          .count());
      if (score > bestScore) {
        bestScore = score;
        best = delimiter;
      }
    }
    CellGrid sheet = new CellGrid("");
    sheet.endsShort = parse(source, best, sheet, Integer.MAX_VALUE) && !endsInLineBreak(source);
    return List.of(sheet);
  }

  /** Returns whether the last row read is shorter than the one before. */
  private static boolean parse(InputFile source, char delimiter, CellGrid sheet, int most)
      throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != '\t' && delimiter != ' ')
            .build();
    try (CSVParser parser = format.parse(source.text())) {
      int before = 0;
      int width = 0;
      for (Iterator<CSVRecord> records = parser.iterator();
          sheet.rows.size() < most && records.hasNext(); ) {
        List<String> cells = new ArrayList<>(records.next().toList());
        cells.removeIf(cell -> cell.equals("\u001a") || (delimiter == ' ' && cell.isEmpty()));
        before = width;
        width = cells.size();
        sheet.add(cells, parser.getCurrentLineNumber());
      }
      return width > 0 && width < before;
    } catch (IllegalStateException | UncheckedIOException e) {
      Matcher line = START_LINE.matcher(Words.cause(e));
      if (!line.find()) {
        throw new IOException(e);
      }
      throw new InputException(
          "line "
              + line.group(1)
              + ": "
              + (Words.cause(e).contains("EOF")
                  ? "a quote is never closed; the file may be cut short"
                  : "text follows a closing quote; write a quote inside a cell as \"\""),
          e);
    }
  }

  private static boolean endsInLineBreak(InputFile source) throws IOException {
    try (Reader text = source.text()) {
      int last = '\n';
      for (int c = text.read(); c >= 0; c = text.read()) {
        last = c;
      }
      return last == '\n' || last == '\r';
    }
  }

  private static List<CellGrid> workbook(InputFile source) throws IOException {
    List<CellGrid> sheets = new ArrayList<>();
    try (InputStream in = source.bytes();
        Workbook workbook = WorkbookFactory.create(new BufferedInputStream(in))) {
      for (org.apache.poi.ss.usermodel.Sheet page : workbook) {
        CellGrid sheet = new CellGrid(page.getSheetName());
        for (Row row : page) {
          sheet.add(
              IntStream.range(0, row.getLastCellNum())
                  .mapToObj(i -> text(row.getCell(i)))
                  .collect(Collectors.toList()),
              row.getRowNum() + 1L);
        }
        sheets.add(sheet);
      }
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "it is cut short, locked or not an Excel workbook (" + Words.cause(e) + ")", e);
    }
    return sheets;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case STRING:
        return cell.getStringCellValue();
      case BOOLEAN:
        return String.valueOf(cell.getBooleanCellValue());
      case NUMERIC:
        return DateUtil.isCellDateFormatted(cell)
            ? cell.getLocalDateTimeCellValue().toString().replaceFirst("T00:00$", "")
            : NumberToTextConverter.toText(cell.getNumericCellValue());
      default:
        return "";
    }
  }
}
