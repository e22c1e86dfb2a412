package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.prefs.Preferences;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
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
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/** Saves what the window shows, on white paper. */
final class Export {
  private static final String FOLDER = "exportFolder";
  private static final List<FileNameExtensionFilter> FORMATS =
      List.of(
          new FileNameExtensionFilter("SVG picture", "svg"),
          new FileNameExtensionFilter("PDF document", "pdf"),
          new FileNameExtensionFilter("PNG image", "png"),
          new FileNameExtensionFilter("HTML page with controls and report", "html"));

  private Export() {}

  /** Asks for a file, writes it off the UI thread, and says how that went. */
  static void ask(JComponent parent, State state, BookCanvas canvas, Consumer<String> say) {
    Optional<Take> take = canvas.take();
    Optional<Rectangle2D> part =
        canvas.viewport().filter(view -> !canvas.isFitted()).map(Viewport::area);
    take.flatMap(any -> chooseFile(parent))
        .ifPresent(
            file -> {
              say.accept("Writing " + file + "…");
              RequestProcessor.getDefault()
                  .execute(
                      () -> {
                        try {
                          write(file, state, take.orElseThrow(), part);
                          SwingUtilities.invokeLater(() -> say.accept("Wrote " + file));
                        } catch (InputException e) {
                          SwingUtilities.invokeLater(() -> say.accept(""));
                          DialogDisplayer.getDefault()
                              .notifyLater(
                                  new NotifyDescriptor.Message(
                                      e.getMessage(), NotifyDescriptor.WARNING_MESSAGE));
                        }
                      });
            });
  }

  private static Optional<Path> chooseFile(JComponent parent) {
    Preferences preferences = NbPreferences.forModule(Export.class);
    JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, null));
    chooser.setDialogTitle("Export the book");
    chooser.setAcceptAllFileFilterUsed(false);
    FORMATS.forEach(chooser::addChoosableFileFilter);
    chooser.setSelectedFile(new File("book"));
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      File typed = chooser.getSelectedFile();
      File file =
          FORMATS.stream()
                  .anyMatch(
                      format -> format.getExtensions()[0].equals(Words.extension(typed.getName())))
              ? typed
              : new File(
                  typed
                      + "."
                      + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
      if (!file.exists()
          || JOptionPane.showConfirmDialog(
                  parent,
                  "Replace " + file.getName() + "?",
                  "Export the book",
                  JOptionPane.YES_NO_OPTION)
              == JOptionPane.YES_OPTION) {
        preferences.put(FOLDER, chooser.getCurrentDirectory().toString());
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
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
