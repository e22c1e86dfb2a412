package org.bookembed.data.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.order.NaturalText;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an Excel file. */
final class Workbooks {
  private Workbooks() {}

  static List<CellGrid> read(InputFile file) {
    List<CellGrid> grids = new ArrayList<>();
    try (InputStream in = file.bytes();
        Workbook workbook = WorkbookFactory.create(new BufferedInputStream(in))) {
      for (Sheet sheet : workbook) {
        CellGrid grid = new CellGrid(sheet.getSheetName());
        for (Row row : sheet) {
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
