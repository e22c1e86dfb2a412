package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.table.Matrix;
import org.bookembed.data.internal.table.MatrixNames;
import org.bookembed.solver.OrderedGraph;

/** Reads a Matrix Market file, whether it lists its entries by coordinates or all in turn. */
final class MatrixMarketReader {
  private MatrixMarketReader() {}

  static void read(InputFile file, Dataset dataset) throws IOException {
    Lines lines = file.lines();
    String banner = lines.last() == 0 ? "" : lines.get(1).toLowerCase(Locale.ROOT);
    if (!banner.contains("%matrixmarket") || banner.contains("complex")) {
      throw Lines.fault(
          1,
          banner.contains("complex")
              ? "a weight cannot be a complex number"
              : "expected %%MatrixMarket");
    }
    boolean dense = banner.contains("array");
    boolean triangle = banner.contains("symmetric");
    int[] data =
        IntStream.rangeClosed(2, lines.last())
            .filter(
                line -> lines.words(line).length > 0 && !lines.get(line).strip().startsWith("%"))
            .toArray();
    String[] size = data.length == 0 ? new String[0] : lines.words(data[0]);
    if (size.length != (dense ? 2 : 3)) {
      throw Lines.fault(
          data.length == 0 ? lines.last() : data[0],
          "expected the numbers of rows" + (dense ? " and columns" : ", columns and entries"));
    }
    int rows = Lines.number(size[0], 0, OrderedGraph.MAX_NODES, "the number of rows", data[0]);
    int columns =
        Lines.number(
            size[1],
            triangle ? rows : 0,
            triangle ? rows : OrderedGraph.MAX_NODES,
            "the number of columns",
            data[0]);
    int below = banner.contains("skew") ? 1 : 0;
    long count =
        !dense
            ? Lines.number(size[2], 0, OrderedGraph.MAX_EDGES, "the number of entries", data[0])
            : triangle ? (rows - below) * (rows - below + 1L) / 2 : (long) rows * columns;
    if (data.length - 1 != count) {
      throw Lines.fault(
          lines.last(),
          "expected "
              + Words.number((double) count)
              + " entries, not "
              + Words.number(data.length - 1));
    }
    Matrix matrix =
        new Matrix(
            new MatrixNames(
                Matrix.numbered(rows, dataset, data[0]),
                Matrix.numbered(columns, dataset, data[0]),
                dataset),
            dataset,
            data[0]);
    for (int i = 1, row = below, column = 0; i < data.length; i++, row++) {
      String[] words = lines.words(data[i]);
      if (dense && row == rows) {
        column++;
        row = triangle ? column + below : 0;
      }
      if (dense ? words.length != 1 : words.length < 2 || words.length > 3) {
        throw Lines.fault(
            data[i], dense ? "expected one number" : "expected row, column and value");
      }
      matrix.set(
          dense ? row : Lines.number(words[0], 1, rows, "a row", data[i]) - 1,
          dense ? column : Lines.number(words[1], 1, columns, "a column", data[i]) - 1,
          dense ? words[0] : words.length > 2 ? words[2] : "",
          data[i]);
    }
    matrix.addTo(triangle, data[0]);
  }
}
