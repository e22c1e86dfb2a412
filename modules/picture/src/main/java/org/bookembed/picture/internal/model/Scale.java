package org.bookembed.picture.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The values of the order column along the spine. A pinned node that stands outside its value has
 * none here, so that no tick or band claims it.
 */
public final class Scale {
  public final String title;

  /** The value at each position, counted from 0, as the user wrote it; empty if there is none. */
  public final String[] text;

  /** The same as numbers, or as seconds since 1970; NaN where it is neither. */
  public final double[] number;

  public final boolean dates;

  /** The indices of the nodes that stand outside their values. */
  public final BitSet outside;

  /**
   * Whether the numbers are coordinates of loci, which have no names that would need room between
   * them. Its reader says so, once.
   */
  public boolean areLoci;

  private final String[] ownText;
  private final double[] ownNumber;
  private final Optional<Misplacement> order;

  /** Takes over the arrays. Without an order, every node is where it belongs. */
  public Scale(
      String title, String[] text, double[] number, boolean dates, Optional<Misplacement> order) {
    this(title, text, number, dates, order, order.map(Misplacement::find).orElseGet(BitSet::new));
  }

  private Scale(
      String title,
      String[] text,
      double[] number,
      boolean dates,
      Optional<Misplacement> order,
      BitSet outside) {
    this.title = title;
    this.dates = dates;
    this.order = order;
    this.outside = outside;
    ownText = text;
    ownNumber = number;
    this.text = outside.isEmpty() ? text : text.clone();
    this.number = outside.isEmpty() ? number : number.clone();
    outside.stream()
        .forEach(
            i -> {
              this.text[i] = "";
              this.number[i] = Double.NaN;
            });
  }

  /** Returns the node's own value at a position from 1, or nothing. */
  public String at(int position) {
    return position <= ownText.length ? ownText[position - 1] : "";
  }

  /**
   * Returns the scale in which each index has the value of another, and one of them is newly
   * pinned.
   */
  Scale reordered(int[] origin, int pinned) {
    return new Scale(
        title,
        Arrays.stream(origin).mapToObj(i -> ownText[i]).toArray(String[]::new),
        Arrays.stream(origin).mapToDouble(i -> ownNumber[i]).toArray(),
        dates,
        order.map(old -> old.reordered(origin, pinned)));
  }

  /** Returns the part from one index to before another. */
  Scale part(int from, int to) {
    return new Scale(
        title,
        Arrays.copyOfRange(ownText, from, to),
        Arrays.copyOfRange(ownNumber, from, to),
        dates,
        Optional.empty(),
        outside.get(from, to));
  }

  /** Returns 1 if the numbers rise along the spine, -1 if they fall, and else 0. */
  public int direction() {
    double[] known = Arrays.stream(number).filter(Double::isFinite).toArray();
    int[] ways =
        IntStream.range(1, known.length)
            .map(i -> (int) Math.signum(known[i] - known[i - 1]))
            .filter(way -> way != 0)
            .distinct()
            .toArray();
    return ways.length == 1 ? ways[0] : 0;
  }

  /** Returns whether the run was free to put the groups of equal values in any order. */
  public boolean areGroupsFree() {
    return order.filter(rule -> rule.groups).isPresent();
  }
}
