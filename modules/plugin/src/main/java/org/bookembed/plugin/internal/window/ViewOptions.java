package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.UIManager;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.spec.FigureOption;

/** How the user wants to see a book. Never changed. */
final class ViewOptions {
  /** The ways to lay the pages out. */
  enum Form {
    LINE,
    ROUND,
    PANELS;

    String title(Optional<Book> book) {
      return this == PANELS
          ? "Panels"
          : Arrangement.of(book.map(shown -> shown.kind).orElse(Kind.BOOK), this == ROUND).title;
    }
  }

  final Form form;

  /** None stands for all. */
  final Set<Integer> pages;

  final Color paper;

  ViewOptions(Form form, Set<Integer> pages, Color paper) {
    this.form = form;
    this.pages = pages;
    this.paper = paper;
  }

  Arrangement arrangement(Book book) {
    return Arrangement.of(book.kind, form == Form.ROUND);
  }

  /** Returns the medium of a file, which has white paper. */
  Medium forFile() {
    return showing(Medium.file());
  }

  private Medium showing(Medium medium) {
    medium.panels = form == Form.PANELS;
    medium.pages = pages;
    return medium;
  }

  /** Returns the medium of the screen, at so many pixels for each unit of the picture. */
  Medium forScreen(Medium.Kind kind, double scale, double aspect) {
    Medium medium = showing(new Medium(kind));
    medium.pixels = Picture.EXTENT * scale;
    medium.aspect = aspect;
    medium.smallestText = 7.5;
    medium.largestText = 15;
    medium.setPaper(paper);
    return medium;
  }

  /**
   * The window shows the shape that the nodes lie in, as Preview does. If they lie in none, the
   * crossings of a single page are easiest to follow on a circle.
   */
  static Form suitedForm(Book book, Optional<Arrangement> lying) {
    boolean straight =
        book.kind.isOnOneLine()
            && (book.spec.has(FigureOption.VERTICAL) || book.spec.has(FigureOption.REGION));
    if (straight || lying.isPresent()) {
      return !straight && lying.orElseThrow().under(book.spec).isOther() ? Form.ROUND : Form.LINE;
    }
    return book.kind == Kind.BOOK
            && !book.pageNames.compares()
            && (book.spec.has(FigureOption.RING)
                || book.hasRibbons()
                || (book.pages().size() == 1
                    && book.edgesOn(Book.DELETED).length == 0
                    && book.totalCrossings(false) > 0))
        ? Form.ROUND
        : Form.LINE;
  }

  /** A book opens at pages that do not cross each other: one on each side, or one in a circle. */
  static Set<Integer> opening(Book book, Form form) {
    return book.pages().size() > 2
            && form != Form.PANELS
            && !book.pageNames.compares()
            && !book.aesthetics.highlights()
            && !book.hasRibbons()
            && !book.spec.has(FigureOption.PANELS)
            && !book.spec.has(FigureOption.ONLY_PAGE)
        ? book.pages().stream()
            .limit(
                form == Form.ROUND && book.kind.isOnOneLine() && !book.spec.has(FigureOption.RING)
                    ? 1
                    : 2)
            .collect(Collectors.toSet())
        : Set.of();
  }

  /** Returns the paper that goes with the desktop's theme. */
  static Color themePaper() {
    Color theme = Objects.requireNonNullElse(UIManager.getColor("List.background"), Color.WHITE);
    return theme.getGreen() < 128 ? theme.darker().darker() : new Color(theme.getRGB());
  }

  /** Returns those of the pages that another book still has. */
  Set<Integer> remaining(Book book) {
    return pages.stream()
        .filter(page -> book.whole().edgesOn(page).length > 0 && !book.hasRibbons())
        .collect(Collectors.toSet());
  }

  /** Returns the form in which an option of a book's figure can be seen, if it needs one. */
  static Optional<Form> formFor(FigureOption option) {
    return Optional.ofNullable(
        Map.of(
                FigureOption.RING,
                Form.ROUND,
                FigureOption.BUNDLE,
                Form.ROUND,
                FigureOption.VERTICAL,
                Form.LINE)
            .get(option));
  }
}
