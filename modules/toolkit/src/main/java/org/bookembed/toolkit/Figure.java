package org.bookembed.toolkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.output.PictureFiles;
import org.bookembed.picture.internal.output.WebPage;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.source.SpecCheck;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.gephi.graph.api.GraphModel;

/**
 * The options of a figure, on top of those that a graph has from Gephi's Style panel. It never
 * changes; each method returns a new one. A value that is not of its kind throws {@link
 * IllegalArgumentException}.
 *
 * @since 1.4.0
 */
public final class Figure {
  private final Map<FigureOption, String> options;

  private Figure(Map<FigureOption, String> options) {
    this.options = options;
  }

  /** Returns the figure without options of its own. */
  public static Figure plain() {
    return new Figure(Map.of());
  }

  /** Sets the exact width of the sheet. */
  public Figure withWidth(double millimetres) {
    return with(FigureOption.WIDTH, length(millimetres));
  }

  /** Sets the most that the sheet may be high. */
  public Figure withHeight(double millimetres) {
    return with(FigureOption.HEIGHT, length(millimetres));
  }

  /** Sets the smallest type; it is 7 pt once a width is given. */
  public Figure withFontSize(double points) {
    return with(FigureOption.FONT_SIZE, Double.toString(points));
  }

  /**
   * Sets any option by its flag on the command line, such as {@code with("node-color", "family")}.
   * A switch takes "true", and an empty value takes an option away.
   */
  public Figure with(String flag, String value) {
    return with(
        Arrays.stream(FigureOption.values())
            .filter(option -> option.flag().equals("--" + flag.replaceFirst("^--", "")))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "A figure has no option " + Words.quote(flag) + ".")),
        value);
  }

  private static String length(double millimetres) {
    return String.format(Locale.ROOT, "%.4fmm", millimetres);
  }

  private Figure with(FigureOption option, String value) {
    Map<FigureOption, String> next = new HashMap<>(options);
    next.put(option, option.kind == FigureOption.Kind.SWITCH && value.equals("false") ? "" : value);
    checked(() -> FigureSpec.EMPTY.with(next));
    return new Figure(next);
  }

  private static <T> T checked(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Writes what is visible of the drawing that a graph holds, and leaves the graph as it is.
   *
   * @param file ends in .svg, .pdf, .png, .tex or .html; it is replaced whole or not at all
   * @return what the figure leaves out or cannot show, in sentences
   * @throws IllegalArgumentException if there is no drawing, or an option does not fit it
   */
  public List<String> write(GraphModel graph, Path file) throws IOException {
    String format = Words.extension(file.toString());
    if (!format.equals("html") && !PictureFiles.FORMATS.contains(format)) {
      throw new IllegalArgumentException(
          "The name of a figure must end in .svg, .pdf, .png, .tex or .html, unlike " + file + ".");
    }
    Network network = Gate.of(graph).read().network;
    FigureSpec spec = FigureSpec.of(network).with(options);
    Drawing drawing =
        DrawingColumns.read(spec.in(network))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The graph holds no drawing. Run a goal on it first."));
    Book book =
        checked(
            () -> {
              options.keySet().forEach(option -> SpecCheck.check(network, spec, option));
              return BookSource.visible(drawing, BookSource.spine(drawing));
            });
    Arrangement shape =
        Places.found(drawing)
            .map(found -> found.arrangement)
            .orElse(Arrangement.of(drawing.kind, false));
    List<String> warnings = new ArrayList<>(book.aesthetics.warnings);
    SafeFile.Content content;
    if (format.equals("html")) {
      Verdict verdict = new Verdict(drawing);
      String words =
          verdict.asShown(
              Optional.of(book.text().summary()).filter(any -> verdict.isPartlyHidden()));
      content =
          out ->
              new WebPage(book, shape, Medium.file())
                  .write(String.valueOf(file.getFileName()), words, "", out);
    } else {
      PictureFiles files = checked(() -> new PictureFiles(Picture.of(book, shape, Medium.file())));
      warnings.addAll(files.warnings(format));
      content = out -> files.write(format, out);
    }
    try {
      SafeFile.write(file, content);
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
    return warnings;
  }
}
