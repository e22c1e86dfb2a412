package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.util.Set;
import java.util.stream.Collectors;
import org.bookembed.picture.internal.draw.Arrangement;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Picture;
import org.bookembed.picture.internal.draw.Style;

/** How the user wants to see a book. Never changed. */
final class Choice {
  /** The ways to lay the pages out. */
  enum Form {
    LINE("Arcs", "Rows"),
    ROUND("Circle", "Columns"),
    PANELS("Panels", "Panels");

    final String forPages;
    final String forTracks;

    Form(String forPages, String forTracks) {
      this.forPages = forPages;
      this.forTracks = forTracks;
    }
  }

  final Form form;

  /** None stands for all. */
  final Set<Integer> pages;

  final Color paper;

  Choice(Form form, Set<Integer> pages, Color paper) {
    this.form = form;
    this.pages = pages;
    this.paper = paper;
  }

  Arrangement arrangement(Book book) {
    if (book.spine.hasTracks) {
      return form == Form.ROUND ? Arrangement.COLUMNS : Arrangement.ROWS;
    }
    return form == Form.ROUND ? Arrangement.CIRCLE : Arrangement.ARCS;
  }

  /** Returns the style for a file. */
  Style style() {
    Style style = new Style();
    style.panels = form == Form.PANELS;
    style.pages = pages;
    return style;
  }

  /** Returns the style for the screen, on which the list of pages is the legend. */
  Style style(double scale, double aspect) {
    Style style = style();
    style.pixels = Picture.EXTENT * scale;
    style.aspect = aspect;
    style.pageLegend = false;
    style.smallestText = 7.5;
    style.largestText = 15;
    style.setPaper(paper);
    return style;
  }

  /** The crossings of a single page are easiest to follow on a circle. */
  static Form suitedForm(Book book) {
    return !book.spine.hasTracks
            && (book.dress.ring
                || (book.pages().size() == 1
                    && book.edgesOn(Book.DELETED).length == 0
                    && book.edges.stream().anyMatch(edge -> edge.crossings > 0)))
        ? Form.ROUND
        : Form.LINE;
  }

  /** A book opens at pages that do not cross each other: one on each side, or one in a circle. */
  static Set<Integer> opening(Book book, Form form) {
    return book.pages().size() > 2 && form != Form.PANELS
        ? book.pages().stream()
            .limit(form == Form.ROUND && !book.spine.hasTracks && !book.dress.ring ? 1 : 2)
            .collect(Collectors.toSet())
        : Set.of();
  }
}
