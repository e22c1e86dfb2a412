package org.bookembed.picture.internal.model;

import java.util.List;

/** What the pages of a book stand for. Those of a second graph follow the first graph's. */
public final class PageNames {
  public static final PageNames PLAIN = new PageNames(List.of(), Integer.MAX_VALUE, -2, "", "");

  /** The values that the first pages stand for. */
  final List<String> values;

  /** The last page of the first graph. */
  public final int lastOfFirst;

  /** The page that holds the deleted edges of the second graph. */
  final int deletedOfSecond;

  public final String first;
  public final String second;

  private PageNames(
      List<String> values, int lastOfFirst, int deletedOfSecond, String first, String second) {
    this.values = values;
    this.lastOfFirst = lastOfFirst;
    this.deletedOfSecond = deletedOfSecond;
    this.first = first;
    this.second = second;
  }

  public static PageNames of(List<String> values) {
    return new PageNames(values, Integer.MAX_VALUE, -2, "", "");
  }

  /**
   * Returns the names once a second graph has added its pages, and after them one for its deleted
   * edges.
   */
  public PageNames comparing(String firstName, int firstPages, String secondName, int secondPages) {
    return new PageNames(values, firstPages, firstPages + secondPages + 1, firstName, secondName);
  }

  public boolean compares() {
    return lastOfFirst < Integer.MAX_VALUE;
  }

  /** Returns whether a page holds the deleted edges of either graph. */
  public boolean isDeleted(int page) {
    return page == Book.DELETED || page == deletedOfSecond;
  }

  @Override
  public String toString() {
    return values + first + lastOfFirst + second + deletedOfSecond;
  }

  /** Returns whether pages stand for the values of a column. */
  public boolean areValues() {
    return !values.isEmpty();
  }
}
