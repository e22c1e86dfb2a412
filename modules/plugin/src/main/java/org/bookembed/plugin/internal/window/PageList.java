package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.model.Book;

/** The pages with their counts and thumbnails, under a row that stands for all of them. */
final class PageList extends JList<Integer> {
  private static final long serialVersionUID = 1;
  private static final int ALL = Integer.MIN_VALUE;

  private final transient Thumbnails thumbnails = new Thumbnails(this);
  private transient Optional<Book> book = Optional.empty();
  private transient ViewOptions look;
  private transient List<Integer> rows = List.of();
  private boolean filling;

  /** The row that an edge would be dropped on, or -1. */
  private int aimed = -1;

  /** Calls back when the user has chosen other pages. */
  PageList(ViewOptions look, Runnable chosen) {
    this.look = look;
    setFixedCellHeight(Math.max(Thumbnails.HEIGHT, 3 * getFontMetrics(getFont()).getHeight()) + 8);
    setFixedCellWidth(
        Thumbnails.WIDTH + 20 + getFontMetrics(getFont()).stringWidth("88,888 crossings"));
    setToolTipText(
        "Arrow keys turn the pages. Ctrl or Shift with a click shows several. Drop an arc on a page"
            + " to move it there.");
    getAccessibleContext().setAccessibleName("Pages");
    DefaultListCellRenderer cell = new DefaultListCellRenderer();
    setCellRenderer(
        (list, page, index, selected, focused) -> {
          cell.getListCellRendererComponent(list, "", index, selected, focused);
          cell.setIconTextGap(8);
          if (index == aimed) {
            cell.setBorder(BorderFactory.createLineBorder(new Color(0xc2185b), 2));
          }
          book.ifPresent(
              shown -> {
                cell.setText(text(shown, page));
                cell.setIcon(
                    thumbnails.icon(
                        page,
                        shown,
                        new ViewOptions(
                            this.look.form == ViewOptions.Form.ROUND
                                ? ViewOptions.Form.ROUND
                                : ViewOptions.Form.LINE,
                            page == ALL ? Set.of() : Set.of(page),
                            this.look.paper)));
              });
          return cell;
        });
    addListSelectionListener(
        event -> {
          if (!filling) {
            chosen.run();
          }
        });
  }

  private static String text(Book book, int page) {
    String title =
        page == ALL ? "All " + book.kind.noun + "s" : Html.escape(book.text().title(page));
    int outside = book.edgesOn(Book.UNPLACED).length;
    String contents =
        page != ALL || !book.kind.hasPages()
            ? book.text().contents(page == ALL ? 1 : page)
            : Words.count(book.edges.size() - outside, "edge")
                + (outside == 0 ? "" : ", " + Words.number(outside) + " not in the run");
    return "<html><nobr><b>" + title + "</b><br>" + contents.replace(", ", "<br>");
  }

  /** Letters and digits are the window's keys, and pick no row. */
  @Override
  public int getNextMatch(String prefix, int from, javax.swing.text.Position.Bias bias) {
    return -1;
  }

  /** Shows the pages of a book, with those of the choice selected. */
  void show(Optional<Book> next, ViewOptions choice) {
    if (!next.equals(book) || choice.form != look.form || !choice.paper.equals(look.paper)) {
      thumbnails.renew();
    }
    book = next;
    look = choice;
    List<Integer> nextRows = new ArrayList<>();
    next.ifPresent(
        shown -> {
          nextRows.add(ALL);
          nextRows.addAll(
              shown.hasRibbons() || !shown.kind.hasPages() ? Set.of() : shown.whole().pages());
          if (shown.whole().edgesOn(Book.DELETED).length > 0 && !shown.hasRibbons()) {
            nextRows.add(Book.DELETED);
          }
        });
    filling = true;
    if (!nextRows.equals(rows)) {
      rows = nextRows;
      setListData(rows.toArray(new Integer[0]));
    }
    if (!choice.pages.equals(pages()) || isSelectionEmpty()) {
      setSelectedIndices(
          Indices.where(
              rows.size(),
              i -> choice.pages.isEmpty() ? i == 0 : choice.pages.contains(rows.get(i))));
    }
    filling = false;
    repaint();
  }

  /** Returns the pages that are selected; none stands for all. */
  Set<Integer> pages() {
    return isSelectedIndex(0) ? Set.of() : Set.copyOf(getSelectedValuesList());
  }

  /** Marks the page at a point, if there is one, and returns it. */
  OptionalInt aim(Optional<Point> point) {
    aimed =
        point
            .filter(getVisibleRect()::contains)
            .filter(
                at ->
                    locationToIndex(at) > 0
                        && getCellBounds(locationToIndex(at), locationToIndex(at)).contains(at))
            .map(this::locationToIndex)
            .filter(
                row ->
                    book.filter(shown -> rows.get(row) <= shown.pageNames.lastOfFirst).isPresent())
            .orElse(-1);
    repaint();
    return aimed < 0 ? OptionalInt.empty() : OptionalInt.of(rows.get(aimed));
  }

  /** Selects the next row alone, or the one before. */
  void turn(int way) {
    int row =
        Math.max(
            0,
            Math.min(
                rows.size() - 1,
                way > 0 ? getMaxSelectionIndex() + 1 : getMinSelectionIndex() - 1));
    setSelectedIndex(row);
    ensureIndexIsVisible(row);
  }
}
