package org.bookembed.plugin.internal.window;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.report.Report;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.output.PictureFiles;
import org.bookembed.picture.internal.output.WebPage;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.host.Workspaces;
import org.openide.util.RequestProcessor;

/**
 * Asks how and where to save the figure, and writes it off the UI thread. The choices are kept for
 * the next export, and change nothing that is shown.
 */
final class Export {
  private final WindowHost host;
  private final ProgressBoard board;
  private final EditQueue edits;
  private final Consumer<String> say;

  Export(WindowHost host, ProgressBoard board, EditQueue edits, Consumer<String> say) {
    this.host = host;
    this.board = board;
    this.edits = edits;
    this.say = say;
  }

  void ask(State state, BookCanvas canvas) {
    Optional<Rendering> shown = canvas.rendering();
    if (!state.isFinished) {
      say.accept("A search is still running; stop it, or wait, to export its result.");
    } else if (shown.isPresent()) {
      ExportDialog dialog =
          new ExportDialog(
              state.graph.orElseThrow().network,
              shown.get(),
              canvas.viewport().filter(view -> !canvas.isFitted()).map(Viewport::area));
      if (host.ask(dialog, "Export the figure", "Save…")) {
        host.chooseFile(canvas).ifPresent(file -> save(file, dialog, state, shown.get().choice));
      }
    }
  }

  private void save(Path file, ExportDialog dialog, State state, ViewOptions choice) {
    Snapshot graph = state.graph.orElseThrow();
    Supplier<PictureFiles> drawing = dialog.drawing();
    FigureSpec spec = dialog.spec();
    String name = host.workspaces().getOrDefault(graph.gate, "");
    String format = Words.extension(file.toString());
    SafeFile.Content page =
        out -> {
          Book book = BookSource.visible(spec.in(graph.network));
          new WebPage(book, choice.arrangement(book), choice.forFile())
              .write(
                  name,
                  (state.verdict + " " + state.warning()).strip(),
                  state.outcome(board).map(Report::forWebPage).orElse(""),
                  out);
        };
    edits.rememberExport(spec);
    say.accept("Writing " + file + "…");
    RequestProcessor.getDefault()
        .execute(
            () -> {
              String result =
                  attempt(
                      file, format.equals("html") ? page : out -> drawing.get().write(format, out));
              SwingUtilities.invokeLater(() -> say.accept(result));
            });
  }

  /** Returns what came of writing, whatever went wrong. */
  static String attempt(Path file, SafeFile.Content content) {
    try {
      SafeFile.write(file, content);
      return "Wrote " + file;
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    } catch (OutOfMemoryError e) {
      return "Cannot write " + file + ": Gephi ran out of memory. " + Workspaces.MORE_MEMORY;
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      Logger.getLogger(Export.class.getName()).log(Level.INFO, "The export failed", e);
      return "Cannot write " + file + ". Please report this with Gephi's log: " + e;
    }
  }
}
