package org.bookembed.data.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Heap;
import org.bookembed.data.internal.order.NaturalText;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sheets of an Excel file with Apache POI. In Gephi it has a class loader of its own, so
 * it uses only what is public.
 */
public final class PoiSheets implements Function<InputFile, List<CellGrid>> {
  /** About the memory that Apache POI takes for each byte of a workbook's XML. */
  private static final int BYTES_PER_BYTE = 16;

  /** Refuses a workbook that would fill the heap, by unpacking it without keeping anything. */
  private static void checkSize(InputFile file) {
    byte[] chunk = new byte[1 << 16];
    long total = 0;
    try (ZipInputStream zip = new ZipInputStream(file.bytes())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        for (int length = zip.read(chunk); length >= 0; length = zip.read(chunk)) {
          total += (long) length * (entry.getName().endsWith(".xml") ? BYTES_PER_BYTE : 1);
          if (total > Heap.BYTES) {
            throw new InputException(
                "the workbook would pass the limit of "
                    + Heap.advice()
                    + ", or save the sheet as CSV");
          }
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      // POI says better what is wrong with it.
    }
  }

  @Override
  public List<CellGrid> apply(InputFile file) {
    List<CellGrid> grids = new ArrayList<>();
    checkSize(file);
    try (InputStream in = file.bytes();
        Workbook workbook = WorkbookFactory.create(new BufferedInputStream(in))) {
      FormulaEvaluator formulas = workbook.getCreationHelper().createFormulaEvaluator();
      for (Sheet sheet : workbook) {
        CellGrid grid = new CellGrid(sheet.getSheetName());
        for (Row row : sheet) {
          row.forEach(cell -> compute(cell, formulas, grid));
          grid.add(
              IntStream.range(0, row.getLastCellNum())
                  .mapToObj(i -> NaturalText.trim(text(row.getCell(i))))
                  .collect(Collectors.toList()),
              row.getRowNum() + 1L);
        }
        grids.add(grid);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "it is cut short, locked or not an Excel workbook (" + Words.cause(e) + ")", e);
    }
    return grids;
  }

  /**
   * Libraries write a formula without a result, or with 0 and the request to compute all on
   * opening.
   */
  private static void compute(Cell cell, FormulaEvaluator formulas, CellGrid grid) {
    if (cell.getCellType() != CellType.FORMULA
        || cell.getCachedFormulaResultType() != CellType.NUMERIC
        || cell.getNumericCellValue() != 0) {
      return;
    }
    boolean stored =
        !(cell instanceof XSSFCell)
            || !Objects.toString(((XSSFCell) cell).getRawValue(), "").isEmpty();
    if (!stored || cell.getSheet().getWorkbook().getForceFormulaRecalculation()) {
      try {
        formulas.evaluateFormulaCell(cell);
        grid.warnings.add("Some formulas have no stored result, so they were computed.");
      } catch (RuntimeException unknownFunction) {
        grid.unknown.add(grid.name + "!" + cell.getAddress());
        cell.setBlank();
      }
    }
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
      case ERROR:
        return FormulaError.forInt(cell.getErrorCellValue()).getString();
      case NUMERIC:
        if (!DateUtil.isCellDateFormatted(cell)) {
          return NumberToTextConverter.toText(cell.getNumericCellValue());
        }
        LocalDateTime time = cell.getLocalDateTimeCellValue();
        return cell.getNumericCellValue() < 1
            ? time.toLocalTime().toString()
            : time.toString().replaceFirst("T00:00$", "");
      default:
        return "";
    }
  }
}
