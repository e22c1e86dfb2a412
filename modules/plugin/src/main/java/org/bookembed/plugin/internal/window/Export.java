package org.bookembed.plugin.internal.window;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.report.Report;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.output.PictureFiles;
import org.bookembed.picture.internal.output.WebPage;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.openide.util.RequestProcessor;

/**
 * Asks how and where to save the figure, keeps those choices with the graph, and writes it off the
 * UI thread.
 */
final class Export {
  private Export() {}

  static void ask(
      WindowHost host, State state, BookCanvas canvas, EditQueue edits, Consumer<String> say) {
    canvas
        .rendering()
        .ifPresent(
            rendering -> {
              Snapshot graph = state.graph.orElseThrow();
              if (!state.isFinished) {
                say.accept("A search is still running; stop it, or wait, to export its result.");
                return;
              }
              ExportDialog dialog =
                  new ExportDialog(
                      graph.network,
                      rendering,
                      canvas.viewport().filter(view -> !canvas.isFitted()).map(Viewport::area));
              Optional<Path> chosen =
                  host.ask(dialog, "Export the figure", "Save…")
                      ? host.chooseFile(canvas)
                      : Optional.empty();
              chosen.ifPresent(
                  file -> {
                    Supplier<PictureFiles> drawing = dialog.drawing();
                    FigureSpec spec = dialog.spec();
                    String name = host.workspaces().getOrDefault(graph.gate, "");
                    if (!spec.equals(FigureSpec.of(graph.network))) {
                      edits.restyle(spec.since(FigureSpec.of(graph.network)));
                    }
                    say.accept("Writing " + file + "…");
                    RequestProcessor.getDefault()
                        .execute(
                            () -> {
                              String news =
                                  attempt(
                                      file,
                                      out -> {
                                        String format = Words.extension(file.toString());
                                        if (format.equals("html")) {
                                          Book book = BookSource.visible(spec.in(graph.network));
                                          new WebPage(
                                                  book,
                                                  rendering.choice.arrangement(book),
                                                  rendering.choice.forFile())
                                              .write(
                                                  name,
                                                  (state.verdict + " " + state.warning).strip(),
                                                  state
                                                      .outcome
                                                      .get()
                                                      .map(Report::forWebPage)
                                                      .orElse(""),
                                                  out);
                                        } else {
                                          drawing.get().write(format, out);
                                        }
                                      });
                              SwingUtilities.invokeLater(() -> say.accept(news));
                            });
                  });
            });
  }

  private static String attempt(Path file, SafeFile.Content content) {
    try {
      SafeFile.write(file, content);
      return "Wrote " + file;
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
