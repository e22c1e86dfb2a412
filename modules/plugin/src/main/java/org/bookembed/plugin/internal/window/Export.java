package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.graph.internal.report.Report;
import org.bookembed.picture.internal.draw.Arrangement;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Picture;
import org.bookembed.picture.internal.draw.Scene;
import org.bookembed.picture.internal.draw.Style;
import org.bookembed.picture.internal.export.PictureFiles;
import org.bookembed.picture.internal.export.WebPage;
import org.openide.util.RequestProcessor;

/** Saves what the window shows, on white paper. */
final class Export {

  private Export() {}

  /** Asks for a file, writes it off the UI thread, and says how that went. */
  static void ask(Surroundings surroundings, State state, BookCanvas canvas, Consumer<String> say) {
    Optional<Take> take = canvas.take();
    Optional<Rectangle2D> part =
        canvas.viewport().filter(view -> !canvas.isFitted()).map(Viewport::area);
    take.flatMap(any -> surroundings.chooseFile(canvas))
        .ifPresent(
            file -> {
              say.accept("Writing " + file + "…");
              RequestProcessor.getDefault()
                  .execute(
                      () -> {
                        String news = attempt(file, state, take.orElseThrow(), part);
                        SwingUtilities.invokeLater(() -> say.accept(news));
                      });
            });
  }

  private static String attempt(Path file, State state, Take take, Optional<Rectangle2D> part) {
    try {
      write(file, state, take, part);
      return "Wrote " + file;
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** Writes the whole picture with its legend or, if the user has zoomed in, the part in view. */
  static void write(Path file, State state, Take take, Optional<Rectangle2D> part) {
    String format = Words.extension(file.toString());
    Book book = take.picture.book;
    Arrangement arrangement = take.choice.arrangement(book);
    SafeFile.write(
        file,
        out -> {
          if (format.equals("html")) {
            WebPage.write(
                book,
                arrangement,
                take.choice.style(),
                (state.verdict + " " + state.warning).strip(),
                state.outcome.get().map(Report::forWebPage).orElse(""),
                out);
          } else if (part.isPresent()) {
            Style style =
                take.choice.style(
                    take.viewport.scale, (double) take.viewport.width / take.viewport.height);
            style.setPaper(Color.WHITE);
            PictureFiles.write(
                format, new Picture(book, arrangement, style).scene, part.get(), out);
          } else {
            Scene scene = Picture.forSheet(book, arrangement, take.choice.style()).scene;
            PictureFiles.write(format, scene, scene.sheet(), out);
          }
        });
  }
}
