package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;

/** The pages that a picture shows, with the side and the colour of each. */
final class Pages {
  /** More dashed edges than this would be a grey wall that takes minutes to draw. */
  private static final int MOST_DELETED_DRAWN = 20_000;

  /** The real pages, from 1. */
  final List<Integer> numbers;

  final boolean showsDeleted;

  private final Book book;
  private final Theme theme;
  private final Arrangement arrangement;
  private final Set<Integer> chosen;
  private final Palette palette;

  /** The pages that the sides and colours are dealt among; a filter does not change them. */
  private final List<Integer> dealt;

  private final boolean overlaid;

  /**
   * Whether the pages are one grey, as their sides or panels tell them apart and colour is needed
   * for something else.
   */
  private final boolean grey;

  /** The first page that has no colour of its own. */
  private final int firstReceding;

  Pages(Book book, Arrangement arrangement, Theme theme) {
    this.arrangement = arrangement;
    this.book = book;
    this.theme = theme;
    int only = (int) book.spec.number(FigureOption.ONLY_PAGE, 0);
    chosen = only > 0 && theme.medium.pages.isEmpty() ? Set.of(only) : theme.medium.pages;
    boolean hides = book.spec.has(FigureOption.HIDE_DELETED);
    Predicate<Integer> wanted =
        page ->
            theme.medium.showEdges
                && (chosen.isEmpty()
                    ? !(hides && book.pageNames.isDeleted(page))
                    : chosen.contains(page));
    numbers = book.pages().stream().filter(wanted).collect(Collectors.toList());
    dealt = book.whole().pages().stream().filter(wanted).collect(Collectors.toList());
    showsDeleted =
        book.edgesOn(Book.DELETED).length > 0
            && wanted.test(Book.DELETED)
            && !(chosen.isEmpty() && theme.panels);
    palette = book.aesthetics.pagePalette;
    overlaid = !theme.panels && dealt.stream().map(this::isFar).distinct().count() < dealt.size();
    grey = !overlaid && (book.aesthetics.nodesHaveHues || palette.isGrey());
    firstReceding =
        theme.panels || !areColored() || dealt.size() <= palette.size()
            ? Integer.MAX_VALUE
            : dealt.get(Math.min(palette.size(), Branding.LEADING_PAGES));
  }

  boolean drawsDeleted() {
    return showsDeleted && book.edgesOn(Book.DELETED).length <= MOST_DELETED_DRAWN;
  }

  private boolean drawsUnplaced() {
    return theme.medium.showEdges && chosen.isEmpty() && book.edgesOn(Book.UNPLACED).length > 0;
  }

  /** Returns whether the nodes of a track are drawn. */
  boolean showsTrack(int track) {
    return track == 0
        || chosen.isEmpty()
        || chosen.contains(track)
        || chosen.contains(Book.DELETED);
  }

  /** Returns what is drawn from back to front, so that page 1 lies on top. */
  List<Integer> backToFront() {
    List<Integer> order = new ArrayList<>(numbers);
    if (drawsDeleted()) {
      order.add(Book.DELETED);
    }
    if (drawsUnplaced()) {
      order.add(Book.UNPLACED);
    }
    Collections.reverse(order);
    return order;
  }

  int edgeCount() {
    return numbers.stream().mapToInt(page -> book.edgesOn(page).length).sum();
  }

  /** Returns whether edges look as their page does. */
  boolean areColored() {
    return theme.medium.edgeColor == null && !book.aesthetics.colorsEdges();
  }

  /**
   * Returns whether the page lies on the side of the spine's names: below, outside, or on an even
   * track. Pages take turns, deleted edges go there too, and so does all of a second graph.
   */
  boolean isFar(int page) {
    if (theme.panels) {
      return false;
    }
    if (book.pageNames.compares()) {
      return page > book.pageNames.lastOfFirst;
    }
    if (!book.kind.isOnOneLine()) {
      return page > 0 && page % 2 == 0;
    }
    int index = Collections.binarySearch(dealt, page);
    return (arrangement != Arrangement.CIRCLE || book.spec.has(FigureOption.RING))
        && !dealt.isEmpty()
        && (chosen.isEmpty()
            ? page % 2 == 0
            : index >= 0 ? index % 2 == 1 : page == Book.DELETED && showsDeleted);
  }

  boolean isTwoSided() {
    return Stream.concat(dealt.stream(), backToFront().stream()).anyMatch(this::isFar);
  }

  Swatch swatch(int edge) {
    IntFunction<Color> own = theme.medium.edgeColor;
    Book.Link link = book.edges.get(edge);
    return book.aesthetics.colorsEdges()
        ? book.aesthetics.edgeSwatch[edge]
        : own != null ? new Swatch(own.apply(link.row), 0) : ofPage(link.page);
  }

