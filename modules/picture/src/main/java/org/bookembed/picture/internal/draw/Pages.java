package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bookembed.picture.internal.Branding;

/** The pages that a picture shows, with the side and the colour of each. */
final class Pages {
  /** More dashed edges than this would be a grey wall that takes minutes to draw. */
  private static final int MOST_DELETED_DRAWN = 20_000;

  /** The real pages, from 1. */
  final List<Integer> numbers;

  /** How many of the first {@link #numbers} have their own colours; the others recede. */
  final int colored;

  final boolean showsDeleted;
  private final Book book;
  private final Style style;
  private final Arrangement arrangement;

  Pages(Book book, Arrangement arrangement, Style style) {
    this.arrangement = arrangement;
    this.book = book;
    this.style = style;
    boolean all = style.pages.isEmpty();
    numbers =
        book.pages().stream()
            .filter(page -> style.showEdges && (all || style.pages.contains(page)))
            .collect(Collectors.toList());
    colored =
        style.panels || !areColored() ? numbers.size() : Branding.coloredPages(numbers.size());
    showsDeleted =
        style.showEdges
            && book.edgesOn(Book.DELETED).length > 0
            && (all ? style.showDeleted && !style.panels : style.pages.contains(Book.DELETED));
  }

  boolean drawsDeleted() {
    return showsDeleted && book.edgesOn(Book.DELETED).length <= MOST_DELETED_DRAWN;
  }

  /** Returns what is drawn from back to front, so that page 1 lies on top. */
  List<Integer> backToFront() {
    List<Integer> order = new ArrayList<>(numbers);
    if (drawsDeleted()) {
      order.add(Book.DELETED);
    }
    if (style.showEdges && style.pages.isEmpty() && book.edgesOn(Book.UNPLACED).length > 0) {
      order.add(Book.UNPLACED);
    }
    Collections.reverse(order);
    return order;
  }

  int edgeCount() {
    return numbers.stream().mapToInt(page -> book.edgesOn(page).length).sum();
  }

  /** Returns whether colours tell the pages apart. */
  boolean areColored() {
    return style.edgeColor == null && !book.dress.colorsEdges;
  }

  /**
   * Returns whether the page lies on the side of the spine's labels: below, outside, or on an even
   * track.
   */
  boolean isFar(int page) {
    if (style.panels || (arrangement == Arrangement.CIRCLE && !book.dress.ring)) {
      return false;
    }
    return book.spine.hasTracks ? page > 0 && page % 2 == 0 : side(page) > 0;
  }

  boolean isTwoSided() {
    return backToFront().stream().anyMatch(this::isFar);
  }

  /** Returns whether two pages are drawn over each other. */
  boolean areOverlaid() {
    return !style.panels && numbers.stream().map(this::isFar).distinct().count() < numbers.size();
  }

  /** Returns the colour of an edge, as it is when it does not recede. */
  Color colorOf(int edge) {
    IntFunction<Color> own = style.edgeColor;
    return book.dress.colorsEdges
        ? style.visible(new Color(book.edges.get(edge).rgba))
        : own != null ? own.apply(edge) : color(book.edges.get(edge).page);
  }

  /** Returns -1 above the line and 1 below. Pages take turns, and deleted edges go below. */
  private int side(int page) {
    int index = Collections.binarySearch(numbers, page);
    boolean below =
        style.pages.isEmpty()
            ? page % 2 == 0
            : index >= 0 ? index % 2 == 1 : page == Book.DELETED && showsDeleted;
    return below && !numbers.isEmpty() ? 1 : -1;
  }

  boolean recedes(int page) {
    return colored < numbers.size() && page >= numbers.get(colored);
  }

  /** Returns the colour of a page, as it is when it does not recede. */
  Color color(int page) {
    return page > 0 ? style.visible(Branding.color(page)) : style.shade(0.5);
  }

  Color recededColor() {
    return style.shade(0.3);
  }
}