  boolean recedes(int page) {
    return page >= firstReceding;
  }

  Swatch ofPage(int page) {
    return page <= 0 || book.pageNames.isDeleted(page)
        ? new Swatch(theme.shade(0.5), page == Book.UNPLACED ? 0 : Key.DELETED)
        : recedes(page)
            ? new Swatch(theme.shade(0.3), 0)
            : grey
                ? new Swatch(theme.shade(0.62), 0)
                : palette.get(
                    palette.isGrey()
                        ? Math.max(0, Collections.binarySearch(dealt, page))
                        : page - 1,
                    true);
  }

  /** Returns the words for the near side and the far one. */
  private List<String> sides(boolean vertical) {
    return arrangement == Arrangement.CIRCLE
        ? List.of("inside", "outside")
        : vertical ? List.of("right", "left") : List.of("above", "below");
  }

  private String titleWithSide(int page, List<String> sides) {
    return book.text().title(page) + (isTwoSided() ? ", " + sides.get(isFar(page) ? 1 : 0) : "");
  }

  /** Returns the name, the side and the number of pages of one of two compared graphs. */
  private Key.Entry compared(boolean far, List<String> sides) {
    String name = book.shorten(far ? book.pageNames.second : book.pageNames.first, 40);
    long pages =
        numbers.stream().filter(p -> isFar(p) == far && !book.pageNames.isDeleted(p)).count();
    return new Key.Entry(
        name + ", " + sides.get(far ? 1 : 0),
        Words.count((double) pages, book.kind.noun),
        Swatch.PLAIN,
        0);
  }

  /** Returns the pages with their colours or, where they have none, with their sides. */
  List<Key> keys(boolean vertical) {
    List<Key> keys = new ArrayList<>();
    List<Key.Entry> lines = new ArrayList<>();
    List<Integer> rest = numbers.stream().filter(this::recedes).collect(Collectors.toList());
    List<String> sides = sides(vertical);
    if (book.pageNames.compares() && !theme.panels) {
      keys.add(new Key("", Key.Kind.NONE, List.of(compared(false, sides), compared(true, sides))));
    } else if (areColored() && !grey && !theme.panels) {
      numbers.stream()
          .filter(page -> !recedes(page))
          .forEach(
              page ->
                  lines.add(
                      new Key.Entry(
                          book.pageNames.areValues()
                              ? titleWithSide(page, sides)
                              : book.text().title(page),
                          book.text().contents(page),
                          ofPage(page),
                          0)));
    } else if (!overlaid && !theme.panels) {
      keys.add(
          new Key(
              "",
              Key.Kind.NONE,
              numbers.stream()
                  .map(
                      page ->
                          new Key.Entry(
                              titleWithSide(page, sides),
                              book.text().contents(page),
                              Swatch.PLAIN,
                              0))
                  .filter(
                      entry ->
                          !book.spec.text(FigureOption.LEGEND).equals("keys")
                              || book.pageNames.areValues())
                  .collect(Collectors.toList())));
    }
    if (!rest.isEmpty()) {
      lines.add(
          new Key.Entry(
              Words.count(rest.size(), "more " + book.kind.noun),
              Words.count(rest.stream().mapToInt(page -> book.edgesOn(page).length).sum(), "edge"),
              ofPage(rest.get(0)),
              0));
    }
    if (showsDeleted && !theme.panels) {
      lines.add(
          new Key.Entry(
              drawsDeleted() ? "Deleted" : "Deleted, not drawn",
              book.text().contents(Book.DELETED),
              ofPage(Book.DELETED),
              0));
    }
    if (drawsUnplaced() && !theme.panels) {
      lines.add(
          new Key.Entry(
              "Not in the run",
              Words.count(book.edgesOn(Book.UNPLACED).length, "edge"),
              ofPage(Book.UNPLACED),
              0));
    }
    keys.add(new Key("", Key.Kind.LINES, lines));
    return keys;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!chosen.isEmpty() && numbers.size() < book.pages().size() && !numbers.isEmpty()) {
      notes.add(
          "Showing "
              + numbers.size()
              + " of "
              + Words.count(book.pages().size(), book.kind.noun)
              + ", with "
              + Words.number(edgeCount())
              + " of "
              + Words.count(book.edges.size(), "edge")
              + ".");
    }
    if (overlaid && numbers.size() > 1) {
      notes.add(
          Words.count(numbers.size(), book.kind.noun)
              + " are overlaid; "
              + book.kind.conflict
              + "s between different "
              + book.kind.noun
              + "s do not count.");
    }
    return notes;
  }
}
